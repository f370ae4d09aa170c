package org.ecoloop.analysis.games.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ecoloop.numerics.optimise.BoundedBfgs;
import org.ecoloop.numerics.optimise.Box;

/**
 * The global search for the best choice within a box. One control is scanned. Several are
 * scattered; the samples that beat their neighbours are climbed (Törn and Viitanen 1992), and each
 * control is then scanned through the winner, until that finds nothing better.
 */
public final class GlobalMaximum {
  private static final int MOST_CORNERS = 16;
  private static final int MOST_PASSES = 8;

  /** Two climbs that end within this share of the controls' scales have found the same peak. */
  private static final double SAME_PEAK = 5e-3;

  private final WeightedPayoff objective;
  private final Box box;
  private final SearchBudget budget;
  private final int[] free;
  private final BoundedBfgs<StrategyProfile> ascent;

  public GlobalMaximum(WeightedPayoff objective, Box box, SearchBudget budget) {
    this.objective = objective;
    this.box = box;
    this.budget = budget;
    free = box.free();
    ascent = new BoundedBfgs<>(objective, box, budget.precision());
  }

  /** The best point found; the first of the given ones, which lie in the box, if none is better. */
  public StrategyProfile best(List<StrategyProfile> known) {
    StrategyProfile best = known.stream().reduce(objective::better).orElseThrow();
    if (free.length == 1) {
      return new LineMaximum(objective, box, free[0]).best(best, budget, budget.resolution());
    }
    if (free.length == 0) {
      return best;
    }
    List<StrategyProfile> starts = new ArrayList<>(known);
    starts.addAll(peaks(samples(best)));
    List<StrategyProfile> tops = distinct(budget.map(starts.size(), k -> ascend(starts.get(k))));
    List<StrategyProfile> finished = budget.map(tops.size(), k -> finish(tops.get(k)));
    best = objective.better(best, finished.get(0));
    // On a level ridge, as that of identical fleets, rounding must not decide who fishes.
    for (StrategyProfile top : finished) {
      best = gains(best, top) ? top : best;
    }
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      StrategyProfile centre = best;
      best =
          budget
              .map(
                  free.length,
                  a ->
                      new LineMaximum(objective, box, free[a])
                          .best(centre, budget, budget.resolution()))
              .stream()
              .reduce(centre, objective::better);
      if (!gains(centre, best)) {
        return centre;
      }
      best = finish(ascend(best));
    }
    return best;
  }

  /** The top of the peak on which a point stands; with one control, the best of all. */
  public StrategyProfile nearest(StrategyProfile from) {
    return free.length > 1 ? objective.better(from, finish(ascend(from))) : best(List.of(from));
  }

  private boolean gains(StrategyProfile before, StrategyProfile after) {
    double gain = objective.value(after) - objective.value(before);
    return gain > 10 * budget.precision() * Math.abs(objective.value(after));
  }

  private List<StrategyProfile> samples(StrategyProfile near) {
    List<double[]> choices = new ArrayList<>(box.corners(MOST_CORNERS));
    choices.addAll(box.scatter(budget.samples() * free.length, budget.seed()));
    return budget.map(choices.size(), k -> objective.at(choices.get(k), near));
  }

  /** The best samples that have no better one among their nearest neighbours. */
  private List<StrategyProfile> peaks(List<StrategyProfile> samples) {
    List<StrategyProfile> ranked =
        samples.stream()
            .filter(point -> Double.isFinite(objective.value(point)))
            .sorted(Comparator.comparingDouble(objective::value).reversed())
            .toList();
    List<StrategyProfile> peaks = new ArrayList<>();
    int most = budget.climbs() * budget.climbs();
    for (int k = 0; k < ranked.size() && peaks.size() < most; k++) {
      double toBetter = Double.POSITIVE_INFINITY;
      for (int other = 0; other < k; other++) {
        toBetter = Math.min(toBetter, separation(ranked.get(k), ranked.get(other)));
      }
      int nearer = 0;
      for (int other = k + 1; other < ranked.size() && nearer < 3; other++) {
        nearer += separation(ranked.get(k), ranked.get(other)) < toBetter ? 1 : 0;
      }
      if (k == 0 || nearer == 3) {
        peaks.add(ranked.get(k));
      }
    }
    return peaks;
  }

  private double separation(StrategyProfile one, StrategyProfile other) {
    double sum = 0;
    for (int j : free) {
      double share = (one.controls()[j] - other.controls()[j]) / box.width(j);
      sum += share * share;
    }
    return sum;
  }

  private StrategyProfile ascend(StrategyProfile start) {
    return Double.isFinite(objective.value(start)) ? ascent.from(start) : start;
  }

  /** The best end of the climbs on each peak, in the order in which the peaks were found. */
  private List<StrategyProfile> distinct(List<StrategyProfile> tops) {
    List<StrategyProfile> kept = new ArrayList<>();
    for (StrategyProfile top : tops) {
      int k = 0;
      while (k < kept.size() && box.distance(kept.get(k).controls(), top.controls()) > SAME_PEAK) {
        k++;
      }
      if (k == kept.size()) {
        kept.add(top);
      } else {
        kept.set(k, objective.better(kept.get(k), top));
      }
    }
    return kept;
  }

  private StrategyProfile finish(StrategyProfile top) {
    return !Double.isFinite(objective.value(top)) || ascent.isStationary(top)
        ? top
        : new RidgeSearch(objective, box, budget).follow(top);
  }
}
