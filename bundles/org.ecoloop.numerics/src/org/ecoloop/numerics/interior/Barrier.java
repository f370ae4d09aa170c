package org.ecoloop.numerics.interior;

import java.util.stream.IntStream;

/**
 * The logarithmic barrier of a programme, with its slacks and duals. A constraint that may be
 * missed is written c = surplus - shortfall with both positive, and the part that misses costs a
 * penalty. Its linearisation can therefore always be met, and its multiplier stays below the
 * penalty.
 */
final class Barrier {
  /** No constraint is held more stiffly than this in Newton's equations, to keep their digits. */
  private static final double COMPLIANCE = 1e-8;

  /** A dual stays within this factor of its value on the central path. */
  private static final double DUAL_RANGE = 1e10;

  private final Unknowns unknowns;
  private final double penalty;
  private final double[] point;

  /** By bound: its variable, 1 for a lower and -1 for an upper one, its place and its dual. */
  private final int[] bounded;

  private final double[] sides;
  private final double[] edges;
  private final double[] duals;

  /** By bound, a slope that keeps a variable without effect near its bound closest to zero. */
  private final double[] leans;

  private final int[] elastic;
  private final double[] surplus;
  private final double[] shortfall;
  private final double[] surplusStep;
  private final double[] shortfallStep;
  private double level;

  Barrier(Unknowns unknowns, double[] point, double penalty) {
    this.unknowns = unknowns;
    this.point = point;
    this.penalty = penalty;
    int[] ends =
        IntStream.range(0, 2 * point.length)
            .filter(k -> unknowns.isVariable(k / 2) && Double.isFinite(edge(k)))
            .toArray();
    bounded = IntStream.of(ends).map(k -> k / 2).toArray();
    sides = IntStream.of(ends).mapToDouble(k -> k % 2 == 0 ? 1 : -1).toArray();
    edges = IntStream.of(ends).mapToDouble(this::edge).toArray();
    leans =
        IntStream.of(ends)
            .mapToDouble(k -> Math.abs(edge(k)) < Math.abs(edge(k ^ 1)) ? 1 : 0)
            .toArray();
    duals = new double[ends.length];
    elastic =
        IntStream.range(0, point.length)
            .filter(i -> !unknowns.isVariable(i) && unknowns.kind(i) != Unknowns.Kind.DEFINITION)
            .toArray();
    surplus = new double[elastic.length];
    shortfall = new double[elastic.length];
    surplusStep = new double[elastic.length];
    shortfallStep = new double[elastic.length];
  }

  private double edge(int end) {
    return end % 2 == 0 ? unknowns.lower(end / 2) : unknowns.upper(end / 2);
  }

  /** The barrier parameter. */
  double level() {
    return level;
  }

  void setLevel(double value) {
    level = value;
  }

  private double gap(int bound, double[] at) {
    return sides[bound] * (at[bounded[bound]] - edges[bound]);
  }

  private double target(int index) {
    return level * unknowns.weight(index);
  }

  private double surplusCost(int index) {
    return unknowns.kind(index) == Unknowns.Kind.ZERO ? penalty : 0;
  }

  /** Moves each variable off its bounds: by this much, or less the harder a gradient presses it. */
  void enter(double distance, double[] gradient) {
    for (int b = 0; b < bounded.length; b++) {
      int i = bounded[b];
      double least = Math.min(distance, (unknowns.upper(i) - unknowns.lower(i)) * distance);
      if (sides[b] * gradient[i] > 0) {
        least = Math.min(least, target(i) / (sides[b] * gradient[i]));
      }
      if (gap(b, point) < least) {
        point[i] = edges[b] + sides[b] * Math.max(least, 4 * Math.ulp(edges[b]));
      }
      duals[b] = target(i) / gap(b, point);
    }
  }

  /** Puts slacks and multipliers on the central path, near the multipliers that the point has. */
  void centre(double distance, double[] constraints) {
    for (int r = 0; r < elastic.length; r++) {
      int i = elastic[r];
      if (surplusCost(i) == 0) {
        double least = point[i] < 0 ? Math.min(distance, -target(i) / point[i]) : distance;
        point[i] =
            -target(i) / Math.max(point[i] < 0 ? constraints[i] : Math.abs(constraints[i]), least);
      }
      point[i] = Math.max(-penalty / 2, Math.min(penalty / 2, point[i]));
      surplus[r] = target(i) / (surplusCost(i) - point[i]);
      shortfall[r] = target(i) / (penalty + point[i]);
    }
  }

  /** Adds the barrier's part to the diagonal and the right-hand side of Newton's equations. */
  void linearise(double[] diagonal, double[] side) {
    for (int b = 0; b < bounded.length; b++) {
      int i = bounded[b];
      diagonal[i] += duals[b] / gap(b, point);
      side[i] += sides[b] * target(i) * (1 / gap(b, point) - leans[b]);
    }
    for (int r = 0; r < elastic.length; r++) {
      int i = elastic[r];
      double above = surplusCost(i) - point[i];
      double below = penalty + point[i];
      double least = COMPLIANCE / (unknowns.weight(i) + Math.abs(point[i]));
      diagonal[i] -= Math.max(least, surplus[r] / above + shortfall[r] / below);
      side[i] += target(i) / above - target(i) / below;
    }
  }

