package org.ecoloop.analysis.ecopath.balance;

import java.util.Optional;
import org.ecoloop.numerics.linear.DenseLu;

/** Solves the dense systems of the balance. */
final class LinearSystem {
  private LinearSystem() {}

  /** The x of {@code matrix x = right}; none if the matrix is singular. Both are overwritten. */
  static Optional<double[]> solve(double[][] matrix, double[] right) {
    DenseLu factors = new DenseLu(right.length);
    System.arraycopy(matrix, 0, factors.matrix(), 0, matrix.length);
    if (!factors.factorise(right.length)) {
      return Optional.empty();
    }
    factors.solve(right);
    return Optional.of(right);
  }
}
