package org.ecoloop.simulation.random;

import java.util.function.DoubleUnaryOperator;
import org.ecoloop.equations.syntax.Family;
import org.hipparchus.special.Beta;
import org.hipparchus.special.Gamma;

/** The inverse of a family's distribution function. */
public final class Quantiles {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  private Quantiles() {}

  /**
   * The least value that is not exceeded with this chance; for 0 and 1, the ends of the family's
   * range. That of gamma, beta and the counts takes a search of some microseconds.
   *
   * @param x arguments that the family {@linkplain Family#accepts accepts}
   */
  public static double of(Family family, double[] x, double level) {
    if (level <= 0 || level >= 1) {
      return level <= 0 ? lowest(family, x) : highest(family, x);
    }
    return switch (family) {
      case WHITE -> StandardNormal.quantile(level);
      case NORMAL -> x[0] + x[1] * StandardNormal.quantile(level);
      case LOGNORMAL -> x[0] * Math.exp(x[1] * StandardNormal.quantile(level));
      case UNIFORM -> x[0] + (x[1] - x[0]) * level;
      case LOGUNIFORM -> x[0] * Math.pow(x[1] / x[0], level);
      case TRUNCNORMAL -> Math.max(x[2], Math.min(x[3], truncated(x, level)));
      case TRIANGULAR -> triangular(x[0], x[1], x[2], level);
      case GAMMA ->
          x[1] * least(value -> Gamma.regularizedGammaP(x[0], value), level, beyond(x[0]), false);
      case BETA -> least(value -> Beta.regularizedBeta(value, x[0], x[1]), level, 1, false);
      case EXPONENTIAL -> -x[0] * Math.log1p(-level);
      case POISSON ->
          least(count -> Gamma.regularizedGammaQ(count + 1, x[0]), level, beyond(x[0]), true);
      case BINOMIAL -> least(count -> binomial(x[0], x[1], count), level, Math.ceil(x[0]), true);
      case BERNOULLI -> level > 1 - x[0] ? 1 : 0;
    };
  }

  private static double lowest(Family family, double[] x) {
    return switch (family) {
      case WHITE, NORMAL -> -ENDLESS;
      case UNIFORM, LOGUNIFORM, TRIANGULAR -> x[0];
      case TRUNCNORMAL -> x[2];
      case LOGNORMAL, GAMMA, BETA, EXPONENTIAL, POISSON, BINOMIAL, BERNOULLI -> 0;
    };
  }

  private static double highest(Family family, double[] x) {
    return switch (family) {
      case WHITE, NORMAL, LOGNORMAL, GAMMA, EXPONENTIAL, POISSON -> ENDLESS;
      case UNIFORM, LOGUNIFORM -> x[1];
      case TRIANGULAR -> x[2];
      case TRUNCNORMAL -> x[3];
      case BETA, BERNOULLI -> 1;
      case BINOMIAL -> Math.ceil(x[0]);
    };
  }

  private static double truncated(double[] x, double level) {
    return x[1] == 0
        ? x[0]
        : x[0] + x[1] * StandardNormal.quantile(level, (x[2] - x[0]) / x[1], (x[3] - x[0]) / x[1]);
  }

  private static double triangular(double low, double mode, double high, double level) {
    double width = high - low;
    return level * width < mode - low
        ? low + Math.sqrt(level * width * (mode - low))
        : high - Math.sqrt((1 - level) * width * (high - mode));
  }

  /** A part of a trial is made with that chance, as in {@link Variates}. */
  private static double binomial(double trials, double chance, double count) {
    double whole = Math.floor(trials);
    if (whole < trials) {
      return (whole + 1 - trials) * binomial(whole, chance, count)
          + (trials - whole) * binomial(whole + 1, chance, count);
    }
    return count >= trials ? 1 : Beta.regularizedBeta(1 - chance, trials - count, count + 1);
  }

  /** Past every quantile of a distribution whose variance is its mean. */
  private static double beyond(double mean) {
    return Math.ceil(mean + 10 * Math.sqrt(mean) + 50);
  }

  /** Bisects whole numbers, or else the bits of a number, which finds a tiny one as exactly. */
  private static double least(DoubleUnaryOperator below, double level, double most, boolean whole) {
    long low = -1;
    long high = whole ? (long) most : Double.doubleToLongBits(most);
    while (low + 1 < high) {
      long middle = low + 1 + (high - low - 1) / 2;
      if (below.applyAsDouble(whole ? middle : Double.longBitsToDouble(middle)) >= level) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return whole ? high : Double.longBitsToDouble(high);
  }
}
