package org.ecoloop.checks.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ecoloop.model.Numbers;
import org.ecoloop.numerics.linear.DenseLu;
import org.ecoloop.numerics.linear.Eigenvalues;
import org.ecoloop.numerics.linear.SparseLu;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.SchurTransformer;

/** Times each kernel of our own beside its counterpart in Hipparchus, in processor time. */
public final class NumericsBenchmark {
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();
  private static final long ROUND_NANOSECONDS = 100_000_000;
  private static final int ROUNDS = 6;

  private NumericsBenchmark() {}

  public static void main(String[] arguments) {
    SplittableRandom random = new SplittableRandom(1);
    for (int n : new int[] {3, 10, 50}) {
      double[][] matrix = new double[n][];
      Arrays.setAll(matrix, i -> random.doubles(n, -1, 1).toArray());
      DenseLu lu = new DenseLu(n);
      compare("Dense LU and solve, n = " + n, () -> solve(lu, matrix), () -> library(matrix));
      compare(
          "Eigenvalues, n = " + n,
          () -> Eigenvalues.of(matrix),
          () -> new SchurTransformer(new Array2DRowRealMatrix(matrix, false)).getT());
    }
    sparse(200, 800, random);
  }

  private static double[] solve(DenseLu lu, double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      System.arraycopy(matrix[i], 0, lu.matrix()[i], 0, matrix.length);
    }
    double[] vector = matrix[0].clone();
    lu.factorise(matrix.length);
    lu.solve(vector);
    return vector;
  }

  private static Object library(double[][] matrix) {
    return new LUDecomposition(new Array2DRowRealMatrix(matrix, false))
        .getSolver()
        .solve(new ArrayRealVector(matrix[0]));
  }

  private static void sparse(int n, int links, SplittableRandom random) {
    int[] rows = random.ints(links, 0, n).toArray();
    int[] columns = random.ints(links, 0, n).toArray();
    double[] entries = random.doubles(links, -1, 1).toArray();
    double shift = 5;
    SparseLu lu = new SparseLu(n, rows, columns);
    int[] slots = IntStream.range(0, links).map(k -> lu.slot(rows[k], columns[k])).toArray();
    double[][] dense = new double[n][n];
    IntStream.range(0, n).forEach(i -> dense[i][i] = shift);
    IntStream.range(0, links).forEach(k -> dense[rows[k]][columns[k]] -= entries[k]);
    compare(
        "Sparse LU and solve, n = " + n + ", " + links + " entries",
        () -> {
          double[] vector = dense[0].clone();
          lu.factorise(shift, entries, slots);
          lu.solve(vector);
          return vector;
        },
        () -> library(dense));
  }

  private static void compare(String label, Supplier<?> ours, Supplier<?> library) {
    Timing.note(label, microseconds(ours) + ", Hipparchus " + microseconds(library));
  }

  /** The best of some rounds, of which the first warm up. */
  private static String microseconds(Supplier<?> work) {
    double best = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      long start = CLOCK.getCurrentThreadCpuTime();
      long spent = 0;
      long calls = 0;
      for (; spent < ROUND_NANOSECONDS; spent = CLOCK.getCurrentThreadCpuTime() - start) {
        for (long end = 2 * calls + 1; calls < end; calls++) {
          Timing.sink = work.get();
        }
      }
      best = Math.min(best, spent / 1e3 / calls);
    }
    return Numbers.format(best, 3) + " µs";
  }
}
