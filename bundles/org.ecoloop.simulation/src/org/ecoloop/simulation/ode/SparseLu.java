package org.ecoloop.simulation.ode;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Solves with the matrix s I - J for a sparse J. The order of elimination (least degree first) and
 * the fill are found once. There is no pivoting, as in Sandu et al. (1996): a poor pivot shows as a
 * large error, and the shorter step that follows makes the diagonal dominant.
 */
final class SparseLu {
  private final int size;
  private final int[] order;
  private final int[] position;
  private final int[] starts;
  private final int[] diagonals;
  private final int[] columns;
  private final double[] factors;
  private final double[] work;
  private final long operations;

  /** The rows and columns of the entries of J; a negative column stands for none. */
  SparseLu(int size, int[] entryRows, int[] entryColumns) {
    this.size = size;
    order = eliminationOrder(size, entryRows, entryColumns);
    position = new int[size];
    BitSet[] rows = new BitSet[size];
    for (int k = 0; k < size; k++) {
      position[order[k]] = k;
      rows[k] = new BitSet();
      rows[k].set(k);
    }
    for (int k = 0; k < entryRows.length; k++) {
      if (entryColumns[k] >= 0) {
        rows[position[entryRows[k]]].set(position[entryColumns[k]]);
      }
    }
    starts = new int[size + 1];
    diagonals = new int[size];
    BitSet[] upper = new BitSet[size];
    long count = 0;
    for (int i = 0; i < size; i++) {
      diagonals[i] = starts[i];
      for (int j = rows[i].nextSetBit(0); j < i; j = rows[i].nextSetBit(j + 1)) {
        rows[i].or(upper[j]);
        count += starts[j + 1] - diagonals[j];
        diagonals[i]++;
      }
      upper[i] = (BitSet) rows[i].clone();
      upper[i].clear(0, i + 1);
      starts[i + 1] = starts[i] + rows[i].cardinality();
    }
    operations = count;
    columns = Arrays.stream(rows).flatMapToInt(BitSet::stream).toArray();
    factors = new double[columns.length];
    work = new double[size];
  }

  private static int[] eliminationOrder(int size, int[] entryRows, int[] entryColumns) {
    BitSet[] neighbours = new BitSet[size];
    Arrays.setAll(neighbours, i -> new BitSet());
    for (int k = 0; k < entryRows.length; k++) {
      if (entryColumns[k] >= 0) {
        neighbours[entryRows[k]].set(entryColumns[k]);
        neighbours[entryColumns[k]].set(entryRows[k]);
      }
    }
    int[] degrees = Arrays.stream(neighbours).mapToInt(BitSet::cardinality).toArray();
    int[] order = new int[size];
    for (int k = 0; k < size; k++) {
      int next = 0;
      for (int i = 1; i < size; i++) {
        next = degrees[i] < degrees[next] ? i : next;
      }
      order[k] = next;
      degrees[next] = Integer.MAX_VALUE;
      BitSet clique = neighbours[next];
      clique.clear(next);
      for (int i = clique.nextSetBit(0); i >= 0; i = clique.nextSetBit(i + 1)) {
        neighbours[i].or(clique);
        neighbours[i].clear(next);
        degrees[i] = neighbours[i].cardinality();
      }
    }
    return order;
  }

  /** The multiplications in a factorisation and this many solutions. */
  long operations(int solutions) {
    return operations + (long) solutions * columns.length;
  }

  /** Where an entry of J is kept. */
  int slot(int row, int column) {
    int i = position[row];
    return Arrays.binarySearch(columns, starts[i], starts[i + 1], position[column]);
  }

  /** Factorises for the entries of J, each with its slot; a negative slot stands for none. */
  void factorise(double shift, double[] entries, int[] slots) {
    Arrays.fill(factors, 0);
    for (int k = 0; k < slots.length; k++) {
      if (slots[k] >= 0) {
        factors[slots[k]] -= entries[k];
      }
    }
    for (int i = 0; i < size; i++) {
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        work[columns[k]] = factors[k];
      }
      work[i] += shift;
      for (int k = starts[i]; k < diagonals[i]; k++) {
        eliminate(columns[k]);
      }
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        factors[k] = work[columns[k]];
      }
      factors[diagonals[i]] = 1 / work[i];
    }
  }

  private void eliminate(int pivot) {
    double multiplier = work[pivot] * factors[diagonals[pivot]];
    work[pivot] = multiplier;
    if (multiplier != 0) {
      for (int k = diagonals[pivot] + 1; k < starts[pivot + 1]; k++) {
        work[columns[k]] -= multiplier * factors[k];
      }
    }
  }

  /** Replaces a right-hand side by the solution. */
  void solve(double[] vector) {
    for (int i = 0; i < size; i++) {
      work[i] = vector[order[i]] - dot(starts[i], diagonals[i]);
    }
    for (int i = size - 1; i >= 0; i--) {
      work[i] = (work[i] - dot(diagonals[i] + 1, starts[i + 1])) * factors[diagonals[i]];
      vector[order[i]] = work[i];
    }
  }

  private double dot(int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += factors[k] * work[columns[k]];
    }
    return sum;
  }
}
