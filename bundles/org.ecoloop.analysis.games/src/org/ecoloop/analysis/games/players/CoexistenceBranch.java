package org.ecoloop.analysis.games.players;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The steady state with all species, followed from no fishing to ever more effort, until a stock
 * reaches zero or the state ceases to exist.
 */
public final class CoexistenceBranch {
  /** Why the branch was followed no further. */
  public enum End {
    /** No greater effort pays. */
    OPEN,
    /** A stock has dwindled to nothing. */
    LOSS,
    /** A tipping point: with more effort the stocks collapse at once. */
    FOLD
  }

  private static final int STEPS = 48;
  private static final int MOST_NODES = 5000;

  /** The slopes lose their digits at a zero stock, so the last stretch is extrapolated. */
  private static final double LAST_STRETCH = 1e-6;

  /** A branch that no step of this share of the effort can follow has folded back. */
  private static final double LEAST_STEP = 1e-10;

  /**
   * The share of its size by which a stock may change in a step, lest it leap to another branch.
   */
  private static final double MOST_CHANGE = 0.1;

  /** A stock that plunges from above this share of its unfished size is tipping, not dwindling. */
  private static final double DWINDLED = 1e-2;

  private final ProfitFunction profits;
  private final double[] sizes;
  private final List<ProfitPoint> nodes = new ArrayList<>();
  private final List<double[]> drifts = new ArrayList<>();
  private End end = End.OPEN;
  private int lost = -1;
  private ProfitPoint last;
  private ProfitPoint firstUnstable;

  /** Follows the unfished state, up to twice the ceiling. */
  CoexistenceBranch(ProfitFunction profits, double ceiling) {
    this.profits = profits;
    sizes = profits.unfished().get(0);
    add(profits.continued(0, sizes));
    double step = ceiling / STEPS;
    while (end == End.OPEN && last.effort() < 2 * ceiling && nodes.size() < MOST_NODES) {
      double room = room();
      if (room <= LAST_STRETCH * last.effort()) {
        finish(room);
      } else {
        step = Math.min(Math.min(2 * step, ceiling / STEPS), Math.min(0.9 * room, stride()));
        step = advance(step);
      }
    }
    lost = end == End.LOSS ? lost : -1;
  }

  public End end() {
    return end;
  }

  /** The point at the end. */
  public ProfitPoint last() {
    return last;
  }

  /** The variable that reaches zero at the end, or -1. */
  public int lost() {
    return lost;
  }

  /** The derivative of the unfished state by the effort. */
  public double[] firstDrift() {
    return drifts.get(0);
  }

  /** The first state on the way that is not stable. */
  public Optional<ProfitPoint> firstUnstable() {
    return Optional.ofNullable(firstUnstable);
  }

  /** The points along the way, the end included. */
  List<ProfitPoint> nodes() {
    return nodes;
  }

  /** The point at an effort, from the node before it. Beyond a loss, the stock is negative. */
  ProfitPoint at(double effort) {
    if (end == End.LOSS && Math.abs(effort - last.effort()) < 0.1 * LAST_STRETCH * effort) {
      double profit = last.profit() + (effort - last.effort()) * last.slope();
      return new ProfitPoint(effort, last.state(), profit, last.slope());
    }
    int k = drifts.size() - 1;
    while (k > 0 && nodes.get(k).effort() > effort) {
      k--;
    }
    return profits.continued(effort, predicted(k, effort));
  }

  private void add(ProfitPoint point) {
    last = point;
    nodes.add(point);
    drifts.add(profits.drift(point));
    if (firstUnstable == null && !profits.isStable(point)) {
      firstUnstable = point;
    }
  }

  /** Takes a step or a part of it, and returns the part. */
  private double advance(double wanted) {
    int k = nodes.size() - 1;
    for (double step = wanted; step > LEAST_STEP * Math.max(wanted, last.effort()); step /= 4) {
      double[] guess = predicted(k, last.effort() + step);
      ProfitPoint next = profits.continued(last.effort() + step, guess);
      if (next.state() != null && isNear(next.state(), guess)) {
        add(next);
        return step;
      }
    }
    end = End.FOLD;
    return 0;
  }

  private boolean isNear(double[] state, double[] guess) {
    for (int i = 0; i < state.length; i++) {
      boolean vanished = isPresent(i) && state[i] <= 0;
      if (vanished || sizes[i] != 0 && Math.abs(state[i] - guess[i]) > MOST_CHANGE * size(i) / 2) {
        return false;
      }
    }
    return true;
  }

  /** The further effort at which the first stock would reach zero at its present pace. */
  private double room() {
    double[] drift = drifts.get(drifts.size() - 1);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < drift.length; i++) {
      if (isPresent(i) && drift[i] < 0 && -last.state()[i] / drift[i] < least) {
        least = -last.state()[i] / drift[i];
        lost = i;
      }
    }
    // Before a fold the pace grows without bound too, but the stock is still there.
    boolean plunges = lost >= 0 && last.state()[lost] > DWINDLED * sizes[lost];
    return plunges ? Math.max(least, 2 * LAST_STRETCH * last.effort()) : least;
  }

  private double stride() {
    double[] drift = drifts.get(drifts.size() - 1);
    return IntStream.range(0, drift.length)
        .filter(i -> sizes[i] != 0)
        .mapToDouble(i -> MOST_CHANGE * size(i) / Math.abs(drift[i]))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private void finish(double room) {
    ProfitPoint before = nodes.get(nodes.size() - 2);
    double bend = (last.slope() - before.slope()) / (last.effort() - before.effort());
    double[] state = predicted(nodes.size() - 1, last.effort() + room);
    for (int i = 0; i < state.length; i++) {
      state[i] =
          i == lost || isPresent(i) && state[i] < ProfitFunction.NEGLIGIBLE * sizes[i]
              ? 0
              : state[i];
    }
    last =
        new ProfitPoint(
            last.effort() + room,
            state,
            last.profit() + room * (last.slope() + bend * room / 2),
            last.slope() + bend * room);
    nodes.add(last);
    end = End.LOSS;
  }

  private double[] predicted(int node, double effort) {
    ProfitPoint from = nodes.get(node);
    double[] guess = new double[sizes.length];
    Arrays.setAll(guess, i -> from.state()[i] + (effort - from.effort()) * drifts.get(node)[i]);
    return guess;
  }

  private boolean isPresent(int variable) {
    return profits.system().isPopulation(variable) && sizes[variable] > 0;
  }

  private double size(int variable) {
    return Math.max(Math.abs(sizes[variable]), Math.abs(last.state()[variable]));
  }
}
