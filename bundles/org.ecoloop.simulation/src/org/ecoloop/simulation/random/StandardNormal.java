package org.ecoloop.simulation.random;

import org.hipparchus.special.Erf;

/** The standard normal distribution, in logarithms, which keep their digits far out in a tail. */
final class StandardNormal {
  private static final double ROOT_TWO = Math.sqrt(2);
  private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

  /** Beyond this many standard deviations, Laplace's continued fraction is exact in 40 terms. */
  private static final double FAR = 5;

  private static final int TERMS = 40;
  private static final double RARE = 1e-4;
  private static final int NEWTON_STEPS = 6;

  private StandardNormal() {}

  static double quantile(double level) {
    if (level > 0.5) {
      return -quantile(1 - level);
    }
    return level > RARE ? ROOT_TWO * Erf.erfInv(2 * level - 1) : ofLog(Math.log(level));
  }

  /** The quantile of the distribution that is cut off outside two bounds. */
  static double quantile(double level, double low, double high) {
    if (low + high > 0) {
      return -quantile(1 - level, -high, -low);
    }
    double top = logBelow(high);
    return ofLog(top + Math.log(level + (1 - level) * Math.exp(logBelow(low) - top)));
  }

  static double logBetween(double low, double high) {
    if (low + high > 0) {
      return logBetween(-high, -low);
    }
    double top = logBelow(high);
    return top + Math.log(-Math.expm1(logBelow(low) - top));
  }

  private static double ofLog(double logLevel) {
    if (logLevel > Math.log(2 * RARE)) {
      return quantile(Math.exp(logLevel));
    }
    double z = -Math.sqrt(-2 * logLevel);
    for (int k = 0; k < NEWTON_STEPS && Double.isFinite(z); k++) {
      double below = logBelow(z);
      z -= (below - logLevel) * Math.exp(below + z * z / 2 + LOG_ROOT_TWO_PI);
    }
    return z;
  }

  private static double logBelow(double z) {
    if (z > -FAR) {
      return Math.log(Erf.erfc(-z / ROOT_TWO) / 2);
    }
    double fraction = -z;
    for (int k = TERMS; k > 0; k--) {
      fraction = -z + k / fraction;
    }
    return -z * z / 2 - LOG_ROOT_TWO_PI - Math.log(fraction);
  }
}
