package org.ecoloop.analysis.loops.symbolic;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.ecoloop.numerics.exact.Budget;

/** The leading minors of a matrix of polynomials, by Laplace expansion over subsets of columns. */
final class LeadingMinors {
  private final BiFunction<Integer, Integer, SparsePolynomial> entries;
  private final Map<Integer, SparsePolynomial> byColumns =
      new HashMap<>(Map.of(0, SparsePolynomial.ONE));

  /** Takes the entry at a row and a column, both from 0. */
  LeadingMinors(BiFunction<Integer, Integer, SparsePolynomial> entries) {
    this.entries = entries;
  }

  /** Returns the determinant of the first {@code order} rows and columns, at most 30. */
  SparsePolynomial minor(int order, Budget budget) {
    return expand((1 << order) - 1, budget);
  }

  private SparsePolynomial expand(int columns, Budget budget) {
    SparsePolynomial minor = byColumns.get(columns);
    if (minor == null) {
      minor = SparsePolynomial.ZERO;
      int row = Integer.bitCount(columns) - 1;
      budget.spend(100);
      for (int rest = columns; rest != 0; rest &= rest - 1) {
        int column = Integer.numberOfTrailingZeros(rest);
        SparsePolynomial entry = entries.apply(row, column);
        if (entry.size() > 0) {
          int sign = Integer.bitCount(rest) % 2 == 1 ? 1 : -1;
          minor = minor.plusProduct(sign, entry, expand(columns ^ (1 << column), budget), budget);
        }
      }
      byColumns.put(columns, minor);
    }
    return minor;
  }
}
