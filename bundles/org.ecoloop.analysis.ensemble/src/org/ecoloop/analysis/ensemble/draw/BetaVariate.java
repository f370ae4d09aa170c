package org.ecoloop.analysis.ensemble.draw;

import org.ecoloop.numerics.statistics.Seeds;

/** Beta variates that are a pure function of a key, as all numbers from {@link Seeds} are. */
final class BetaVariate {
  private BetaVariate() {}

  /** The share of the first of two gamma variates. */
  static double of(long key, double a, double b) {
    return 1 / (1 + Math.exp(logGamma(Seeds.bits(key, 1), b) - logGamma(Seeds.bits(key, 0), a)));
  }

  /** Marsaglia and Tsang (2000), in logarithms because small shapes underflow. */
  private static double logGamma(long key, double shape) {
    if (shape < 1) {
      return logGamma(Seeds.bits(key, 0), shape + 1)
          + Math.log(Seeds.uniform(Seeds.bits(key, 1))) / shape;
    }
    double d = shape - 1.0 / 3;
    for (long position = 0; ; position += 3) {
      double normal = Seeds.normal(key, position);
      double root = 1 + normal / Math.sqrt(9 * d);
      double cube = root * root * root;
      double threshold = normal * normal / 2 + d * (1 - cube + Math.log(cube));
      if (root > 0 && Math.log(Seeds.uniform(Seeds.bits(key, position + 2))) < threshold) {
        return Math.log(d * cube);
      }
    }
  }
}
