package org.ecoloop.numerics.statistics;

/**
 * Random numbers that are a pure function of a key and a position (the SplitMix64 finaliser of
 * Steele, Lea and Flood 2014). Any draw can thus be made on any thread, in any order, and again.
 */
public final class Seeds {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  /** What is left has at most 15 digits, which a spreadsheet keeps whole. */
  private static final int DROPPED_BITS = 16;

  private Seeds() {}

  /** The seed of one of many runs, unrelated to those of the others and of neighbouring seeds. */
  public static long derive(long seed, long number) {
    return bits(bits(seed, 0), number) >>> DROPPED_BITS;
  }

  /** The 64 bits at a position of a stream. They may serve as the key of a further stream. */
  public static long bits(long key, long position) {
    long z = key + (position + 1) * GOLDEN_GAMMA;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** A number strictly between 0 and 1, made of the upper 52 bits. */
  public static double uniform(long bits) {
    return Double.longBitsToDouble(0x3ff0000000000000L | bits >>> 12) - (1 - 0x1p-53);
  }

  /** A standard normal variate by Box and Muller's method, from this position and the next. */
  public static double normal(long key, long position) {
    double radius = Math.sqrt(-2 * Math.log(uniform(bits(key, position))));
    return radius * Math.cos(2 * Math.PI * uniform(bits(key, position + 1)));
  }
}
