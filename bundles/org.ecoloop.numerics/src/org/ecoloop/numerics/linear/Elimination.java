package org.ecoloop.numerics.linear;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The plan of a sparse Gaussian elimination with pivots on the diagonal, in the order of
 * Markowitz's rule. Rows and columns are numbered by the step at which they are the pivot's. Each
 * entry of the factors has a slot, row after row. Nobody changes the arrays.
 *
 * @param order the variable of each step
 * @param position the step of each variable
 * @param starts the first slot of each row, and then the number of slots
 * @param diagonals the slot of each row's pivot
 * @param columns the column of each slot
 */
public record Elimination(
    int[] order, int[] position, int[] starts, int[] diagonals, int[] columns) {

  /** Plans for these entries and a full diagonal. A negative column stands for no entry. */
  public static Elimination plan(int size, int[] entryRows, int[] entryColumns) {
    BitSet[] rows = new BitSet[size];
    BitSet[] below = new BitSet[size];
    for (int i = 0; i < size; i++) {
      rows[i] = new BitSet();
      rows[i].set(i);
      below[i] = (BitSet) rows[i].clone();
    }
    for (int k = 0; k < entryRows.length; k++) {
      if (entryColumns[k] >= 0) {
        rows[entryRows[k]].set(entryColumns[k]);
        below[entryColumns[k]].set(entryRows[k]);
      }
    }
    int[] order = eliminate(rows, below);
    int[] position = new int[size];
    int[] starts = new int[size + 1];
    for (int k = 0; k < size; k++) {
      position[order[k]] = k;
      starts[k + 1] = starts[k] + rows[order[k]].cardinality();
    }
    int[] diagonals = new int[size];
    int[] columns = new int[starts[size]];
    for (int k = 0; k < size; k++) {
      BitSet row = rows[order[k]];
      for (int j = row.nextSetBit(0), slot = starts[k]; j >= 0; j = row.nextSetBit(j + 1)) {
        columns[slot++] = position[j];
      }
      Arrays.sort(columns, starts[k], starts[k + 1]);
      diagonals[k] = Arrays.binarySearch(columns, starts[k], starts[k + 1], k);
    }
    return new Elimination(order, position, starts, diagonals, columns);
  }

  /** Returns the order of the pivots, and adds the fill to the rows. */
  private static int[] eliminate(BitSet[] rows, BitSet[] below) {
    int size = rows.length;
    BitSet[] right = new BitSet[size];
    long[] fill = new long[size];
    for (int i = 0; i < size; i++) {
      right[i] = (BitSet) rows[i].clone();
      fill[i] = (right[i].cardinality() - 1L) * (below[i].cardinality() - 1L);
    }
    int[] order = new int[size];
    for (int k = 0; k < size; k++) {
      int pivot = 0;
      for (int i = 1; i < size; i++) {
        pivot = fill[i] < fill[pivot] ? i : pivot;
      }
      order[k] = pivot;
      fill[pivot] = Long.MAX_VALUE;
      right[pivot].clear(pivot);
      below[pivot].clear(pivot);
      BitSet touched = (BitSet) right[pivot].clone();
      touched.or(below[pivot]);
      for (int i = touched.nextSetBit(0); i >= 0; i = touched.nextSetBit(i + 1)) {
        if (below[pivot].get(i)) {
          rows[i].or(right[pivot]);
          right[i].or(right[pivot]);
          right[i].clear(pivot);
        }
        if (right[pivot].get(i)) {
          below[i].or(below[pivot]);
          below[i].clear(pivot);
        }
        fill[i] = (right[i].cardinality() - 1L) * (below[i].cardinality() - 1L);
      }
    }
    return order;
  }

  /** Where the entry of two variables is kept. */
  public int slot(int row, int column) {
    int i = position[row];
    return Arrays.binarySearch(columns, starts[i], starts[i + 1], position[column]);
  }

  /** The multiplications in a factorisation and this many solutions. */
  public long operations(int solutions) {
    long count = (long) solutions * columns.length;
    for (int i = 0; i < order.length; i++) {
      for (int k = starts[i]; k < diagonals[i]; k++) {
        count += starts[columns[k] + 1] - diagonals[columns[k]];
      }
    }
    return count;
  }
}
