package org.ecoloop.analysis.uncertainty.study;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * The standard error of a statistic, from leaving out each of some consecutive groups of rows
 * (Künsch 1989). Unlike single rows, groups allow for a chain's neighbours being alike.
 */
public final class Jackknife {
  private static final int GROUPS = 16;

  /** How many such errors a 95% interval reaches to each side. */
  public static final double REACH =
      new TDistribution(GROUPS - 1).inverseCumulativeProbability(0.975);

  private Jackknife() {}

  /** NaN if there are fewer rows than groups. */
  public static double error(int[] rows, ToDoubleFunction<int[]> statistic) {
    if (rows.length < GROUPS) {
      return Double.NaN;
    }
    double[] estimates =
        IntStream.range(0, GROUPS)
            .mapToObj(
                group ->
                    IntStream.range(0, rows.length)
                        .filter(k -> (long) k * GROUPS / rows.length != group)
                        .map(k -> rows[k])
                        .toArray())
            .mapToDouble(statistic)
            .toArray();
    return Math.sqrt((GROUPS - 1) * StatUtils.populationVariance(estimates));
  }
}
