package org.ecoloop.simulation.random;

import java.util.random.RandomGenerator;
import org.ecoloop.equations.syntax.Family;
import org.ecoloop.numerics.statistics.Seeds;

/** Draws from a family, without allocating. */
public final class Variates {
  /** Counts with a smaller mean than this are found by a search from 0. */
  private static final double FEW = 30;

  private Variates() {}

  /**
   * One draw; white noise gives a standard normal one.
   *
   * @param x arguments that the family {@linkplain Family#accepts accepts}
   */
  public static double draw(Family family, double[] x, RandomGenerator random) {
    // The usual case is kept small, so that it is compiled into the loop of a run.
    return family == Family.NORMAL ? x[0] + x[1] * random.nextGaussian() : any(family, x, random);
  }

  private static double any(Family family, double[] x, RandomGenerator random) {
    return switch (family) {
      case WHITE -> random.nextGaussian();
      case NORMAL -> x[0] + x[1] * random.nextGaussian();
      case LOGNORMAL -> x[0] * Math.exp(x[1] * random.nextGaussian());
      case UNIFORM -> x[0] + (x[1] - x[0]) * uniform(random);
      case GAMMA -> x[1] * Math.exp(logGamma(x[0], random));
      case BETA -> beta(x[0], x[1], random);
      case POISSON -> poisson(x[0], random);
      case BINOMIAL -> binomial(whole(x[0], random), x[1], random);
      case LOGUNIFORM, TRUNCNORMAL, TRIANGULAR, EXPONENTIAL, BERNOULLI ->
          Quantiles.of(family, x, uniform(random));
    };
  }

  /** Strictly between 0 and 1. */
  public static double uniform(RandomGenerator random) {
    return Seeds.uniform(random.nextLong());
  }

  /** Marsaglia and Tsang (2000), as a logarithm, since a small shape would underflow. */
  private static double logGamma(double shape, RandomGenerator random) {
    if (shape < 1) {
      return logGamma(shape + 1, random) - random.nextExponential() / shape;
    }
    double d = shape - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    while (true) {
      double z = random.nextGaussian();
      double w = c * z;
      double logCube = 3 * Math.log1p(w);
      double excess = w * (3 + w * (3 + w));
      if (-random.nextExponential() < z * z / 2 + d * (logCube - excess)) {
        return Math.log(d) + logCube;
      }
    }
  }

  private static double beta(double a, double b, RandomGenerator random) {
    return 1 / (1 + Math.exp(logGamma(b, random) - logGamma(a, random)));
  }

  /** A large mean is used up by the waiting time for most of the count (Ahrens and Dieter 1974). */
  private static double poisson(double mean, RandomGenerator random) {
    double count = 0;
    double left = mean;
    while (left >= FEW) {
      double most = Math.floor(0.875 * left);
      double wait = Math.exp(logGamma(most, random));
      if (wait >= left) {
        return count + binomial(most - 1, left / wait, random);
      }
      count += most;
      left -= wait;
    }
    double term = Math.exp(-left);
    double rest = uniform(random) - term;
    int more = 0;
    while (rest > 0 && term > 0) {
      term *= left / ++more;
      rest -= term;
    }
    return count + more;
  }

  /** Many trials are halved by their median, which has a beta distribution. */
  private static double binomial(double trials, double chance, RandomGenerator random) {
    if (chance > 0.5) {
      return trials - binomial(trials, 1 - chance, random);
    } else if (trials * chance >= FEW) {
      double half = Math.floor(trials / 2) + 1;
      double median = beta(half, trials + 1 - half, random);
      return median >= chance
          ? binomial(half - 1, chance / median, random)
          : half + binomial(trials - half, (chance - median) / (1 - median), random);
    }
    double term = Math.exp(trials * Math.log1p(-chance));
    double rest = uniform(random) - term;
    int count = 0;
    while (rest > 0 && term > 0 && count < trials) {
      term *= (trials - count) * chance / (++count * (1 - chance));
      rest -= term;
    }
    return count;
  }

  /** Rounds up or down at random, so that the mean is kept. */
  private static double whole(double number, RandomGenerator random) {
    double below = Math.floor(number);
    return below < number && uniform(random) < number - below ? below + 1 : below;
  }
}
