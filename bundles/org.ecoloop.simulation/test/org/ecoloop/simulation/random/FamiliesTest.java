package org.ecoloop.simulation.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.ecoloop.equations.syntax.Family;
import org.hipparchus.distribution.IntegerDistribution;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.ExponentialDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.LogNormalDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TriangularDistribution;
import org.hipparchus.distribution.continuous.UniformRealDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.junit.jupiter.api.Test;

class FamiliesTest {
  private static final int DRAWS = 20_000;
  private static final double[] LEVELS = {0.001, 0.05, 0.3, 0.55, 0.9, 0.999};

  private record Smooth(RealDistribution reference, Family family, double... x) {}

  private record Count(IntegerDistribution reference, Family family, double... x) {}

  private static double[] draws(Family family, double... x) {
    RandomStream random = new RandomStream();
    double[] all = new double[DRAWS];
    Arrays.setAll(all, k -> Variates.draw(family, x, random.at(7, k)));
    return all;
  }

  private static void assertShare(double expected, double[] draws, double bound, Family family) {
    double share = Arrays.stream(draws).filter(each -> each <= bound).count() / (double) DRAWS;
    assertEquals(expected, share, 4 * Math.sqrt(expected * (1 - expected) / DRAWS), family.text());
  }

  @Test
  void continuousFamiliesAgreeWithHipparchus() {
    for (Smooth each :
        List.of(
            new Smooth(new NormalDistribution(3, 2), Family.NORMAL, 3, 2),
            new Smooth(new LogNormalDistribution(Math.log(5), 0.4), Family.LOGNORMAL, 5, 0.4),
            new Smooth(new UniformRealDistribution(-1, 4), Family.UNIFORM, -1, 4),
            new Smooth(new TriangularDistribution(1, 2, 6), Family.TRIANGULAR, 1, 2, 6),
            new Smooth(new GammaDistribution(0.7, 9), Family.GAMMA, 0.7, 9),
            new Smooth(new GammaDistribution(170, 2), Family.GAMMA, 170, 2),
            new Smooth(new BetaDistribution(0.5, 3), Family.BETA, 0.5, 3),
            new Smooth(new ExponentialDistribution(4), Family.EXPONENTIAL, 4))) {
      double[] draws = draws(each.family(), each.x());
      for (double level : LEVELS) {
        double value = Quantiles.of(each.family(), each.x(), level);
        assertEquals(level, each.reference().cumulativeProbability(value), 1e-10);
        assertEquals(
            each.reference().logDensity(value),
            Densities.log(each.family(), each.x(), value),
            1e-9);
        assertShare(level, draws, value, each.family());
      }
    }
  }

  @Test
  void countsAgreeWithHipparchus() {
    for (Count each :
        List.of(
            new Count(new PoissonDistribution(2.5), Family.POISSON, 2.5),
            new Count(new PoissonDistribution(40), Family.POISSON, 40),
            new Count(new PoissonDistribution(1e5), Family.POISSON, 1e5),
            new Count(new BinomialDistribution(12, 0.7), Family.BINOMIAL, 12, 0.7),
            new Count(new BinomialDistribution(5000, 0.3), Family.BINOMIAL, 5000, 0.3),
            new Count(new BinomialDistribution(1, 0.2), Family.BERNOULLI, 0.2))) {
      double[] draws = draws(each.family(), each.x());
      for (double level : LEVELS) {
        int count = each.reference().inverseCumulativeProbability(level);
        assertEquals(count, Quantiles.of(each.family(), each.x(), level));
        assertEquals(
            each.reference().logProbability(count),
            Densities.log(each.family(), each.x(), count),
            1e-7);
        assertShare(each.reference().cumulativeProbability(count), draws, count, each.family());
      }
    }
  }

  @Test
  void farTailsKeepTheirDigits() {
    assertEquals(-6.361340902404056, Quantiles.of(Family.WHITE, new double[0], 1e-10), 1e-12);
    double[] half = {0, 1, 0, 100};
    assertEquals(0.6744897501960817, Quantiles.of(Family.TRUNCNORMAL, half, 0.5), 1e-12);
    // With the shape 1/2, twice the variate is the square of a normal one.
    double square = Math.PI / 4 * 1e-24;
    assertEquals(square, Quantiles.of(Family.GAMMA, new double[] {0.5, 1}, 1e-12), 1e-10 * square);
    // Far out, the excess over the bound is all but exponential.
    double[] far = {0, 1, 100, 200};
    assertEquals(100 + Math.log(2) / 100, Quantiles.of(Family.TRUNCNORMAL, far, 0.5), 2e-6);
    assertEquals(Math.log(100), Densities.log(Family.TRUNCNORMAL, far, 100), 2e-4);
  }

  @Property(tries = 100, seed = "1")
  void aDensityIsTheSlopeOfItsLevels(
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double level,
      @ForAll @DoubleRange(min = 0.1, max = 9) double low) {
    for (Family family : List.of(Family.LOGUNIFORM, Family.TRUNCNORMAL)) {
      double[] x =
          family == Family.LOGUNIFORM ? new double[] {low, 10} : new double[] {3, 1, low, 10};
      double rise = Quantiles.of(family, x, level + 1e-5) - Quantiles.of(family, x, level - 1e-5);
      assertTrue(rise > 0);
      assertEquals(
          Math.log(2e-5 / rise), Densities.log(family, x, Quantiles.of(family, x, level)), 1e-5);
    }
  }
}
