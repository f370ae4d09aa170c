package org.ecoloop.analysis.uncertainty.sensitivity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecoloop.numerics.statistics.Ranks;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * The first-order index Var(E[y | x]) / Var(y) from given draws, which may be correlated. The draws
 * are cut into slices of x (Plischke, Borgonovo and Smith 2013), and the scatter round a line in
 * each slice is what knowing x would leave.
 */
final class CorrelationRatio {
  private final double[] xs;
  private final double[] ys;
  private final double[] cuts;

  CorrelationRatio(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
    int slices = (int) Math.ceil(2 * Math.cbrt(xs.length));
    double[] levels = IntStream.range(1, slices).mapToDouble(k -> k / (double) slices).toArray();
    cuts = Arrays.stream(Ranks.quantiles(xs, levels)).distinct().toArray();
  }

  double of(int[] rows) {
    SimpleRegression all = new SimpleRegression();
    SimpleRegression[] slices = new SimpleRegression[cuts.length + 1];
    Arrays.setAll(slices, k -> new SimpleRegression());
    for (int row : rows) {
      int found = Arrays.binarySearch(cuts, xs[row]);
      slices[found < 0 ? -found - 1 : found].addData(xs[row], ys[row]);
      all.addData(xs[row], ys[row]);
    }
    double squares = 0;
    long freedom = 0;
    for (SimpleRegression slice : slices) {
      if (slice.getN() > 1) {
        boolean sloped = slice.getXSumSquares() > 0;
        squares += sloped ? slice.getSumSquaredErrors() : slice.getTotalSumSquares();
        freedom += slice.getN() - (sloped ? 2 : 1);
      }
    }
    return 1 - squares / freedom / (all.getTotalSumSquares() / (rows.length - 1));
  }
}
