package org.ecoloop.analysis.hessian;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.equations.syntax.Expression;
import org.ecoloop.equations.syntax.SyntaxException;
import org.ecoloop.model.Names;

/**
 * A small model's Hessian and leading minors in symbols.
 *
 * @param abbreviations the entries that the minors use by name, where that keeps them short
 */
record SymbolicHessian(
    Polynomial[][] matrix, Map<String, Polynomial> abbreviations, List<Polynomial> minors) {
  static final int MOST_VARIABLES = 8;

  private static final int MOST_TERMS_IN_FULL = 8;

  /** Empty if the model is too large or a formula too long. */
  static Optional<SymbolicHessian> of(ScalarFunction scalar) {
    if (scalar.size() > MOST_VARIABLES) {
      return Optional.empty();
    }
    try {
      Polynomial[][] matrix = entries(scalar.function(), scalar.size());
      return Optional.of(inFull(matrix).orElseGet(() -> abbreviated(matrix, scalar.dynamics())));
    } catch (Polynomial.TooLongException | SyntaxException e) {
      return Optional.empty();
    }
  }

  private static Polynomial[][] entries(VectorFunction function, int size) {
    Polynomial[][] matrix = new Polynomial[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        Polynomial sum = Polynomial.ZERO;
        for (int output = 0; output < function.size(); output++) {
          Expression term =
              function.derivative(output, i, j).orElseThrow(Polynomial.TooLongException::new);
          sum = sum.plus(Polynomial.of(term));
        }
        matrix[i][j] = sum;
        matrix[j][i] = sum;
      }
    }
    return matrix;
  }

  private static Optional<SymbolicHessian> inFull(Polynomial[][] matrix) {
    try {
      return Optional.of(new SymbolicHessian(matrix, Map.of(), minors(matrix)))
          .filter(
              full -> full.minors().stream().allMatch(minor -> minor.size() <= MOST_TERMS_IN_FULL));
    } catch (Polynomial.TooLongException e) {
      return Optional.empty();
    }
  }

  private static SymbolicHessian abbreviated(Polynomial[][] matrix, Dynamics dynamics) {
    Set<String> taken = new HashSet<>(dynamics.symbols());
    taken.addAll(dynamics.parameters());
    Map<String, Polynomial> names = new LinkedHashMap<>();
    Polynomial[][] brief = new Polynomial[matrix.length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = i; j < matrix.length; j++) {
        brief[i][j] = matrix[i][j];
        if (matrix[i][j].size() > 1) {
          String name =
              Names.unique(
                  "H_" + dynamics.symbols().get(i) + dynamics.symbols().get(j), "_", taken);
          taken.add(name);
          names.put(name, matrix[i][j]);
          brief[i][j] = Polynomial.factor(name);
        }
        brief[j][i] = brief[i][j];
      }
    }
    return new SymbolicHessian(matrix, names, minors(brief));
  }

  /** Laplace's expansion along the last row, with one determinant for each set of columns. */
  private static List<Polynomial> minors(Polynomial[][] matrix) {
    Polynomial[] byColumns = new Polynomial[1 << matrix.length];
    byColumns[0] = Polynomial.ONE;
    for (int columns = 1; columns < byColumns.length; columns++) {
      Polynomial[] row = matrix[Integer.bitCount(columns) - 1];
      Polynomial sum = Polynomial.ZERO;
      for (int j = 0; j < matrix.length; j++) {
        if ((columns >> j & 1) == 1) {
          Polynomial term = row[j].times(byColumns[columns ^ 1 << j]);
          sum = sum.plus(Integer.bitCount(columns >> j + 1) % 2 == 0 ? term : term.negate());
        }
      }
      byColumns[columns] = sum;
    }
    return IntStream.rangeClosed(1, matrix.length).mapToObj(k -> byColumns[(1 << k) - 1]).toList();
  }
}
