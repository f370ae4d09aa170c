package org.ecoloop.analysis.loops.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.numerics.exact.Budget;
import org.ecoloop.numerics.exact.PrimeField;

/**
 * The adjoint adj(-A) at unit strengths as exact integers, also for a singular matrix. Entry [i][j]
 * is the response of i to a press on j, times det(-A).
 */
public final class Adjoint {
  private Adjoint() {}

  /** Returns the adjoint, with null in the cells that an unknown sign changes. */
  public static BigInteger[][] of(SignMatrix signs, Budget budget) {
    int n = signs.size();
    BigInteger[][] adjoint = new BigInteger[n][];
    if (n > 0) {
      BigInteger[] cells = UnitStrengths.evaluate(signs, budget, Adjoint::modulo);
      Arrays.setAll(adjoint, i -> Arrays.copyOfRange(cells, i * n, (i + 1) * n));
    }
    return adjoint;
  }

  // Gauss-Jordan elimination in place. The last pivot, zero for a singular matrix, is applied
  // multiplied through by itself, so that nothing is divided by it.
  private static long[] modulo(long[][] matrix, PrimeField field) {
    int n = matrix.length;
    int last = n - 1;
    int[] rows = IntStream.range(0, n).toArray();
    int[] columns = rows.clone();
    long[] cells = new long[n * n];
    long scale = last % 2 == 0 ? 1 : field.negate(1);
    for (int k = 0; k < last; k++) {
      int swaps = choosePivot(matrix, k, rows, columns);
      if (swaps < 0) {
        return cells;
      }
      scale = field.multiply(swaps == 1 ? field.negate(scale) : scale, matrix[k][k]);
      eliminate(matrix, k, field);
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        long down = i == last ? 1 : field.negate(matrix[i][last]);
        long cell = field.multiply(down, j == last ? 1 : matrix[last][j]);
        if (i < last && j < last) {
          cell = field.add(cell, field.multiply(matrix[last][last], matrix[i][j]));
        }
        cells[columns[i] * n + rows[j]] = field.multiply(scale, cell);
      }
    }
    return cells;
  }

  /** Moves a pivot to [k][k] and returns the number of swaps, or -1 if there is no pivot. */
  private static int choosePivot(long[][] matrix, int k, int[] rows, int[] columns) {
    for (int j = k; j < matrix.length; j++) {
      for (int i = k; i < matrix.length; i++) {
        if (matrix[i][j] != 0) {
          long[] pivotRow = matrix[i];
          matrix[i] = matrix[k];
          matrix[k] = pivotRow;
          for (long[] row : matrix) {
            long entry = row[j];
            row[j] = row[k];
            row[k] = entry;
          }
          swap(rows, i, k);
          swap(columns, j, k);
          return (i == k ? 0 : 1) + (j == k ? 0 : 1);
        }
      }
    }
    return -1;
  }

  private static void eliminate(long[][] matrix, int k, PrimeField field) {
    int n = matrix.length;
    long inverse = field.invert(matrix[k][k]);
    long[] pivotRow = new long[n];
    matrix[k][k] = 1;
    field.addMultiple(pivotRow, matrix[k], inverse, 0, n);
    matrix[k] = pivotRow;
    for (long[] row : matrix) {
      if (row != pivotRow && row[k] != 0) {
        long factor = field.negate(row[k]);
        row[k] = 0;
        field.addMultiple(row, pivotRow, factor, 0, n);
      }
    }
  }

  private static void swap(int[] values, int a, int b) {
    int value = values[a];
    values[a] = values[b];
    values[b] = value;
  }
}
