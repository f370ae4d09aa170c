package org.ecoloop.analysis.control.problem;

import java.util.Arrays;

/**
 * The time over which payoffs count. All times in a problem count from its start.
 *
 * @param start the model's time at the initial values
 * @param length finite; of an infinite horizon, the part that is worth anything
 * @param discount the rate as the model states it
 */
public record Horizon(
    double start, double length, boolean infinite, double discount, boolean inSteps) {
  /** An infinite horizon is cut where the discount factor has fallen to e to minus this. */
  private static final double DECAYS = 24;

  /** An infinite horizon under a positive discount rate. */
  static Horizon infinite(double start, double discount, boolean inSteps) {
    Horizon unit = new Horizon(start, 1, true, discount, inSteps);
    return unit.withLength(DECAYS / unit.decay());
  }

  /** The same with another length, which in steps is rounded up. */
  public Horizon withLength(double other) {
    return new Horizon(start, inSteps ? Math.ceil(other) : other, infinite, discount, inSteps);
  }

  /** The rate at which the discount factor decays continuously. */
  public double decay() {
    return inSteps ? Math.log1p(discount) : discount;
  }

  /** What a payoff at this time counts. */
  public double factor(double time) {
    return Math.exp(-decay() * time);
  }

  /** The share of the discounted horizon that has passed by this time. */
  public double elapsed(double time) {
    return discount == 0
        ? time / length
        : Math.expm1(-decay() * time) / Math.expm1(-decay() * length);
  }

  /** Times as the model's clock has them. */
  public double[] dated(double[] times) {
    return Arrays.stream(times).map(time -> start + time).toArray();
  }
}
