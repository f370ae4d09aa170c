package org.ecoloop.analysis.fit.estimate;

import java.util.Arrays;
import org.ecoloop.numerics.linear.Matrices;

/**
 * The likelihood at some coordinates.
 *
 * @param misfit the negative log likelihood
 * @param objective the misfit with any penalty
 * @param gradient of the objective; null without slopes
 * @param information its expected Hessian; null without slopes
 */
public record LikelihoodPoint(
    double[] at, double misfit, double objective, double[] gradient, double[][] information) {
  /** In standard deviations, as its information counts them. */
  public double distanceTo(double[] other) {
    double[] gap = new double[at.length];
    Arrays.setAll(gap, k -> other[k] - at[k]);
    return Math.sqrt(Math.max(0, Matrices.dot(gap, Matrices.times(information, gap))));
  }
}
