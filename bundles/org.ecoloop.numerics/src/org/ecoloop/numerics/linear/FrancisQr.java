package org.ecoloop.numerics.linear;

import java.util.List;
import org.ecoloop.numerics.linear.Eigenvalues.Root;

/**
 * Francis's double-shift QR iteration on an irreducible matrix, without vectors (Golub and Van
 * Loan, Matrix Computations, 7.4 and 7.5).
 */
final class FrancisQr {
  /** A few are usual; a defective root takes some dozens. */
  private static final int MAX_STEPS_PER_ROOT = 120;

  private final double[][] h;

  /** What the balanced matrix was divided by, and its Frobenius norm after that. */
  private final double unit;

  private final double norm;

  /** Takes over the matrix. */
  FrancisQr(double[][] matrix) {
    h = matrix;
    Hessenberg.balance(h);
    unit = Hessenberg.normalise(h);
    double squares = 0;
    for (double[] row : h) {
      squares += Matrices.dot(row, row);
    }
    norm = Math.sqrt(squares);
    Hessenberg.reduce(h);
  }

  /** Stops after a real part above {@code enough} times the norm. False if the iteration fails. */
  boolean addRoots(double enough, List<Root> roots) {
    if (!Double.isFinite(unit * norm)) {
      return false;
    }
    int high = h.length - 1;
    int steps = 0;
    while (high >= 0) {
      int low = blockStart(high, steps > MAX_STEPS_PER_ROOT / 2);
      if (low >= high - 1) {
        double real = low == high ? add(h[high][high], 0, roots) : addPair(low, roots);
        high = real > enough * norm ? -1 : low - 1;
        steps = 0;
      } else if (++steps > MAX_STEPS_PER_ROOT) {
        return false;
      } else {
        step(low, high, steps % 10 == 0);
      }
    }
    return true;
  }

  /** Judging an entry by its neighbours keeps small roots accurate; by the norm, it ends sooner. */
  private int blockStart(int high, boolean byNorm) {
    for (int k = high; k > 0; k--) {
      double neighbours = Math.abs(h[k - 1][k - 1]) + Math.abs(h[k][k]);
      if (Math.abs(h[k][k - 1])
          <= Math.ulp(1.0) * (byNorm || neighbours == 0 ? norm : neighbours)) {
        h[k][k - 1] = 0;
        return k;
      }
    }
    return 0;
  }

  /** Adds the roots of the block of two at k, and returns the larger real part. */
  private double addPair(int k, List<Root> roots) {
    double half = (h[k][k] - h[k + 1][k + 1]) / 2;
    double coupling = h[k][k + 1] * h[k + 1][k];
    double discriminant = half * half + coupling;
    double root = Math.sqrt(Math.abs(discriminant));
    if (discriminant < 0) {
      double mean = (h[k][k] + h[k + 1][k + 1]) / 2;
      add(mean, root, roots);
      return add(mean, -root, roots);
    }
    // Each root as a correction to one diagonal entry, so that a slow one keeps its digits.
    double gap = half + Math.copySign(root, half);
    double correction = gap == 0 ? 0 : coupling / gap;
    return Math.max(
        add(h[k][k] + correction, 0, roots), add(h[k + 1][k + 1] - correction, 0, roots));
  }

  private double add(double real, double imaginary, List<Root> roots) {
    roots.add(new Root(unit * real, unit * imaginary, unit * norm));
    return real;
  }

  /** One double step. An odd shift now and then breaks the cycles of symmetric spectra. */
  private void step(int low, int high, boolean oddShift) {
    double first = h[high - 1][high - 1];
    double second = h[high][high];
    double coupling = h[high - 1][high] * h[high][high - 1];
    if (oddShift) {
      double size = Math.abs(h[high][high - 1]) + Math.abs(h[high - 1][high - 2]);
      second += 0.75 * size;
      first = second;
      coupling = -0.4375 * size * size;
    }
    double fromFirst = h[low][low] - first;
    double fromSecond = h[low][low] - second;
    double x = fromFirst * fromSecond - coupling + h[low][low + 1] * h[low + 1][low];
    double y = h[low + 1][low] * (fromFirst + (h[low + 1][low + 1] - second));
    double z = h[low + 1][low] * h[low + 2][low + 1];
    for (int k = low; k < high; k++) {
      chase(k, low, high, x, y, z);
      x = h[k + 1][k];
      y = k + 2 <= high ? h[k + 2][k] : 0;
      z = k + 3 <= high ? h[k + 3][k] : 0;
    }
  }

  /** Applies on both sides the reflection that turns (x, y, z) at row k into a multiple of e_k. */
  private void chase(int k, int low, int high, double x, double y, double z) {
    double length = Math.copySign(Math.sqrt(x * x + y * y + z * z), x);
    if (length == 0) {
      return;
    }
    double v1 = y / (x + length);
    double v2 = z / (x + length);
    double weight = (x + length) / length;
    // In the last step z is zero, so any valid index will do for the third row and column.
    int third = Math.min(k + 2, high);
    if (k > low) {
      h[k][k - 1] = -length;
      h[k + 1][k - 1] = 0;
      h[third][k - 1] = 0;
    }
    reflectRows(h[k], h[k + 1], h[third], k, high + 1, weight, v1, v2);
    for (int i = low, end = Math.min(k + 3, high); i <= end; i++) {
      double[] row = h[i];
      double t = weight * (row[k] + v1 * row[k + 1] + v2 * row[third]);
      row[k] -= t;
      row[k + 1] -= t * v1;
      row[third] -= t * v2;
    }
  }

  private static void reflectRows(
      double[] a, double[] b, double[] c, int from, int to, double weight, double v1, double v2) {
    for (int j = from; j < to; j++) {
      double t = weight * (a[j] + v1 * b[j] + v2 * c[j]);
      a[j] -= t;
      b[j] -= t * v1;
      c[j] -= t * v2;
    }
  }
}
