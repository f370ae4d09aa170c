package org.ecoloop.analysis.strategies.bellman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ecoloop.equations.syntax.Family;
import org.junit.jupiter.api.Test;

class QuadratureTest {
  private static void assertMoments(
      double mean, double variance, Family family, double... arguments) {
    for (int nodes : new int[] {8, 40}) {
      Quadrature rule = new Quadrature(family, nodes);
      assertTrue(rule.set(arguments, 0));
      assertEquals(mean, expected(rule, x -> x), 2e-3 * mean, family.text());
      assertEquals(
          variance, expected(rule, x -> (x - mean) * (x - mean)), 0.02 * variance, family.text());
    }
  }

  private static double expected(Quadrature rule, DoubleUnaryOperator function) {
    return IntStream.range(0, rule.count)
        .mapToDouble(k -> rule.chances[k] * function.applyAsDouble(rule.values[k]))
        .sum();
  }

  @Test
  void eachFamilyKeepsItsMeanAndVariance() {
    assertMoments(3, 4, Family.NORMAL, 3, 2);
    assertMoments(Math.exp(0.125), Math.exp(0.25) * Math.expm1(0.25), Family.LOGNORMAL, 1, 0.5);
    assertMoments(2, 1.0 / 3, Family.UNIFORM, 1, 3);
    assertMoments(6, 12, Family.GAMMA, 3, 2);
    assertMoments(0.4, 0.04, Family.BETA, 2, 3);
    assertMoments(2, 4, Family.EXPONENTIAL, 2);
    assertMoments(0.3, 0.3, Family.POISSON, 0.3);
    assertMoments(5000, 5000, Family.POISSON, 5000);
    assertMoments(12, 8.4, Family.BINOMIAL, 40, 0.3);
    assertMoments(0.02, 0.0196, Family.BERNOULLI, 0.02);
  }
}
