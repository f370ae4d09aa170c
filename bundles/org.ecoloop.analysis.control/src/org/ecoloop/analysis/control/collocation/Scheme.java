package org.ecoloop.analysis.control.collocation;

/**
 * How one step ties the state at its start, stage 0, to that at its later stages. The state is the
 * polynomial through them, and each later stage has one equation.
 */
enum Scheme {
  /**
   * Radau IIA of order 5: the polynomial's slope equals the rate at three points, the last of them
   * the step's end. It is L-stable, so stiff models need no other method (Hairer and Wanner,
   * Solving Ordinary Differential Equations II, IV.5).
   */
  RADAU(
      new double[] {0, (4 - Math.sqrt(6)) / 10, (4 + Math.sqrt(6)) / 10, 1},
      new double[] {0, (16 - Math.sqrt(6)) / 36, (16 + Math.sqrt(6)) / 36, 1.0 / 9}),
  /** A model in steps: the end is the next value of the start. */
  MAP(new double[] {0, 1}, new double[] {0, 1});

  private final double[] positions;
  private final double[] weights;
  private final double[][] slopes;

  Scheme(double[] positions, double[] weights) {
    this.positions = positions;
    this.weights = weights;
    slopes = new double[positions.length][positions.length];
    for (int at = 0; at < positions.length; at++) {
      for (int of = 0; of < positions.length; of++) {
        if (of != at) {
          slopes[at][of] = product(of, at, positions[at]) / (positions[of] - positions[at]);
          slopes[at][at] -= slopes[at][of];
        }
      }
    }
  }

  private double product(int stage, int skipped, double share) {
    double product = 1;
    for (int other = 0; other < positions.length; other++) {
      if (other != stage && other != skipped) {
        product *= (share - positions[other]) / (positions[stage] - positions[other]);
      }
    }
    return product;
  }

  /** The number of stages after the start. */
  int stages() {
    return positions.length - 1;
  }

  /** The share of the step at which a stage lies. */
  double position(int stage) {
    return positions[stage];
  }

  /** A stage's weight in an integral over the step. */
  double weight(int stage) {
    return weights[stage];
  }

  /** The stage at which the model is evaluated for the equation of this one. */
  int evaluated(int stage) {
    return this == MAP ? 0 : stage;
  }

  /**
   * The weight of one stage's state in the side of another's equation that the model must equal.
   */
  double coefficient(int equation, int stage) {
    return this == MAP ? stage : slopes[equation][stage];
  }

  /** The weight of a stage's state in the state at this share of the step. */
  double basis(int stage, double share) {
    return product(stage, stage, share);
  }

  /** The same for the polynomial through the later stages alone. */
  double laterBasis(int stage, double share) {
    return product(stage, 0, share);
  }
}
