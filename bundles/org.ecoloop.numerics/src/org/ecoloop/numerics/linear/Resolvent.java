package org.ecoloop.numerics.linear;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;

/** The inverse of z I - A for a real matrix A and a complex number z. */
public final class Resolvent {
  private final int size;

  /** The real part in the first rows, and below them the imaginary part unless z is real. */
  private final double[][] parts;

  private Resolvent(int size, double[][] parts) {
    this.size = size;
    this.parts = parts;
  }

  /** Empty if z is an eigenvalue. X + iY is inverted as the real matrix [X, -Y; Y, X]. */
  public static Optional<Resolvent> of(double[][] matrix, double real, double imaginary) {
    int n = matrix.length;
    int order = imaginary == 0 ? n : 2 * n;
    double[][] system = new double[order][order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < n; j++) {
        system[i][i / n * n + j] = -matrix[i % n][j];
      }
      system[i][i] += real;
      system[i][(i + n) % order] += i < n ? -imaginary : imaginary;
    }
    return DenseLu.of(system).map(factors -> new Resolvent(n, factors.inverse()));
  }

  /**
   * The real part of a principal minor. By Jacobi's identity, the minor is the characteristic
   * polynomial of the other variables over that of all, at z.
   */
  public double realMinor(int[] indices) {
    int k = indices.length;
    double[][] real = Matrices.block(parts, indices);
    double[][] imaginary = new double[k][k];
    for (int i = 0; i < k && parts.length > size; i++) {
      for (int j = 0; j < k; j++) {
        imaginary[i][j] = parts[size + indices[i]][indices[j]];
      }
    }
    double productReal = 1;
    double productImaginary = 0;
    for (int p = 0; p < k; p++) {
      int best = p;
      for (int i = p + 1; i < k; i++) {
        best = square(real, imaginary, i, p) > square(real, imaginary, best, p) ? i : best;
      }
      Collections.swap(Arrays.asList(real), p, best);
      Collections.swap(Arrays.asList(imaginary), p, best);
      double square = square(real, imaginary, p, p);
      if (square == 0) {
        return 0;
      }
      for (int i = p + 1; i < k; i++) {
        double x = (real[i][p] * real[p][p] + imaginary[i][p] * imaginary[p][p]) / square;
        double y = (imaginary[i][p] * real[p][p] - real[i][p] * imaginary[p][p]) / square;
        for (int j = p + 1; j < k; j++) {
          real[i][j] -= x * real[p][j] - y * imaginary[p][j];
          imaginary[i][j] -= x * imaginary[p][j] + y * real[p][j];
        }
      }
      int sign = best == p ? 1 : -1;
      double next = sign * (productReal * real[p][p] - productImaginary * imaginary[p][p]);
      productImaginary = sign * (productReal * imaginary[p][p] + productImaginary * real[p][p]);
      productReal = next;
    }
    return productReal;
  }

  private static double square(double[][] real, double[][] imaginary, int i, int j) {
    return real[i][j] * real[i][j] + imaginary[i][j] * imaginary[i][j];
  }
}
