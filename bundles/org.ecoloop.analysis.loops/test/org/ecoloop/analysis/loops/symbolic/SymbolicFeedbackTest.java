package org.ecoloop.analysis.loops.symbolic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.analysis.loops.BruteForce;
import org.ecoloop.analysis.loops.Patterns;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.numerics.exact.Budget;
import org.junit.jupiter.api.Test;

class SymbolicFeedbackTest {
  private final Budget budget = Budget.unlimited();

  @Property(tries = 100, seed = "1")
  void formulasGiveTheDeterminantsAtAnyStrengths(@ForAll long seed) {
    SignMatrix signs = Patterns.random(seed, 4, -1, 1);
    int n = signs.size();
    long[] strengths = new SplittableRandom(seed).longs(n * n, 1, 1000).toArray();
    BigInteger[] coefficients =
        BruteForce.principalSums(
            BruteForce.square(
                n, (i, j) -> BigInteger.valueOf(-signs.sign(i, j) * strengths[i * n + j])),
            -1);
    BigInteger[] determinants = BruteForce.hurwitz(coefficients, -1);
    SymbolicFeedback symbolic = new SymbolicFeedback(signs, budget);
    for (int k = 1; k <= n; k++) {
      assertEquals(coefficients[k].negate(), evaluate(symbolic.feedback(k), strengths));
      assertEquals(determinants[k - 1], evaluate(symbolic.hurwitz(k, budget), strengths));
    }
  }

  @Test
  void conditionsThatCanEachHoldMayStillConflict() {
    // With c1 = aCC - aAA - aBB, the sum aAA c1 + c2 has no positive term.
    assertTrue(conflicts(Patterns.parse("+0+", "+++", "0+-")));
  }

  @Property(tries = 150, seed = "2")
  void modelThatIsStableAtUnitStrengthsHasNoConflict(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SignMatrix signs;
    do {
      signs = Patterns.random(random.nextLong(), 4, -1, -1, 1);
    } while (signs.size() < 3 || !BruteForce.isStable(BruteForce.negated(signs)));
    assertFalse(conflicts(signs));
  }

  @Test
  void longNamesAreSetOffAndEscapedForLatex() {
    SparsePolynomial determinant =
        new SymbolicFeedback(Patterns.parse("--", "+0"), budget).hurwitz(2, budget);
    FeedbackNotation notation = new FeedbackNotation(List.of("sea_kelp", "F"));
    assertEquals("a[sea_kelp,sea_kelp]*a[sea_kelp,F]*a[F,sea_kelp]", notation.text(determinant));
    assertTrue(notation.latex(determinant).endsWith(" a_{F,\\text{sea\\_kelp}}"));
  }

  private boolean conflicts(SignMatrix signs) {
    List<SparsePolynomial> conditions = new SymbolicFeedback(signs, budget).conditions(budget);
    return new Budget(2_000_000, null)
        .attempt(steps -> Infeasibility.exists(conditions, steps))
        .orElse(false);
  }

  private static BigInteger evaluate(SparsePolynomial polynomial, long[] strengths) {
    return polynomial.terms().stream()
        .map(
            term ->
                term.symbols().stream()
                    .map(symbol -> BigInteger.valueOf(strengths[symbol]))
                    .reduce(BigInteger.valueOf(term.coefficient()), BigInteger::multiply))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
