package org.ecoloop.analysis.loops.cycles;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.numerics.exact.Budget;

/**
 * Counts the routes through a small, dense corridor without visiting them: partial routes that have
 * covered the same variables and end on the same one are merged (Held and Karp 1962).
 */
final class SubsetCount {
  /** The most variables between start and end; the table then takes 80 MB. */
  static final int MOST_VARIABLES = 19;

  private SubsetCount() {}

  /** Returns the cost of {@link #count}. */
  static long steps(PathSubgraph corridor) {
    long links = 0;
    for (int v = 0; v <= corridor.start(); v++) {
      links += corridor.next(v).length + 2;
    }
    return (links << corridor.start()) / 2;
  }

  /** Adds the corridor's routes to {@code tally} and returns it. */
  static RouteCounts count(PathSubgraph corridor, RouteCounts tally, Budget budget) {
    budget.spend(steps(corridor));
    long[] table = new long[corridor.start() << corridor.start()];
    long[] all = sum(corridor, table, sign -> 1, budget);
    long[] net = sum(corridor, table, sign -> sign % SignMatrix.UNKNOWN, budget);
    boolean anyUnknown = false;
    for (int v = 0; v <= corridor.start(); v++) {
      anyUnknown |= Arrays.stream(corridor.signs(v)).anyMatch(sign -> sign == SignMatrix.UNKNOWN);
    }
    long[] known = anyUnknown ? sum(corridor, table, sign -> sign & 1, budget) : all;
    for (int length = 1; length < all.length; length++) {
      tally.add(length, 1, (known[length] + net[length]) / 2);
      tally.add(length, -1, (known[length] - net[length]) / 2);
      tally.add(length, SignMatrix.UNKNOWN, all[length] - known[length]);
    }
    return tally;
  }

  /** Returns, by length, the sum over the routes of the product of their links' weights. */
  private static long[] sum(
      PathSubgraph corridor, long[] table, IntUnaryOperator weight, Budget budget) {
    int inner = corridor.start();
    int[][] weights = new int[inner + 1][];
    Arrays.setAll(weights, v -> Arrays.stream(corridor.signs(v)).map(weight).toArray());
    long[] sums = new long[inner + 2];
    Arrays.fill(table, 0);
    for (int covered = 0; covered < 1 << inner; covered++) {
      if (covered % 4096 == 0) {
        budget.spend(0);
      }
      for (int rest = covered == 0 ? 1 << inner : covered; rest != 0; rest &= rest - 1) {
        int v = Integer.numberOfTrailingZeros(rest);
        long routes = covered == 0 ? 1 : table[covered * inner + v];
        int[] next = corridor.next(v);
        for (int k = 0; k < next.length && routes != 0; k++) {
          if (next[k] == corridor.end()) {
            sums[Integer.bitCount(covered) + 1] += routes * weights[v][k];
          } else if ((covered >> next[k] & 1) == 0) {
            table[(covered | 1 << next[k]) * inner + next[k]] += routes * weights[v][k];
          }
        }
      }
    }
    return sums;
  }
}
