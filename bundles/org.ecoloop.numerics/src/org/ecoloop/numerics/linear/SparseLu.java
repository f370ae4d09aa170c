package org.ecoloop.numerics.linear;

import java.util.Arrays;

/**
 * Solves with the matrix s I - J for a sparse J. There is no pivoting, as in Sandu et al. (1996): a
 * poor pivot shows as a large error, and a larger s makes the diagonal dominant.
 */
public final class SparseLu {
  private final Elimination plan;
  private final int size;
  private final int[] order;
  private final int[] starts;
  private final int[] diagonals;
  private final int[] columns;
  private final double[] factors;
  private final double[] work;

  /** The rows and columns of the entries of J; a negative column stands for none. */
  public SparseLu(int size, int[] entryRows, int[] entryColumns) {
    this.size = size;
    plan = Elimination.plan(size, entryRows, entryColumns);
    order = plan.order();
    starts = plan.starts();
    diagonals = plan.diagonals();
    columns = plan.columns();
    factors = new double[columns.length];
    work = new double[size];
  }

  /** The multiplications in a factorisation and this many solutions. */
  public long operations(int solutions) {
    return plan.operations(solutions);
  }

  /** Where an entry of J is kept. */
  public int slot(int row, int column) {
    return plan.slot(row, column);
  }

  /** Factorises for the entries of J, each with its slot; a negative slot stands for none. */
  public void factorise(double shift, double[] entries, int[] slots) {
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
  public void solve(double[] vector) {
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
