package org.ecoloop.analysis.fit.estimate;

/** A term that a search adds to the negative log likelihood. */
public interface Penalty {
  boolean reads(int unknown);

  /** Its value. Unless they are null, it adds its slopes and its curvature to the arrays. */
  double add(double[] at, double[] gradient, double[][] information);
}
