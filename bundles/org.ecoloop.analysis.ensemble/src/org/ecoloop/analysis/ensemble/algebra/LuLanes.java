package org.ecoloop.analysis.ensemble.algebra;

import org.ecoloop.numerics.linear.Elimination;

/**
 * Carries out one sparse {@link Elimination} on many matrices, side by side in {@link Lanes}. The
 * pivots are fixed beforehand, so the lanes never branch; {@link #isSound} tells afterwards which
 * lanes they did not suit.
 *
 * <p>The caller owns the storage: {@link #rows()} rows, with cell (i, j) in row {@link #slot}.
 */
public final class LuLanes {
  /** Bounds the length of a lane's vector of multipliers, and with it the digits lost. */
  private static final double MAX_MULTIPLIER = 1e5;

  private final Elimination plan;
  private final int[] order;
  private final int[] starts;
  private final int[] diagonals;
  private final int[] columns;

  /** The row that sums the squared multipliers. */
  private final int growth;

  /** Plans for the cells in these rows and columns, and a full diagonal. */
  public LuLanes(int size, int[] cellRows, int[] cellColumns) {
    plan = Elimination.plan(size, cellRows, cellColumns);
    order = plan.order();
    starts = plan.starts();
    diagonals = plan.diagonals();
    columns = plan.columns();
    growth = columns.length;
  }

  /** How many rows of storage the factors take. */
  public int rows() {
    return growth + 1;
  }

  /** Roughly how many multiplications one factorisation takes. */
  public long operations() {
    return plan.operations(1);
  }

  /** The storage row of a cell of the pattern. */
  public int slot(int row, int column) {
    return plan.slot(row, column);
  }

  /** Sets all cells to zero. */
  public void clear(double[][] cells, int count) {
    for (int slot = 0; slot < rows(); slot++) {
      Lanes.fill(cells[slot], 0, count);
    }
  }

  /** Factors in place, leaving the reciprocals of the pivots on the diagonal. */
  public void factor(double[][] cells, int count) {
    for (int i = 0; i < order.length; i++) {
      for (int k = starts[i]; k < diagonals[i]; k++) {
        int pivot = columns[k];
        Lanes.multiply(cells[k], cells[k], cells[diagonals[pivot]], count);
        Lanes.addProduct(cells[growth], cells[k], cells[k], count);
        int target = k;
        for (int source = diagonals[pivot] + 1; source < starts[pivot + 1]; source++) {
          while (columns[target] < columns[source]) {
            target++;
          }
          Lanes.subtractProduct(cells[target], cells[k], cells[source], count);
        }
      }
      Lanes.invert(cells[diagonals[i]], count);
    }
  }

  /** Whether the factors of a lane can be trusted. */
  public boolean isSound(double[][] cells, int lane) {
    return cells[growth][lane] < MAX_MULTIPLIER * MAX_MULTIPLIER;
  }

  /** Whether the factors of a lane have a negative determinant. */
  public boolean hasNegativeDeterminant(double[][] cells, int lane) {
    long signs = 0;
    for (int pivot : diagonals) {
      signs ^= Double.doubleToRawLongBits(cells[pivot][lane]);
    }
    return signs < 0;
  }

  /**
   * Solves in place. Only rows of x marked {@code live} are read; the others stand for zero, and
   * those still unmarked at the end are zero for all strengths.
   */
  public void solve(double[][] cells, double[][] x, boolean[] live, int count) {
    for (int i = 0; i < order.length; i++) {
      substitute(cells, x, live, order[i], starts[i], diagonals[i], count);
    }
    for (int i = order.length - 1; i >= 0; i--) {
      substitute(cells, x, live, order[i], diagonals[i] + 1, starts[i + 1], count);
      if (live[order[i]]) {
        Lanes.multiply(x[order[i]], x[order[i]], cells[diagonals[i]], count);
      }
    }
  }

  private void substitute(
      double[][] cells, double[][] x, boolean[] live, int row, int from, int to, int count) {
    for (int slot = from; slot < to; slot++) {
      int known = order[columns[slot]];
      if (live[known] && live[row]) {
        Lanes.subtractProduct(x[row], cells[slot], x[known], count);
      } else if (live[known]) {
        live[row] = true;
        Lanes.negatedProduct(x[row], cells[slot], x[known], count);
      }
    }
  }
}
