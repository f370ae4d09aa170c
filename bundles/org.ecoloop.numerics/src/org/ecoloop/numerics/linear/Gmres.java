package org.ecoloop.numerics.linear;

import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * The generalised minimal residual method (Saad and Schultz 1986) without restarts, for an operator
 * that is already preconditioned. For one thread; it keeps its basis between calls.
 */
public final class Gmres {
  private final double[][] basis;

  public Gmres(int mostIterations) {
    basis = new double[mostIterations + 1][];
  }

  /**
   * Replaces a right-hand side by the best solution found.
   *
   * @param operator writes the image of its first argument into its second
   * @return whether the residual fell to this share of the right-hand side
   */
  public boolean solve(BiConsumer<double[], double[]> operator, double[] vector, double share) {
    int most = basis.length - 1;
    double[][] triangle = new double[most][];
    double[] cosines = new double[most];
    double[] sines = new double[most];
    double[] residuals = new double[most + 1];
    basis[0] = vector.clone();
    residuals[0] = normalise(basis[0]);
    double enough = share * residuals[0];
    int count = 0;
    for (; count < most && Math.abs(residuals[count]) > enough; count++) {
      double[] column = extend(operator, count);
      for (int k = 0; k < count; k++) {
        double upper = cosines[k] * column[k] + sines[k] * column[k + 1];
        column[k + 1] = cosines[k] * column[k + 1] - sines[k] * column[k];
        column[k] = upper;
      }
      double length = Math.hypot(column[count], column[count + 1]);
      cosines[count] = column[count] / length;
      sines[count] = column[count + 1] / length;
      column[count] = length;
      triangle[count] = column;
      residuals[count + 1] = -sines[count] * residuals[count];
      residuals[count] *= cosines[count];
    }
    Arrays.fill(vector, 0);
    for (int k = count - 1; k >= 0; k--) {
      double weight = residuals[k] / triangle[k][k];
      for (int j = 0; j < k; j++) {
        residuals[j] -= weight * triangle[k][j];
      }
      add(vector, weight, basis[k]);
    }
    return Math.abs(residuals[count]) <= enough;
  }

  /** Adds the next vector of the basis, and returns the last one's image in that basis. */
  private double[] extend(BiConsumer<double[], double[]> operator, int last) {
    if (basis[last + 1] == null || basis[last + 1].length != basis[0].length) {
      basis[last + 1] = new double[basis[0].length];
    }
    double[] next = basis[last + 1];
    operator.accept(basis[last], next);
    double[] column = new double[last + 2];
    for (int k = 0; k <= last; k++) {
      column[k] = Matrices.dot(basis[k], next);
      add(next, -column[k], basis[k]);
    }
    column[last + 1] = normalise(next);
    return column;
  }

  private static void add(double[] sum, double weight, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * vector[i];
    }
  }

  private static double normalise(double[] vector) {
    double length = Math.sqrt(Matrices.dot(vector, vector));
    double inverse = length > 0 ? 1 / length : 0;
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= inverse;
    }
    return length;
  }
}
