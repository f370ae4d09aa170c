package org.ecoloop.analysis.fit.posterior;

import java.util.Arrays;
import org.ecoloop.equations.syntax.Family;
import org.ecoloop.simulation.random.Quantiles;

/**
 * The split R-hat and the bulk effective sample size of one quantity, both of its normal scores
 * (Vehtari, Gelman, Simpson, Carpenter and Buerkner 2021).
 */
public record Mixing(double rHat, double effective) {
  private static final double[] STANDARD = {0, 1};
  private static final int MOST_LAGS = 400;

  /** Of chains of equal length, each with at least four draws. */
  public static Mixing of(double[][] chains) {
    int length = chains[0].length / 2;
    double[][] halves = scores(chains, length);
    double[] means = Arrays.stream(halves).mapToDouble(Mixing::mean).toArray();
    for (int h = 0; h < halves.length; h++) {
      for (int i = 0; i < length; i++) {
        halves[h][i] -= means[h];
      }
    }
    double grand = mean(means);
    double between =
        Arrays.stream(means).map(each -> (each - grand) * (each - grand)).sum()
            / (means.length - 1);
    double within = autocovariance(halves, 0) * length / (length - 1);
    double pooled = within * (length - 1) / length + between;
    if (!(within > 1e-20)) {
      return new Mixing(Double.POSITIVE_INFINITY, 1);
    }
    // Geyer's sums of pairs, while they are positive and made to fall.
    double time = -1;
    double pair = Double.POSITIVE_INFINITY;
    int lag = 0;
    for (; lag + 1 < Math.min(length, MOST_LAGS) && pair > 0; lag += 2) {
      double both = autocovariance(halves, lag) + autocovariance(halves, lag + 1);
      pair = Math.min(pair, 2 - (2 * within - both) / pooled);
      time += 2 * Math.max(0, pair);
    }
    time += Math.max(0, pair) * (length - lag) / 2;
    return new Mixing(Math.sqrt(pooled / within), halves.length * length / Math.max(1, time));
  }

  /** The halves of the chains, with each value replaced by the normal quantile of its rank. */
  private static double[][] scores(double[][] chains, int length) {
    double[] sorted = Arrays.stream(chains).flatMapToDouble(Arrays::stream).sorted().toArray();
    double[] scores = new double[sorted.length];
    for (int first = 0; first < sorted.length; ) {
      int end = first + 1;
      while (end < sorted.length && sorted[end] == sorted[first]) {
        end++;
      }
      double level = ((first + end + 1) / 2.0 - 0.375) / (sorted.length + 0.25);
      Arrays.fill(scores, first, end, Quantiles.of(Family.NORMAL, STANDARD, level));
      first = end;
    }
    double[][] halves = new double[2 * chains.length][length];
    for (int h = 0; h < halves.length; h++) {
      double[] chain = chains[h / 2];
      int offset = h % 2 * length;
      Arrays.setAll(halves[h], i -> scores[Arrays.binarySearch(sorted, chain[offset + i])]);
    }
    return halves;
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double autocovariance(double[][] halves, int lag) {
    double sum = 0;
    for (double[] half : halves) {
      for (int i = lag; i < half.length; i++) {
        sum += half[i] * half[i - lag];
      }
    }
    return sum / halves.length / halves[0].length;
  }
}
