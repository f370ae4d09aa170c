package org.ecoloop.numerics.interior;

/**
 * An objective f to minimise under constraints c. A point holds all {@link Unknowns}: the variables
 * and, for each constraint, its multiplier m in the Lagrangian f + sum of m c.
 */
public interface NonlinearProgramme {
  Unknowns unknowns();

  /** Returns the objective, and writes each constraint's value at its index. */
  double evaluate(double[] point, double[] constraints);

  /** Gives the derivatives at the point last evaluated, always the same entries in one order. */
  void differentiate(double[] point, Derivatives derivatives);

  /**
   * Lets a programme with kinks round them less as the barrier parameter falls.
   *
   * @return whether its functions depend on that
   */
  default boolean smooth(double barrier) {
    return false;
  }
}
