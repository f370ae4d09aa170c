package org.ecoloop.simulation.ode.rates;

/**
 * The solution over one step: c0 + s (c1 + (1-s) (c2 + s (c3 + ...))), where s goes from 0 to 1.
 */
public final class DenseOutput {
  public static final int MOST_TERMS = 8;

  public final double[][] terms;
  public final boolean[] logarithmic;
  public int termCount;
  public double start;
  public double length;

  public DenseOutput(int size) {
    terms = new double[MOST_TERMS][size];
    logarithmic = new boolean[size];
  }

  /** Makes it the straight line between two points; a stepper may then add terms. */
  public void join(double time, double step, double[] from, double[] to, boolean[] inLogarithms) {
    start = time;
    length = step;
    termCount = 2;
    for (int i = 0; i < from.length; i++) {
      terms[0][i] = from[i];
      terms[1][i] = to[i] - from[i];
      logarithmic[i] = inLogarithms[i];
    }
  }

  public void copy(DenseOutput other) {
    start = other.start;
    length = other.length;
    termCount = other.termCount;
    System.arraycopy(other.logarithmic, 0, logarithmic, 0, logarithmic.length);
    for (int k = 0; k < termCount; k++) {
      System.arraycopy(other.terms[k], 0, terms[k], 0, logarithmic.length);
    }
  }

  /** A variable as the steppers see it, which may be its logarithm. */
  public double coordinate(int variable, double time) {
    double share = (time - start) / length;
    double rest = 1 - share;
    double sum = 0;
    for (int k = termCount - 1; k > 0; k -= 2) {
      sum = terms[k - 1][variable] + share * (terms[k][variable] + rest * sum);
    }
    return sum;
  }

  public double value(int variable, double time) {
    double coordinate = coordinate(variable, time);
    return logarithmic[variable] ? Math.exp(coordinate) : coordinate;
  }
}
