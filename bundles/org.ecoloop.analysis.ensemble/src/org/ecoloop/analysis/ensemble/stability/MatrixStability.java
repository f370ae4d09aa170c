package org.ecoloop.analysis.ensemble.stability;

import java.math.BigInteger;
import org.ecoloop.numerics.exact.Budget;
import org.ecoloop.numerics.exact.RouthHurwitz;
import org.ecoloop.numerics.linear.Eigenvalues;
import org.ecoloop.numerics.linear.Matrices;
import org.ecoloop.numerics.linear.Reachability;

/**
 * Decides the stability of one matrix that the fast tests left open: by eigenvalues where the
 * rightmost is clear of the imaginary axis, and in exact arithmetic where it is not.
 */
final class MatrixStability {
  /** A real part beyond this share of the norm survives even a double root's sensitivity. */
  private static final double CLEAR = 1e-7;

  /** A real part within this share of the norm may be rounding error alone. */
  private static final double NOISE = 1e-13;

  private static final int EXACT_IS_QUICK = 12;
  private static final int EXACT_IS_FEASIBLE = 40;

  private MatrixStability() {}

  static boolean isStable(double[][] matrix) {
    for (int[] members : Reachability.of(matrix).components()) {
      if (!isStableComponent(Matrices.block(matrix, members))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isStableComponent(double[][] a) {
    int n = a.length;
    boolean damped = false;
    for (int i = 0; i < n; i++) {
      damped |= a[i][i] < 0;
    }
    if (n == 1 || !damped) {
      return damped;
    }
    double abscissa = Eigenvalues.relativeAbscissa(a, CLEAR);
    if (Math.abs(abscissa) > CLEAR) {
      return abscissa < 0;
    }
    BigInteger[][] whole = RouthHurwitz.wholeMultiple(a);
    if (RouthHurwitz.isDegenerate(whole)) {
      return false;
    }
    int exactUpTo = Math.abs(abscissa) > NOISE ? EXACT_IS_QUICK : EXACT_IS_FEASIBLE;
    return n <= exactUpTo ? RouthHurwitz.isStable(whole, Budget.unlimited()) : abscissa < 0;
  }
}