  /** Completes a Newton step, and returns its longest share that leaves this share of each gap. */
  double longest(double[] step, double kept) {
    double fastest = 1 - kept;
    for (int b = 0; b < bounded.length; b++) {
      fastest = Math.max(fastest, -sides[b] * step[bounded[b]] / gap(b, point));
    }
    for (int r = 0; r < elastic.length; r++) {
      int i = elastic[r];
      surplusStep[r] =
          (target(i) + surplus[r] * step[i]) / (surplusCost(i) - point[i]) - surplus[r];
      shortfallStep[r] = (target(i) - shortfall[r] * step[i]) / (penalty + point[i]) - shortfall[r];
      fastest = Math.max(fastest, -surplusStep[r] / surplus[r]);
      fastest = Math.max(fastest, -shortfallStep[r] / shortfall[r]);
    }
    return (1 - kept) / fastest;
  }

  /** What barrier and penalty add to the objective at a trial point, this share along the step. */
  double value(double[] trial, double share) {
    double sum = 0;
    for (int b = 0; b < bounded.length; b++) {
      sum += target(bounded[b]) * (leans[b] * gap(b, trial) - Math.log(gap(b, trial)));
    }
    for (int r = 0; r < elastic.length; r++) {
      double above = surplus[r] + share * surplusStep[r];
      double below = shortfall[r] + share * shortfallStep[r];
      sum += surplusCost(elastic[r]) * above + penalty * below;
      sum -= target(elastic[r]) * Math.log(above * below);
    }
    return sum;
  }

  /** The derivative of {@link #value} along the step. */
  double slope(double[] step) {
    double sum = 0;
    for (int b = 0; b < bounded.length; b++) {
      sum += target(bounded[b]) * (leans[b] - 1 / gap(b, point)) * sides[b] * step[bounded[b]];
    }
    for (int r = 0; r < elastic.length; r++) {
      int i = elastic[r];
      sum += (surplusCost(i) - target(i) / surplus[r]) * surplusStep[r];
      sum += (penalty - target(i) / shortfall[r]) * shortfallStep[r];
    }
    return sum;
  }

  /** Takes the slacks, this share along the step, from the constraints' values. */
  void subtractSlacks(double[] constraints, double share) {
    for (int r = 0; r < elastic.length; r++) {
      constraints[elastic[r]] -=
          surplus[r] - shortfall[r] + share * (surplusStep[r] - shortfallStep[r]);
    }
  }

  /** Moves slacks, duals and the constraints' multipliers; the trial point gets the last. */
  void advance(double[] step, double share, double kept, double[] trial) {
    for (int b = 0; b < bounded.length; b++) {
      int i = bounded[b];
      double newton = (target(i) - duals[b] * sides[b] * step[i]) / gap(b, point);
      duals[b] = near(Math.max(newton, kept * duals[b]), target(i) / gap(b, trial));
    }
    for (int r = 0; r < elastic.length; r++) {
      int i = elastic[r];
      surplus[r] += share * surplusStep[r];
      shortfall[r] += share * shortfallStep[r];
      double cost = surplusCost(i);
      double wanted = point[i] + (cost == 0 ? 1 : share) * step[i];
      double lowest = -penalty + Math.max(kept * (penalty + point[i]), 4 * Math.ulp(penalty));
      double highest = cost - Math.max(kept * (cost - point[i]), 4 * Math.ulp(cost));
      trial[i] = Math.max(lowest, Math.min(highest, wanted));
      if (cost == 0) {
        trial[i] = Math.max(lowest, -near(-trial[i], target(i) / surplus[r]));
      }
    }
  }

  private static double near(double dual, double central) {
    return Math.max(central / DUAL_RANGE, Math.min(central * DUAL_RANGE, dual));
  }

  /** Adds the pull of the bounds to the gradient of the Lagrangian. */
  void addDuals(double[] gradient) {
    for (int b = 0; b < bounded.length; b++) {
      gradient[bounded[b]] += sides[b] * (leans[b] * target(bounded[b]) - duals[b]);
    }
  }

  /** The largest distance of a product of slack and dual from the barrier parameter. */
  double offCentre() {
    double worst = 0;
    for (int b = 0; b < bounded.length; b++) {
      double weight = unknowns.weight(bounded[b]);
      worst = Math.max(worst, off(gap(b, point), duals[b], weight));
    }
    for (int r = 0; r < elastic.length; r++) {
      int i = elastic[r];
      double weight = unknowns.weight(i);
      worst = Math.max(worst, off(surplus[r], surplusCost(i) - point[i], weight));
      worst = Math.max(worst, off(shortfall[r], penalty + point[i], weight));
    }
    return worst;
  }

  private double off(double slack, double dual, double weight) {
    return Math.abs(slack * dual - level * weight) / (weight + Math.min(dual, slack) / 100);
  }
}
