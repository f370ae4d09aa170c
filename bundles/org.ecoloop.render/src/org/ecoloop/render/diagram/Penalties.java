package org.ecoloop.render.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Intervals of a number that each carry a penalty, and the choice of the cheapest number. */
final class Penalties {
  private static final double CLEAR = 0.01;

  private record Step(double at, double change) {}

  private final List<Step> steps = new ArrayList<>();

  void add(double from, double to, double penalty) {
    if (from < to) {
      steps.add(new Step(from, penalty));
      steps.add(new Step(to, -penalty));
    }
  }

  /** The number within ±limit with the least sum of penalties and distance from the wish. */
  double cheapest(double wish, double limit) {
    steps.add(new Step(limit, 0));
    steps.sort(Comparator.comparingDouble(Step::at));
    double best = wish;
    double least = Double.POSITIVE_INFINITY;
    double penalty = 0;
    double from = -limit;
    for (Step step : steps) {
      double to = Math.min(limit, step.at());
      if (to - from > 2 * CLEAR) {
        double candidate = Math.max(from + CLEAR, Math.min(to - CLEAR, wish));
        double cost = penalty + Math.abs(candidate - wish);
        if (cost < least) {
          least = cost;
          best = candidate;
        }
      }
      from = Math.max(from, to);
      penalty += step.change();
    }
    return best;
  }
}
