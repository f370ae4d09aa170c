package org.ecoloop.simulation.ode.steppers;

import org.ecoloop.simulation.ode.rates.DenseOutput;

/** A one-step method with an error estimate and a polynomial between the ends of a step. */
public interface Stepper {
  /**
   * Tries a step from a point with this slope, and writes where it ends.
   *
   * @return the error as a share of what is allowed; NaN if a rate was not a number
   */
  double attempt(double time, double[] point, double[] slope, double step, double[] end);

  /** By what factor a step with this error would have been just right. */
  double idealFactor(double error);

  /** Adds the higher terms of the last step to the straight line between its ends. */
  void refine(DenseOutput piece, double[] endSlope);

  /** The size of the largest eigenvalue, roughly, at the last step. */
  double fastestRate(double[] end, double[] endSlope);

  /** The variable with the largest error in the last attempt, or the first that was no number. */
  int worstVariable();
}
