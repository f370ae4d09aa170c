package org.ecoloop.analysis.ensemble.stability;

import org.ecoloop.analysis.ensemble.algebra.Lanes;

/**
 * Routh's test of many matrices side by side, which says so when rounding could change its answer.
 *
 * <p>The matrices must be scaled to a squared Frobenius norm of n. A backward error E then moves
 * c_k by at most (n - k + 1) C(n, k - 1) |E| to first order (Ipsen and Rehman 2008, with
 * Maclaurin's inequality). Errors move a root across the imaginary axis soonest when their signs
 * alternate within the even or the odd coefficients, as in Kharitonov's polynomials. The array is
 * computed again with each of those two errors, and a pivot's sign counts only if they move it by
 * less than a quarter.
 */
final class RouthLanes {
  /** Beyond this order the error bound leaves too many draws undecided. */
  static final int MAX_ORDER = 40;

  private static final double SAFETY = 4;

  /** What the test can say of a draw. */
  enum Outcome {
    STABLE,
    UNSTABLE,
    UNSURE
  }

  private final int n;
  private final CharacteristicLanes polynomial;
  private final double[] coefficientErrors;
  private final int entries;
  private final int errors;
  private final int trial;
  private final int quotient;

  RouthLanes(int n) {
    this.n = n;
    polynomial = new CharacteristicLanes(n);
    entries = polynomial.rows();
    errors = entries + n + 1;
    trial = errors + n + 1;
    quotient = trial + n + 1;
    coefficientErrors = new double[n + 1];
    double backwardError = n * Math.ulp(1.0);
    double binomial = 1;
    for (int k = 1; k <= n; k++) {
      coefficientErrors[k] = (n - k + 1) * binomial * backwardError;
      binomial *= (n - k + 1.0) / k;
    }
  }

  /** How many rows of storage are needed; cell (i, j) goes in row i n + j. */
  int rows() {
    return quotient + 1;
  }

  void compute(double[][] a, int count) {
    polynomial.compute(a, count);
    for (int k = 0; k <= n; k++) {
      System.arraycopy(a[polynomial.coefficient(k)], 0, a[entries + k], 0, count);
      Lanes.fill(a[errors + k], 0, count);
    }
    toPivots(a, entries, count);
    for (int parity = 0; parity < 2; parity++) {
      for (int k = 0; k <= n; k++) {
        System.arraycopy(a[polynomial.coefficient(k)], 0, a[trial + k], 0, count);
        if (k % 2 == parity) {
          Lanes.add(a[trial + k], k % 4 < 2 ? coefficientErrors[k] : -coefficientErrors[k], count);
        }
      }
      toPivots(a, trial, count);
      for (int k = 1; k <= n; k++) {
        Lanes.addDistance(a[errors + k], a[trial + k], a[entries + k], count);
      }
    }
  }

  /** Turns coefficients into the first column of Routh's array. */
  private void toPivots(double[][] a, int first, int count) {
    for (int k = 0; k + 3 <= n; k++) {
      Lanes.divide(a[quotient], a[first + k], a[first + k + 1], count);
      for (int j = k + 2; j < n; j += 2) {
        Lanes.subtractProduct(a[first + j], a[quotient], a[first + j + 1], count);
      }
    }
  }

  Outcome verdict(double[][] a, int lane) {
    for (int k = 1; k <= n; k++) {
      double pivot = a[entries + k][lane];
      double error = SAFETY * a[errors + k][lane];
      if (!(pivot > error)) {
        return pivot < -error || hasNegativeCoefficient(a, lane)
            ? Outcome.UNSTABLE
            : Outcome.UNSURE;
      }
    }
    return Outcome.STABLE;
  }

  private boolean hasNegativeCoefficient(double[][] a, int lane) {
    for (int k = 1; k <= n; k++) {
      if (a[polynomial.coefficient(k)][lane] < -coefficientErrors[k]) {
        return true;
      }
    }
    return false;
  }
}
