package org.ecoloop.numerics.linear;

import java.util.Arrays;

/** Gaussian elimination with row pivoting in place, for Newton steps that must not allocate. */
public final class DenseLu {
  /** A pivot below this share of its column's largest scaled entry counts as zero. */
  private static final double SINGULAR = 1e-14;

  private final double[][] rows;
  private final int[] pivots;
  private final double[] rowScales;
  private final double[] columnScales;
  private int size;

  public DenseLu(int capacity) {
    rows = new double[capacity][capacity];
    pivots = new int[capacity];
    rowScales = new double[capacity];
    columnScales = new double[capacity];
  }

  /** The matrix to fill before {@link #factorise}, which overwrites it. */
  public double[][] matrix() {
    return rows;
  }

  /** Factorises the leading block of this size; false if it is singular or not finite. */
  public boolean factorise(int leading) {
    size = leading;
    if (!equilibrate()) {
      return false;
    }
    for (int k = 0; k < size; k++) {
      int best = k;
      for (int i = k + 1; i < size; i++) {
        best = Math.abs(rows[i][k]) > Math.abs(rows[best][k]) ? i : best;
      }
      double[] pivot = rows[best];
      rows[best] = rows[k];
      rows[k] = pivot;
      pivots[k] = best;
      if (!(Math.abs(pivot[k]) > SINGULAR * columnScales[k])) {
        return false;
      }
      for (int i = k + 1; i < size; i++) {
        eliminate(rows[i], pivot, k);
      }
    }
    return true;
  }

  private void eliminate(double[] row, double[] pivot, int column) {
    if (row[column] != 0) {
      double multiplier = row[column] / pivot[column];
      row[column] = multiplier;
      for (int j = column + 1; j < size; j++) {
        row[j] -= multiplier * pivot[j];
      }
    }
  }

  private boolean equilibrate() {
    Arrays.fill(columnScales, 0, size, 0);
    for (int i = 0; i < size; i++) {
      double largest = 0;
      for (int j = 0; j < size; j++) {
        largest = Math.max(largest, Math.abs(rows[i][j]));
      }
      if (!(largest >= Double.MIN_NORMAL && largest <= Double.MAX_VALUE)) {
        return false;
      }
      rowScales[i] = 1 / largest;
      for (int j = 0; j < size; j++) {
        rows[i][j] *= rowScales[i];
        columnScales[j] = Math.max(columnScales[j], Math.abs(rows[i][j]));
      }
    }
    return true;
  }

  /** Replaces a right-hand side by the solution. */
  public void solve(double[] vector) {
    for (int i = 0; i < size; i++) {
      vector[i] *= rowScales[i];
    }
    for (int i = 0; i < size; i++) {
      double sum = vector[pivots[i]];
      vector[pivots[i]] = vector[i];
      for (int j = 0; j < i; j++) {
        sum -= rows[i][j] * vector[j];
      }
      vector[i] = sum;
    }
    for (int i = size - 1; i >= 0; i--) {
      double sum = vector[i];
      for (int j = i + 1; j < size; j++) {
        sum -= rows[i][j] * vector[j];
      }
      vector[i] = sum / rows[i][i];
    }
  }
}
