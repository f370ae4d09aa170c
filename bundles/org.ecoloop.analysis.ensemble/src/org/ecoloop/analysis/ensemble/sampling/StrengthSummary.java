package org.ecoloop.analysis.ensemble.sampling;

import java.util.Arrays;
import org.ecoloop.numerics.statistics.Ranks;

/**
 * A link's signed strength over some draws. The mean and the quantiles are those of the draws that
 * hold the link, and NaN if none does.
 *
 * @param low the 5% quantile
 * @param high the 95% quantile
 */
public record StrengthSummary(
    Share present, Estimate mean, double low, double median, double high) {

  /** Summarises strengths in which zero stands for an absent link. */
  public static StrengthSummary of(double[] strengths) {
    double[] held = held(strengths);
    double[] quantiles = Ranks.quantiles(held, 0.05, 0.5, 0.95);
    return new StrengthSummary(
        new Share(held.length, strengths.length),
        mean(held),
        quantiles[0],
        quantiles[1],
        quantiles[2]);
  }

  /** The mean of the strengths other than zero. */
  public static Estimate mean(double[] strengths) {
    double[] held = held(strengths);
    double origin = held.length == 0 ? Double.NaN : held[0];
    double sum = 0;
    double squares = 0;
    for (double strength : held) {
      sum += strength - origin;
      squares += (strength - origin) * (strength - origin);
    }
    double variance = (squares - sum * sum / held.length) / (held.length - 1);
    return new Estimate(origin + sum / held.length, Math.sqrt(variance / held.length));
  }

  private static double[] held(double[] strengths) {
    double[] held = new double[strengths.length];
    int count = 0;
    for (double strength : strengths) {
      if (strength != 0) {
        held[count++] = strength;
      }
    }
    return Arrays.copyOf(held, count);
  }
}
