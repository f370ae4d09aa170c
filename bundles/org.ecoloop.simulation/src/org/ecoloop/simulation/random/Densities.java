package org.ecoloop.simulation.random;

import org.ecoloop.equations.syntax.Family;
import org.hipparchus.special.Beta;
import org.hipparchus.special.Gamma;

/** The density of a family or, for counts, the chance of a value. */
public final class Densities {
  private static final double NEVER = Double.NEGATIVE_INFINITY;
  private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

  private Densities() {}

  /**
   * The logarithm, with all constants; minus infinity where the value cannot occur. The formula of
   * a count is continued between whole numbers.
   *
   * @param x arguments that the family {@linkplain Family#accepts accepts}
   */
  public static double log(Family family, double[] x, double value) {
    if (!(value >= Quantiles.of(family, x, 0) && value <= Quantiles.of(family, x, 1))) {
      return NEVER;
    }
    return switch (family) {
      case WHITE -> normal(value, 1);
      case NORMAL -> normal(value - x[0], x[1]);
      case LOGNORMAL -> value > 0 ? normal(Math.log(value / x[0]), x[1]) - Math.log(value) : NEVER;
      case UNIFORM -> -Math.log(x[1] - x[0]);
      case LOGUNIFORM -> -Math.log(value * Math.log(x[1] / x[0]));
      case TRUNCNORMAL ->
          normal(value - x[0], x[1])
              - StandardNormal.logBetween((x[2] - x[0]) / x[1], (x[3] - x[0]) / x[1]);
      case TRIANGULAR -> Math.log(2 * height(x, value) / (x[2] - x[0]));
      case GAMMA ->
          power(value / x[1], x[0] - 1) - value / x[1] - Gamma.logGamma(x[0]) - Math.log(x[1]);
      case BETA -> power(value, x[0] - 1) + power(1 - value, x[1] - 1) - Beta.logBeta(x[0], x[1]);
      case EXPONENTIAL -> x[0] == 0 ? -NEVER : -value / x[0] - Math.log(x[0]);
      case POISSON -> power(x[0], value) - x[0] - Gamma.logGamma(value + 1);
      case BINOMIAL -> binomial(x[0], x[1], value);
      case BERNOULLI -> power(x[0], value) + power(1 - x[0], 1 - value);
    };
  }

  private static double normal(double deviation, double sd) {
    if (sd == 0) {
      return deviation == 0 ? -NEVER : NEVER;
    }
    double z = deviation / sd;
    return -z * z / 2 - Math.log(sd) - LOG_ROOT_TWO_PI;
  }

  private static double height(double[] x, double value) {
    if (value == x[1]) {
      return 1;
    }
    return value < x[1] ? (value - x[0]) / (x[1] - x[0]) : (x[2] - value) / (x[2] - x[1]);
  }

  private static double binomial(double trials, double chance, double count) {
    double ways = -Math.log(trials + 1) - Beta.logBeta(count + 1, trials - count + 1);
    return count > trials ? NEVER : ways + power(chance, count) + power(1 - chance, trials - count);
  }

  /** The logarithm of a power, with 0^0 = 1. */
  private static double power(double base, double exponent) {
    return exponent == 0 ? 0 : exponent * Math.log(base);
  }
}
