package org.ecoloop.analysis.uncertainty.sensitivity;

import org.ecoloop.numerics.statistics.Seeds;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * The first points of Sobol's sequence under Owen's (1995) nested scrambling: each bit is flipped
 * by a hash of the bits before it. Every point is then uniform, and together they stay even.
 */
final class SobolPoints {
  private static final int BITS = 32;

  private SobolPoints() {}

  /** By point and dimension, strictly between 0 and 1. */
  static double[][] of(int count, int dimensions, long seed) {
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimensions);
    double[][] points = new double[count][];
    for (int k = 0; k < count; k++) {
      points[k] = sequence.nextVector();
      for (int d = 0; d < dimensions; d++) {
        points[k][d] = scrambled(points[k][d], Seeds.bits(Seeds.derive(seed, d), -1));
      }
    }
    return points;
  }

  private static double scrambled(double level, long key) {
    // The leading 1 tells prefixes of different lengths apart.
    long digits = 1L << BITS | (long) Math.scalb(level, BITS);
    long flipped = 0;
    for (int rest = BITS - 1; rest >= 0; rest--) {
      flipped = flipped << 1 | (digits >>> rest ^ Seeds.bits(key, digits >>> rest + 1)) & 1;
    }
    return Math.scalb(flipped + 0.5, -BITS);
  }
}
