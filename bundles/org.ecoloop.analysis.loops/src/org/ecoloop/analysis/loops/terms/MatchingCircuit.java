package org.ecoloop.analysis.loops.terms;

import java.util.Arrays;
import org.ecoloop.numerics.exact.PrimeField;

/**
 * A straight-line program that sums, over the perfect matchings of a graph, the product of their
 * edge weights; with rows and columns as vertices, that is a permanent. Each instruction adds one
 * register, times the weight of an edge, to another.
 */
final class MatchingCircuit {
  private static final int RESULT = 1;

  private final int[] sources;
  private final int[] targets;
  private final int[] starts;
  private final int input;
  private final int[] values;

  /** The instructions of edge e lie in [starts[e], starts[e + 1]); {@code input} starts at 1. */
  MatchingCircuit(int[] sources, int[] targets, int[] starts, int input, int registers) {
    this.sources = sources;
    this.targets = targets;
    this.starts = starts;
    this.input = input;
    this.values = new int[registers];
  }

  /** Returns the cost of one pass. */
  long steps() {
    return starts[starts.length - 1] - starts[0] + 4L * starts.length;
  }

  /** Returns the sum in floating point, which is accurate when no weight is negative. */
  double sum(double[] weights) {
    double[] sums = new double[values.length];
    sums[input] = 1;
    for (int e = 0; e < weights.length; e++) {
      for (int a = starts[e]; a < starts[e + 1]; a++) {
        sums[targets[a]] += weights[e] * sums[sources[a]];
      }
    }
    return sums[RESULT];
  }

  /** Returns the sum modulo a prime. */
  long sum(long[] weights, PrimeField field) {
    reset(input);
    for (int e = 0; e < weights.length; e++) {
      apply(e, weights[e], sources, targets, field);
    }
    return values[RESULT];
  }

  /**
   * Returns the derivatives of the sum by the weights of the {@code wanted} edges, 0 for others.
   */
  long[] gradient(long[] weights, boolean[] wanted, PrimeField field) {
    int[][] before = new int[weights.length][];
    reset(input);
    for (int e = 0; e < weights.length; e++) {
      if (wanted[e]) {
        before[e] = new int[starts[e + 1] - starts[e]];
        for (int a = starts[e]; a < starts[e + 1]; a++) {
          before[e][a - starts[e]] = values[sources[a]];
        }
      }
      apply(e, weights[e], sources, targets, field);
    }
    long[] gradient = new long[weights.length];
    reset(RESULT);
    for (int e = weights.length - 1; e >= 0; e--) {
      for (int a = starts[e]; wanted[e] && a < starts[e + 1]; a++) {
        gradient[e] += field.multiply(before[e][a - starts[e]], values[targets[a]]);
      }
      gradient[e] = field.reduce(gradient[e]);
      apply(e, weights[e], targets, sources, field);
    }
    return gradient;
  }

  private void reset(int unit) {
    Arrays.fill(values, 0);
    values[unit] = 1;
  }

  private void apply(int edge, long weight, int[] from, int[] to, PrimeField field) {
    int end = starts[edge + 1];
    if (weight == 1) {
      for (int a = starts[edge]; a < end; a++) {
        values[to[a]] = (int) field.add(values[to[a]], values[from[a]]);
      }
    } else if (weight != 0) {
      for (int a = starts[edge]; a < end; a++) {
        values[to[a]] = (int) field.add(values[to[a]], field.multiply(weight, values[from[a]]));
      }
    }
  }
}
