package org.ecoloop.numerics.linear;

import java.util.Arrays;

/**
 * The factors L D L' of a sparse symmetric matrix that need not be definite, with its inertia. The
 * caller fixes the pivots: unknowns are eliminated in their order, singly or in pairs. A pair is
 * what makes a zero diagonal safe, as that of an equation beside the variable that it determines.
 * For one thread; after the constructor nothing is allocated.
 */
public final class SparseLdl {
  private final int size;
  private final boolean[] opensPair;

  /** Each column holds its diagonal and then the rows below, ascending. */
  private final int[] starts;

  private final double[] values;
  private final double[] first;
  private final double[] second;
  private int[] rows;
  private int negatives;

  /**
   * Plans the elimination.
   *
   * @param opensPair by unknown, whether it is one pivot with the next
   * @param entryRows with the columns, the cells that can differ from zero, in either triangle
   */
  public SparseLdl(boolean[] opensPair, int[] entryRows, int[] entryColumns) {
    this.opensPair = opensPair.clone();
    size = opensPair.length;
    starts = new int[size + 1];
    int[] heads = new int[size + 2];
    for (int k = 0; k < entryRows.length; k++) {
      heads[Math.min(entryRows[k], entryColumns[k]) + 2]++;
    }
    Arrays.parallelPrefix(heads, Integer::sum);
    int[] given = new int[entryRows.length];
    for (int k = 0; k < entryRows.length; k++) {
      given[heads[Math.min(entryRows[k], entryColumns[k]) + 1]++] =
          Math.max(entryRows[k], entryColumns[k]);
    }
    rows = new int[given.length + 2 * size];
    fill(heads, given);
    values = new double[starts[size]];
    first = new double[size];
    second = new double[size];
  }

  /** A pivot's rows are its own and those of its children in the elimination tree. */
  private void fill(int[] heads, int[] given) {
    int[] child = new int[size];
    int[] sibling = new int[size];
    int[] seen = new int[size];
    int[] found = new int[size];
    Arrays.fill(child, -1);
    for (int pivot = 0; pivot < size; pivot += opensPair[pivot] ? 2 : 1) {
      int last = opensPair[pivot] ? pivot + 1 : pivot;
      int count = gather(given, heads[pivot], heads[last + 1], last, seen, found, 0);
      for (int column = pivot; column <= last; column++) {
        for (int each = child[column]; each >= 0; each = sibling[each]) {
          count = gather(rows, starts[each], starts[each + 1], last, seen, found, count);
        }
      }
      Arrays.sort(found, 0, count);
      for (int column = pivot; column <= last; column++) {
        int at = starts[column];
        if (at + count + 2 > rows.length) {
          rows = Arrays.copyOf(rows, 2 * (at + count + 2));
        }
        for (int row = column; row <= last; row++) {
          rows[at++] = row;
        }
        System.arraycopy(found, 0, rows, at, count);
        starts[column + 1] = at + count;
      }
      if (count > 0) {
        sibling[last] = child[found[0]];
        child[found[0]] = last;
      }
    }
  }

  private static int gather(
      int[] source, int from, int to, int last, int[] seen, int[] found, int known) {
    int count = known;
    for (int k = from; k < to; k++) {
      int row = source[k];
      if (row > last && seen[row] != last + 1) {
        seen[row] = last + 1;
        found[count++] = row;
      }
    }
    return count;
  }

  /** The place among the {@link #values} of a planned or diagonal cell. */
  public int place(int row, int column) {
    int at = starts[Math.min(row, column)];
    int wanted = Math.max(row, column);
    while (rows[at] != wanted) {
      at++;
    }
    return at;
  }

  /** The matrix to clear and fill before {@link #factorise}, which overwrites it. */
  public double[] values() {
    return values;
  }

  /** False if a pivot is zero or not finite. */
  public boolean factorise() {
    negatives = 0;
    for (int pivot = 0; pivot < size; pivot += opensPair[pivot] ? 2 : 1) {
      if (!(opensPair[pivot] ? eliminatePair(pivot) : eliminate(pivot))) {
        return false;
      }
    }
    return true;
  }

  /** How many eigenvalues of the factorised matrix are negative. */
  public int negatives() {
    return negatives;
  }

  private boolean eliminate(int pivot) {
    int from = starts[pivot] + 1;
    int count = starts[pivot + 1] - from;
    double inverse = 1 / values[from - 1];
    negatives += inverse < 0 ? 1 : 0;
    values[from - 1] = inverse;
    System.arraycopy(values, from, first, 0, count);
    for (int a = 0; a < count; a++) {
      double factor = first[a] * inverse;
      values[from + a] = factor;
      int at = starts[rows[from + a]];
      for (int b = a; b < count && factor != 0; b++) {
        while (rows[at] != rows[from + b]) {
          at++;
        }
        values[at++] -= factor * first[b];
      }
    }
    return inverse != 0 && Double.isFinite(inverse);
  }

  private boolean eliminatePair(int pivot) {
    int left = starts[pivot] + 2;
    int right = starts[pivot + 1] + 1;
    int count = starts[pivot + 2] - right;
    double scale = 1 / (values[left - 2] * values[right - 1] - values[left - 1] * values[left - 1]);
    negatives += scale < 0 ? 1 : values[left - 2] < 0 ? 2 : 0;
    double top = values[right - 1] * scale;
    double mixed = -values[left - 1] * scale;
    double bottom = values[left - 2] * scale;
    values[left - 2] = top;
    values[left - 1] = mixed;
    values[right - 1] = bottom;
    System.arraycopy(values, left, first, 0, count);
    System.arraycopy(values, right, second, 0, count);
    for (int a = 0; a < count; a++) {
      double one = top * first[a] + mixed * second[a];
      double other = mixed * first[a] + bottom * second[a];
      values[left + a] = one;
      values[right + a] = other;
      if (one != 0 || other != 0) {
        update(right, a, count, one, other);
      }
    }
    return scale != 0 && Double.isFinite(scale);
  }

  /** Takes multiples of a pair's two columns, whose rows start here, from one later column. */
  private void update(int start, int from, int count, double one, double other) {
    int column = rows[start + from];
    int at = starts[column];
    if (starts[column + 1] - at == count - from) {
      for (int b = from; b < count; b++) {
        values[at + b - from] -= one * first[b] + other * second[b];
      }
      return;
    }
    for (int b = from; b < count; b++) {
      while (rows[at] != rows[start + b]) {
        at++;
      }
      values[at++] -= one * first[b] + other * second[b];
    }
  }

  /** Replaces a right-hand side by the solution. */
  public void solve(double[] vector) {
    for (int pivot = 0; pivot < size; pivot += opensPair[pivot] ? 2 : 1) {
      int at = starts[pivot];
      int next = starts[pivot + 1];
      double one = vector[pivot];
      if (opensPair[pivot]) {
        double other = vector[pivot + 1];
        for (int k = at + 2, j = next + 1; k < next; k++, j++) {
          vector[rows[k]] -= values[k] * one + values[j] * other;
        }
        vector[pivot] = values[at] * one + values[at + 1] * other;
        vector[pivot + 1] = values[at + 1] * one + values[next] * other;
      } else {
        for (int k = at + 1; k < next; k++) {
          vector[rows[k]] -= values[k] * one;
        }
        vector[pivot] = values[at] * one;
      }
    }
    for (int column = size - 1; column >= 0; column--) {
      double sum = 0;
      for (int k = starts[column] + (opensPair[column] ? 2 : 1); k < starts[column + 1]; k++) {
        sum += values[k] * vector[rows[k]];
      }
      vector[column] -= sum;
    }
  }
}
