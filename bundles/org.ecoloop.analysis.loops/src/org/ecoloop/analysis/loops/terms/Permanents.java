package org.ecoloop.analysis.loops.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.numerics.exact.Budget;
import org.ecoloop.numerics.exact.ChineseRemainders;
import org.ecoloop.numerics.exact.PrimeField;

/**
 * Permanents of the 0/1 pattern |A| of one strong component. Row i is vertex i of a bipartite graph
 * and column j is vertex n + j.
 */
final class Permanents {
  private Permanents() {}

  /** Returns per |A|. */
  static BigInteger of(SignMatrix signs, Budget budget) {
    List<int[]> edges = edges(signs, false, 2, budget);
    MatchingCircuit circuit = CircuitBuilder.build(2 * signs.size(), edges, 2, budget);
    long[] weights = new long[edges.size()];
    Arrays.fill(weights, 1);
    return ChineseRemainders.solve(
        bregmanBits(signs, false),
        circuit.steps(),
        budget,
        field -> new long[] {circuit.sum(weights, field)})[0];
  }

  /** Returns the coefficients of per(xI + |A|), highest power first. */
  static BigInteger[] polynomial(SignMatrix signs, Budget budget) {
    int n = signs.size();
    List<int[]> edges = edges(signs, true, 2 * n, budget);
    MatchingCircuit circuit = CircuitBuilder.build(2 * n, edges, 2 * n, budget);
    return ChineseRemainders.solve(
        bregmanBits(signs, true) + n,
        (n + 1) * circuit.steps(),
        budget,
        field -> {
          long[] values = new long[n + 1];
          long[] weights = new long[edges.size()];
          for (int x = 0; x <= n; x++) {
            budget.spend(0);
            for (int e = 0; e < weights.length; e++) {
              int row = edges.get(e)[0];
              int column = edges.get(e)[1] - n;
              weights[e] = (signs.sign(row, column) == 0 ? 0 : 1) + (row == column ? x : 0);
            }
            values[x] = circuit.sum(weights, field);
          }
          return interpolate(values, field);
        });
  }

  /**
   * Returns at [i][j] the permanent without row j and column i. A spare column may take any row and
   * a spare row any column; with the first held to row j, one gradient gives all i.
   */
  static BigInteger[][] minors(SignMatrix signs, Budget budget) {
    int n = signs.size();
    int[] spare = new int[2 * n];
    List<int[]> edges = withSpares(edges(signs, false, 12 * n, budget), n, spare);
    MatchingCircuit circuit = CircuitBuilder.build(2 * n + 2, edges, 6 * n, budget);
    boolean[] wanted = new boolean[edges.size()];
    long[] weights = new long[edges.size()];
    Arrays.fill(weights, 1);
    for (int v = 0; v < n; v++) {
      weights[spare[v]] = 0;
      wanted[spare[n + v]] = true;
    }
    BigInteger[] cells =
        ChineseRemainders.solve(
            bregmanBits(signs, false),
            2 * n * circuit.steps(),
            budget,
            field -> {
              long[] residues = new long[n * n];
              for (int j = 0; j < n; j++) {
                budget.spend(0);
                weights[spare[j]] = 1;
                long[] gradient = circuit.gradient(weights, wanted, field);
                weights[spare[j]] = 0;
                for (int i = 0; i < n; i++) {
                  residues[i * n + j] = gradient[spare[n + i]];
                }
              }
              return residues;
            });
    BigInteger[][] minors = new BigInteger[n][];
    Arrays.setAll(minors, i -> Arrays.copyOfRange(cells, i * n, (i + 1) * n));
    return minors;
  }

  /** Puts each vertex's edge to its spare after its last edge, and notes where in {@code spare}. */
  private static List<int[]> withSpares(List<int[]> edges, int n, int[] spare) {
    int[] waiting = new int[2 * n];
    edges.stream().flatMapToInt(Arrays::stream).forEach(vertex -> waiting[vertex]++);
    List<int[]> extended = new ArrayList<>();
    for (int[] edge : edges) {
      extended.add(edge);
      for (int vertex : edge) {
        waiting[vertex]--;
        if (waiting[vertex] == 0) {
          spare[vertex] = extended.size();
          extended.add(new int[] {vertex, vertex < n ? 2 * n : 2 * n + 1});
        }
      }
    }
    return extended;
  }

  private static List<int[]> edges(SignMatrix signs, boolean diagonal, int passes, Budget budget) {
    int n = signs.size();
    List<int[]> edges = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        if (signs.sign(i, j) != 0 || diagonal && i == j) {
          edges.add(new int[] {i, n + j});
        }
      }
    }
    EdgeOrder.sort(2 * n, edges, passes, budget);
    return edges;
  }

  /** Bregman's bound: a row with r entries multiplies the permanent by at most (r!)^(1/r). */
  private static double bregmanBits(SignMatrix signs, boolean diagonal) {
    double nats = 0;
    for (int i = 0; i < signs.size(); i++) {
      int entries = signs.causes(i).length + (diagonal && signs.sign(i, i) == 0 ? 1 : 0);
      for (int factor = 2; factor <= entries; factor++) {
        nats += Math.log(factor) / entries;
      }
    }
    return nats / Math.log(2);
  }

  /** Newton's interpolation through (0, values[0]), (1, values[1]), ...; highest power first. */
  private static long[] interpolate(long[] values, PrimeField field) {
    int n = values.length - 1;
    for (int order = 1; order <= n; order++) {
      long inverse = field.invert(order);
      for (int x = n; x >= order; x--) {
        values[x] = field.multiply(field.reduce(values[x] - values[x - 1]), inverse);
      }
    }
    long[] coefficients = new long[n + 1];
    coefficients[0] = values[n];
    for (int x = n - 1; x >= 0; x--) {
      coefficients[n - x] = values[x];
      for (int k = n - x; k > 0; k--) {
        coefficients[k] = field.reduce(coefficients[k] - x * coefficients[k - 1]);
      }
    }
    return coefficients;
  }
}
