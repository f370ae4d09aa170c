package org.ecoloop.analysis.loops.verdict;

import java.util.List;
import java.util.Optional;
import org.ecoloop.numerics.exact.Budget;
import org.ecoloop.numerics.linear.Eigenvalues;

/** Floating-point eigenvalues, which steer the search for a stable witness but prove nothing. */
final class StabilityMargin {
  /** Roots this near the imaginary axis, by their angle, still count against a candidate. */
  private static final double MARGIN = 0.02;

  /** A smaller angle may be that of a neutral root, which no proof would pass. */
  private static final double ROUNDING = 1e-10;

  private static final int MOST_VARIABLES_WITHOUT_SCREENING = 16;

  private StabilityMargin() {}

  /**
   * Returns zero or less for a stable matrix, and otherwise a measure of how many roots are
   * unstable and by what angle. Angles, unlike real parts, do not reward making everything slow.
   */
  static double instability(double[][] matrix, Budget budget) {
    int n = matrix.length;
    budget.spend(1000 + 10L * n * n * (n + 10));
    Optional<List<Eigenvalues.Root>> roots = Eigenvalues.of(matrix);
    if (roots.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double total = 0;
    boolean stable = true;
    for (Eigenvalues.Root root : roots.get()) {
      double size = Math.hypot(root.real(), root.imaginary());
      double cosine = size > 0 ? root.real() / size : 1;
      stable &= cosine < -ROUNDING;
      total += Math.max(0, cosine + MARGIN);
    }
    return stable ? 0 : total;
  }

  /** Rounds a candidate to a witness, and returns it if it is provably stable; otherwise null. */
  static Witness certify(double[][] candidate, int digits, Budget budget) {
    int n = candidate.length;
    budget.spend(50L * n * n);
    Witness witness = new Witness(candidate, digits);
    if (n > MOST_VARIABLES_WITHOUT_SCREENING) {
      double[][] rounded = new double[n][n];
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          rounded[i][j] = witness.effect(i, j).doubleValue();
        }
      }
      if (instability(rounded, budget) > 0) {
        return null;
      }
    }
    return witness.isProvablyStable(budget) ? witness : null;
  }

  /** As {@link #certify}, with the fewest digits that keep a stable candidate stable. */
  static Witness certifyBriefly(double[][] candidate, Budget budget) {
    Witness witness = null;
    for (int digits = 1; digits <= 8 && witness == null; digits *= 2) {
      witness = certify(candidate, digits, budget);
    }
    return witness;
  }
}
