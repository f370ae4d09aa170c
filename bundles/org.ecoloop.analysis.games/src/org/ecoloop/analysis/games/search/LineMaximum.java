package org.ecoloop.analysis.games.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ecoloop.numerics.optimise.Box;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * The best value of one control while the others stay: a scan of its whole range, and Brent's
 * method on each of the highest peaks. It uses no slopes, so kinks and cliffs do it no harm.
 */
public final class LineMaximum {
  /** What Brent's method is told where there is no payoff; its parabolas need finite values. */
  private static final double WORST = -1e100;

  private static final int FINER_POINTS = 6;

  private final WeightedPayoff objective;
  private final Box box;
  private final int control;

  public LineMaximum(WeightedPayoff objective, Box box, int control) {
    this.objective = objective;
    this.box = box;
    this.control = control;
  }

  /** The best point over the whole range; the start itself if nothing is better. */
  public StrategyProfile best(StrategyProfile from, SearchBudget budget, double resolution) {
    StrategyProfile[] scan = scan(from, budget.linePoints());
    double[] values = Arrays.stream(scan).mapToDouble(objective::value).toArray();
    List<Integer> peaks = new ArrayList<>();
    for (int k = 0; k < scan.length; k++) {
      double left = k == 0 ? Double.NEGATIVE_INFINITY : values[k - 1];
      double right = k + 1 == scan.length ? Double.NEGATIVE_INFINITY : values[k + 1];
      if (values[k] >= Math.max(left, right) && values[k] > Math.min(left, right)) {
        peaks.add(k);
      }
    }
    peaks.sort(Comparator.comparingDouble(k -> -values[k]));
    StrategyProfile best = from;
    for (int k : peaks.subList(0, Math.min(peaks.size(), budget.climbs() + 1))) {
      double left = position(scan[Math.max(0, k - 1)]);
      double right = position(scan[Math.min(scan.length - 1, k + 1)]);
      best = objective.better(best, climb(scan[k], left, right, resolution));
    }
    return best;
  }

  /** The peak between two values of the control, from a point between them or at one of them. */
  StrategyProfile climb(StrategyProfile from, double left, double right, double resolution) {
    double here = position(from);
    double tolerance = resolution * box.scale(control, here);
    StrategyProfile start = from;
    if (here == left || here == right) {
      start = at(here + 1e-4 * (left + right - 2 * here), from);
      if (objective.better(from, start) == from) {
        return from;
      }
    }
    return maximise(
        objective, start, position(start), left, right, tolerance, (near, x) -> at(x, near));
  }

  /** The point for a value of one coordinate, from the best point so far. */
  interface Probe {
    StrategyProfile at(StrategyProfile near, double position);
  }

  static StrategyProfile maximise(
      WeightedPayoff objective,
      StrategyProfile start,
      double position,
      double left,
      double right,
      double tolerance,
      Probe probe) {
    StrategyProfile[] best = {start};
    if (right - left > tolerance) {
      new BrentOptimizer(1e-15, tolerance)
          .optimize(
              MaxEval.unlimited(),
              GoalType.MAXIMIZE,
              new SearchInterval(left, right, position),
              new UnivariateObjectiveFunction(
                  x -> {
                    StrategyProfile point = x == position ? start : probe.at(best[0], x);
                    best[0] = objective.better(best[0], point);
                    return Math.max(WORST, objective.value(point));
                  }));
    }
    return best[0];
  }

  /** Walks outwards from the start, so that each state is found from its neighbour. */
  private StrategyProfile[] scan(StrategyProfile from, int intervals) {
    double[] positions = positions(position(from), intervals);
    StrategyProfile[] scan = new StrategyProfile[positions.length];
    int start = Arrays.binarySearch(positions, position(from) + 0.0);
    scan[start] = from;
    for (int k = start + 1; k < scan.length; k++) {
      scan[k] = at(positions[k], scan[k - 1]);
    }
    for (int k = start - 1; k >= 0; k--) {
      scan[k] = at(positions[k], scan[k + 1]);
    }
    return scan;
  }

  /** An even grid, with finer ones towards zero and up to four times the present value. */
  private double[] positions(double here, int intervals) {
    double lowest = box.lower()[control];
    double spacing = box.width(control) / intervals;
    double least = box.clamp(control, 0);
    DoubleStream.Builder all = DoubleStream.builder().add(box.upper()[control]).add(least);
    for (int k = 0; k < intervals; k++) {
      all.add(lowest + k * spacing);
    }
    for (int k = 1; k <= Math.min(FINER_POINTS, intervals / 4); k++) {
      all.add(least + spacing / (1 << 2 * k)).add(least - spacing / (1 << 2 * k));
    }
    if (Math.abs(here - least) < box.width(control) / 16) {
      for (int k = 1; k <= intervals / 2; k++) {
        all.add(least + (here - least) * 8 * k / intervals);
      }
    }
    double[] sorted = all.build().map(x -> box.clamp(control, x) + 0.0).sorted().toArray();
    // Twins would make rounding look like a peak, and leave a true one without room to either side.
    double gap = 1e-6 * spacing;
    DoubleStream.Builder kept = DoubleStream.builder().add(here + 0.0);
    for (int k = 0; k < sorted.length; k++) {
      if (Math.abs(sorted[k] - here) > gap && (k == 0 || sorted[k] - sorted[k - 1] > gap)) {
        kept.add(sorted[k]);
      }
    }
    return kept.build().sorted().toArray();
  }

  private double position(StrategyProfile point) {
    return point.controls()[control];
  }

  private StrategyProfile at(double position, StrategyProfile near) {
    return objective.at(near.controlsWith(control, position), near);
  }
}
