package org.ecoloop.numerics.linear;

import java.util.Arrays;

/** Prepares one matrix, in place, for the QR iteration. */
final class Hessenberg {
  private static final int MAX_SWEEPS = 1000;

  /** The usual powers of two would leave a long loop with one weak link badly conditioned. */
  private static final double TOLERANCE = 0.02;

  /** Of a matrix of norm 1, a column this short is reduced already, and its square underflows. */
  private static final double NEGLIGIBLE = 1e-100;

  private Hessenberg() {}

  /** Evens out the rows and columns of an irreducible matrix by a similarity (Osborne 1960). */
  static void balance(double[][] a) {
    boolean changed = true;
    for (int sweep = 0; changed && sweep < MAX_SWEEPS; sweep++) {
      changed = false;
      for (int i = 0; i < a.length; i++) {
        changed |= balance(a, i);
      }
    }
  }

  private static boolean balance(double[][] a, int i) {
    double row = 0;
    double column = 0;
    for (int j = 0; j < a.length; j++) {
      if (j != i) {
        row += Math.abs(a[i][j]);
        column += Math.abs(a[j][i]);
      }
    }
    double factor = Math.sqrt(row) / Math.sqrt(column);
    if (!(Math.abs(factor - 1) > TOLERANCE)) {
      return false;
    }
    for (int j = 0; j < a.length; j++) {
      if (j != i) {
        a[i][j] /= factor;
        a[j][i] *= factor;
      }
    }
    return true;
  }

  /** Divides by a power of two, without rounding, so that the largest entry is near 1. */
  static double normalise(double[][] a) {
    double largest = Double.MIN_NORMAL;
    for (double[] row : a) {
      for (double cell : row) {
        largest = Math.max(largest, Math.abs(cell));
      }
    }
    double unit = Math.scalb(1.0, Math.getExponent(largest));
    for (double[] row : a) {
      for (int j = 0; j < row.length; j++) {
        row[j] /= unit;
      }
    }
    return unit;
  }

  /** Householder's reduction, by whole rows so that the inner loops vectorise. */
  static void reduce(double[][] a) {
    int n = a.length;
    double[] v = new double[n];
    double[] combination = new double[n];
    for (int k = 0; k < n - 2; k++) {
      for (int i = k + 1; i < n; i++) {
        v[i] = a[i][k];
        a[i][k] = 0;
      }
      double norm = Math.copySign(Math.sqrt(dot(v, v, k + 1)), v[k + 1]);
      if (Math.abs(norm) < NEGLIGIBLE) {
        continue;
      }
      a[k + 1][k] = -norm;
      v[k + 1] += norm;
      double weight = -1 / (norm * v[k + 1]);
      Arrays.fill(combination, 0);
      for (int i = k + 1; i < n; i++) {
        addMultiple(combination, v[i], a[i], k + 1);
      }
      for (int i = 0; i < n; i++) {
        if (i > k) {
          addMultiple(a[i], weight * v[i], combination, k + 1);
        }
        addMultiple(a[i], weight * dot(a[i], v, k + 1), v, k + 1);
      }
    }
  }

  private static void addMultiple(double[] y, double factor, double[] x, int from) {
    for (int j = from; j < y.length; j++) {
      y[j] += factor * x[j];
    }
  }

  private static double dot(double[] x, double[] y, int from) {
    double sum = 0;
    for (int j = from; j < x.length; j++) {
      sum += x[j] * y[j];
    }
    return sum;
  }
}
