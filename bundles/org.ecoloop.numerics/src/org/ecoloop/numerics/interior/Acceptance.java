package org.ecoloop.numerics.interior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Decides whether a trial step is progress. A filter takes any step that lowers the infeasibility
 * or the value, which is quick but can wander. The stricter test demands that an exact penalty
 * function falls, with a price for each equation (Powell 1978).
 */
final class Acceptance {
  private static final double SUFFICIENT = 1e-5;
  private static final double NEARLY_FEASIBLE = 1e-4;
  private static final double ROUNDING = 1e-13;

  /** From this barrier parameter on, the filter ignores changes of about its size. */
  private static final double NEARLY_SOLVED = 1e-6;

  /** A price is this many times its multiplier. */
  private static final double MARKUP = 1.1;

  private final Unknowns unknowns;
  private final double mostInfeasible;
  private final double[] prices;

  /** Pairs of infeasibility and value that no later point may equal in both. */
  private final List<double[]> filter = new ArrayList<>();

  private double value;
  private double slope;
  private double leeway;
  private double infeasibility;

  /** The errors at their prices; NaN while the filter decides. */
  private double charge;

  /** The residuals are the errors of the equations at the start of the search. */
  Acceptance(Unknowns unknowns, double[] residuals) {
    this.unknowns = unknowns;
    mostInfeasible = 100 * Math.max(1, sum(residuals));
    prices = new double[residuals.length];
  }

  void forget() {
    filter.clear();
  }

  /** Starts a line search from a point of this value, which has this slope along the step. */
  void begin(double from, double along, double[] residuals, double barrier) {
    leeway = barrier <= NEARLY_SOLVED ? 10 * barrier : 0;
    value = from;
    slope = along;
    infeasibility = sum(residuals);
    charge = Double.NaN;
  }

  /** Switches this line search to the penalty function, priced so that the step lowers it. */
  void demandDescent(double[] point, double[] step, double[] residuals) {
    for (int i = 0; i < point.length; i++) {
      double least = MARKUP * Math.abs(point[i] + step[i]) + unknowns.weight(i) / 100;
      prices[i] = Math.max(least, (prices[i] + least) / 2);
    }
    charge = priced(residuals);
    if (charge > 0 && MARKUP * slope > charge) {
      double factor = MARKUP * slope / charge;
      Arrays.setAll(prices, i -> factor * prices[i]);
      charge *= factor;
    }
  }

  /** Whether to take this share of the step, which leads to this value and these errors. */
  boolean accepts(double reached, double[] residuals, double share) {
    double errors = sum(residuals);
    double noise = ROUNDING * Math.max(1, Math.abs(value));
    double floor = ROUNDING * residuals.length;
    if (!(errors <= mostInfeasible && Double.isFinite(reached))) {
      return false;
    } else if (!Double.isNaN(charge)) {
      return reached + priced(residuals)
          <= value + charge + SUFFICIENT * share * (slope - charge) + noise;
    }
    if (Math.abs(reached - value) < leeway && errors < NEARLY_FEASIBLE) {
      return true;
    }
    for (double[] old : filter) {
      if (errors > old[0] + floor && reached > old[1] + noise) {
        return false;
      }
    }
    if (infeasibility <= NEARLY_FEASIBLE && -share * slope > infeasibility) {
      return reached <= value + SUFFICIENT * share * slope + noise;
    }
    double[] corner = {(1 - SUFFICIENT) * infeasibility, value - SUFFICIENT * infeasibility};
    if (errors > corner[0] + floor && reached > corner[1] + noise) {
      return false;
    }
    filter.add(corner);
    return true;
  }

  private static double sum(double[] residuals) {
    double sum = 0;
    for (double residual : residuals) {
      sum += Math.abs(residual);
    }
    return sum;
  }

  private double priced(double[] residuals) {
    double sum = 0;
    for (int i = 0; i < residuals.length; i++) {
      sum += prices[i] * Math.abs(residuals[i]);
    }
    return sum;
  }
}
