package org.ecoloop.analysis.ensemble.draw;

import org.ecoloop.numerics.statistics.Seeds;

/** The distribution of a link's absolute strength. */
public sealed interface Magnitude {
  /** What a link without a strength of its own gets, as in QPress. */
  Magnitude UNIT = new Uniform(0, 1);

  /** The strength that 64 random bits stand for. */
  double sample(long bits);

  /** Whether it has a single value. */
  default boolean isFixed() {
    return this instanceof Uniform uniform && uniform.min() == uniform.max();
  }

  /** Uniform between two bounds; fixed when they are equal. */
  record Uniform(double min, double max) implements Magnitude {
    @Override
    public double sample(long bits) {
      return min + (max - min) * Seeds.uniform(bits);
    }
  }

  /** Uniform in the logarithm between two positive bounds. */
  record LogUniform(double logMin, double logMax) implements Magnitude {
    @Override
    public double sample(long bits) {
      return Math.exp(logMin + (logMax - logMin) * Seeds.uniform(bits));
    }
  }

  /** Beta(a, b), stretched between two bounds. */
  record Beta(double min, double max, double a, double b) implements Magnitude {
    @Override
    public double sample(long bits) {
      return min + (max - min) * BetaVariate.of(bits, a, b);
    }
  }
}
