package org.ecoloop.numerics.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.hipparchus.util.KthSelector;

/** Statistics of order, which suit outcomes that span many magnitudes. NaN values are left out. */
public final class Ranks {
  /** With fewer, no order is rare enough to be significant at 5%. */
  private static final int FEWEST_PAIRS = 5;

  private static final int VALUES_PER_PIVOT = 16;

  /** Spearman's coefficient with its two-sided p-value by the t approximation. */
  public record Correlation(double rho, double p, int pairs) {}

  private Ranks() {}

  public static double median(double... values) {
    return quantiles(values, 0.5)[0];
  }

  /**
   * The quantiles at levels from 0 to 1, interpolated as R does by default; NaN for no values.
   * Hipparchus selects the values, but its own interpolation gives NaN beside an infinite value,
   * such as a time never reached.
   */
  public static double[] quantiles(double[] values, double... levels) {
    double[] known = new double[values.length];
    int count = 0;
    for (double value : values) {
      known[count] = value;
      count += Double.isNaN(value) ? 0 : 1;
    }
    known = Arrays.copyOf(known, count);
    KthSelector order = new KthSelector();
    int[] pivots = new int[count / VALUES_PER_PIVOT];
    Arrays.fill(pivots, -1);
    double[] quantiles = new double[levels.length];
    for (int k = 0; k < levels.length; k++) {
      double place = levels[k] * (count - 1);
      double low = count == 0 ? Double.NaN : order.select(known, pivots, (int) place);
      double high = count == 0 ? Double.NaN : order.select(known, pivots, (int) Math.ceil(place));
      quantiles[k] = low == high ? low : (1 - place % 1) * low + place % 1 * high;
    }
    return quantiles;
  }

  /** NaN for too few pairs, or if either side is constant. Equal values share their mean rank. */
  public static Correlation correlation(double[] xs, double[] ys) {
    int[] pairs =
        IntStream.range(0, xs.length)
            .filter(i -> !Double.isNaN(xs[i]) && !Double.isNaN(ys[i]))
            .toArray();
    // Adding zero turns -0.0, which would be ranked apart, into 0.0.
    double[] a = IntStream.of(pairs).mapToDouble(i -> xs[i] + 0.0).toArray();
    double[] b = IntStream.of(pairs).mapToDouble(i -> ys[i] + 0.0).toArray();
    double rho =
        a.length < FEWEST_PAIRS ? Double.NaN : new SpearmansCorrelation().correlation(a, b);
    if (Double.isNaN(rho)) {
      return new Correlation(Double.NaN, Double.NaN, pairs.length);
    }
    int freedom = pairs.length - 2;
    double t = Math.abs(rho) * Math.sqrt(freedom / Math.max(Double.MIN_NORMAL, 1 - rho * rho));
    return new Correlation(
        rho, 2 * new TDistribution(freedom).cumulativeProbability(-t), pairs.length);
  }
}
