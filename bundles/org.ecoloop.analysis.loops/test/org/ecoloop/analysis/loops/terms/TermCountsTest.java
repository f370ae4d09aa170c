package org.ecoloop.analysis.loops.terms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.analysis.loops.BruteForce;
import org.ecoloop.analysis.loops.Patterns;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.numerics.exact.Budget;
import org.junit.jupiter.api.Test;

class TermCountsTest {
  private final Budget budget = Budget.unlimited();

  private BigInteger[][] absoluteFeedback(SignMatrix signs) {
    List<BigInteger[][]> minors =
        signs.components().stream()
            .map(part -> TermCounts.minors(signs.restrictTo(part), budget))
            .toList();
    return TermCounts.absoluteFeedback(signs, minors, budget);
  }

  @Property(tries = 300, seed = "1")
  void levelsAreSumsOfPrincipalPermanents(@ForAll long seed) {
    SignMatrix signs = Patterns.random(seed, 7, -1, 1, SignMatrix.UNKNOWN);
    assertArrayEquals(
        BruteForce.principalSums(BruteForce.pattern(signs), 1), TermCounts.levels(signs, budget));
  }

  @Property(tries = 500, seed = "2")
  void absoluteFeedbackIsThePermanentOfEachMinor(@ForAll long seed) {
    SignMatrix signs = Patterns.random(seed, 7, -1, 1);
    assertArrayEquals(BruteForce.cofactors(BruteForce.pattern(signs), 1), absoluteFeedback(signs));
  }

  @Test
  void completeModelHasFactorialManyTerms() {
    assertEquals(
        BigInteger.valueOf(87_178_291_200L), TermCounts.levels(Patterns.complete(14), budget)[14]);
    assertEquals(BigInteger.valueOf(6_227_020_800L), absoluteFeedback(Patterns.complete(14))[3][9]);
  }

  @Test
  void dampedChainHasFibonacciManyTerms() {
    SignMatrix chain = Patterns.chain(100, IntStream.range(0, 100).toArray());
    assertEquals(new BigInteger("573147844013817084101"), TermCounts.levels(chain, budget)[100]);
    assertEquals(new BigInteger("354224848179261915075"), absoluteFeedback(chain)[0][0]);
  }

  @Test
  void denseModelIsRefusedRatherThanMiscounted() {
    assertTrue(
        new Budget(1_000_000, null)
            .attempt(steps -> TermCounts.levels(Patterns.complete(40), steps))
            .isEmpty());
  }

  @Property(tries = 100, seed = "3")
  void weightedHurwitzDividesByThePermanentOfTermCounts(@ForAll long seed) {
    SignMatrix signs = Patterns.random(seed, 7, -1, 1);
    BigInteger[] terms = BruteForce.principalSums(BruteForce.pattern(signs), 1);
    BigInteger[] permanents = BruteForce.hurwitz(terms, 1);
    for (int k = 1; k <= signs.size(); k++) {
      double permanent = permanents[k - 1].doubleValue();
      double expected = permanent == 0 ? Double.NaN : 7 / permanent;
      assertEquals(
          expected,
          TermWeights.hurwitz(k, BigInteger.valueOf(7), terms, budget),
          permanent == 0 ? 0 : 1e-12 * expected);
    }
  }

  @Test
  void signProbabilityFollowsHosacksFit() {
    // logistic(3.45962 / 2 + 0.03417 * 2)
    assertEquals(0.857924, TermWeights.signProbability(0.5, BigInteger.valueOf(4)), 1e-6);
    // e^x / (1253.992 + e^x) at x = 9.766 * 0.8 + 0.139 * 8
    assertEquals(0.857015, TermWeights.signProbabilityBound(0.8, BigInteger.TEN), 1e-6);
    assertEquals(0.5, TermWeights.signProbability(0, BigInteger.TEN));
    assertEquals(1, TermWeights.signProbability(1, BigInteger.ONE));
  }
}
