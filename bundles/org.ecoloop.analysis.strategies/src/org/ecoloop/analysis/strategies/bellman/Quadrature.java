package org.ecoloop.analysis.strategies.bellman;

import java.util.Arrays;
import org.ecoloop.equations.syntax.Family;
import org.ecoloop.simulation.random.Densities;
import org.ecoloop.simulation.random.Quantiles;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.special.Erf;

/**
 * Values of one noise with their chances. A flat distribution gets two Gauss points on each of some
 * equal panels. Any other continuous one is a function of a normal score, which gets Gauss-Hermite
 * points or, if there are many, even ones, since those suit a kink. Counts are enumerated.
 */
final class Quadrature {
  private static final int FEW = 12;
  private static final double TAIL = 6;
  private static final int MOST_COUNTS = 25;
  final double[] values;
  final double[] chances;
  int count;
  private final Family family;
  private final double[] levels;
  private final double[] scores;
  private final double[] arguments;

  Quadrature(Family family, int wanted) {
    this.family = family;
    boolean flat = family == Family.UNIFORM || family == Family.LOGUNIFORM;
    count = flat ? wanted + wanted % 2 : wanted;
    values = new double[Math.max(count, MOST_COUNTS)];
    chances = new double[values.length];
    levels = new double[count];
    scores = new double[count];
    arguments = new double[family.arguments().size()];
    Arrays.fill(arguments, Double.NaN);
    if (flat) {
      for (int k = 0; k < count; k++) {
        levels[k] = (k - k % 2 + 1 + (k % 2 * 2 - 1) / Math.sqrt(3)) / count;
        chances[k] = 1;
      }
    } else {
      scoreNormally();
    }
    normalise();
  }

  private void scoreNormally() {
    GaussIntegrator hermite = count < FEW ? new GaussIntegratorFactory().hermite(count) : null;
    for (int k = 0; k < count; k++) {
      double z =
          hermite == null ? TAIL * ((2 * k + 1.0) / count - 1) : Math.sqrt(2) * hermite.getPoint(k);
      chances[k] = hermite == null ? Math.exp(-z * z / 2) : hermite.getWeight(k);
      scores[k] = z;
      values[k] = z;
      levels[k] = Erf.erfc(-z / Math.sqrt(2)) / 2;
    }
  }

  int argumentCount() {
    return arguments.length;
  }

  /** Takes the arguments that begin at an offset; false if the family refuses them. */
  boolean set(double[] all, int offset) {
    if (!Arrays.equals(arguments, 0, arguments.length, all, offset, offset + arguments.length)) {
      System.arraycopy(all, offset, arguments, 0, arguments.length);
      if (family.accepts(arguments)) {
        place(arguments);
      }
    }
    return family.accepts(arguments);
  }

  private void place(double[] x) {
    switch (family) {
      case POISSON -> enumerate(x[0], x[0], Double.POSITIVE_INFINITY);
      case BINOMIAL -> enumerate(x[0] * x[1], x[0] * x[1] * (1 - x[1]), Math.ceil(x[0]));
      case BERNOULLI -> enumerate(x[0], 1, 1);
      default -> {
        for (int k = 0; k < count; k++) {
          values[k] =
              switch (family) {
                case NORMAL -> x[0] + x[1] * scores[k];
                case LOGNORMAL -> x[0] * Math.exp(x[1] * scores[k]);
                default -> Quantiles.of(family, x, levels[k]);
              };
        }
      }
    }
  }

  /** Every count of any weight or, where they are many, every few. */
  private void enumerate(double mean, double variance, double most) {
    double reach = TAIL * Math.sqrt(variance) + 3;
    double from = Math.max(0, Math.floor(mean - reach));
    double to = Math.min(most, Math.ceil(mean + reach));
    double stride = Math.ceil((to - from + 1) / MOST_COUNTS);
    count = 0;
    for (double value = from; value <= to && count < MOST_COUNTS; value += stride) {
      values[count] = value;
      chances[count] = Math.exp(Densities.log(family, arguments, value));
      count += chances[count] > 0 ? 1 : 0;
    }
    normalise();
  }

  private void normalise() {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += chances[k];
    }
    for (int k = 0; k < count; k++) {
      chances[k] /= sum;
    }
  }
}
