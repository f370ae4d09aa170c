package org.ecoloop.analysis.loops.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.analysis.loops.BruteForce;
import org.ecoloop.analysis.loops.Patterns;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.numerics.exact.Budget;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.junit.jupiter.api.Test;

class QualitativeStabilityTest {
  @Test
  void emptyModelAndDampedChainAreStable() {
    assertEquals("stable", decide(Patterns.parse()).word());
    assertEquals("stable", decide(Patterns.chain(40, 0)).word());
  }

  @Test
  void singleVariableFollowsItsSelfEffect() {
    assertEquals(
        List.of("stable", "unstable", "unstable", "depends"),
        List.of("-", "0", "+", "?").stream()
            .map(row -> decide(Patterns.parse(row)).word())
            .toList());
  }

  @Test
  void chainDampedOnlyInTheMiddleFailsTheColouringTest() {
    SignMatrix signs = Patterns.chain(5, 2);
    SignVerdict.Depends verdict = assertInstanceOf(SignVerdict.Depends.class, decide(signs));
    assertEquals(
        new Violation(Violation.Kind.HIDDEN_OSCILLATION, List.of(0, 1, 3, 4)), verdict.violation());
    assertJustified(signs, verdict, 0);
  }

  @Test
  void twoUndampedPredatorsOnOnePreyAreSingular() {
    assertEquals(
        new SignVerdict.Unstable(
            new InstabilityProof(InstabilityProof.Kind.SINGULAR, List.of(1, 2), 3)),
        decide(Patterns.parse("---", "+00", "+00")));
  }

  @Test
  void undampedCompetitorHasNoNegativeTermAtLevelTwo() {
    assertEquals(
        new SignVerdict.Unstable(
            new InstabilityProof(InstabilityProof.Kind.NO_NEGATIVE_TERM, List.of(0, 1), 2)),
        decide(Patterns.parse("--", "-0")));
  }

  @Test
  void unknownSignOutsideAllLoopsDoesNotMatter() {
    assertEquals("stable", decide(Patterns.parse("-0", "?-")).word());
    assertEquals("depends", decide(Patterns.parse("-+", "?-")).word());
  }

  @Test
  void stabilityMayNotRestOnAnUncertainLink() {
    int[][] entries = Patterns.entries(Patterns.chain(2, 0));
    boolean[][] uncertain = {{true, false}, {false, false}};
    assertEquals("depends", decide(new SignMatrix(entries, uncertain)).word());
    entries[1][1] = -1;
    assertEquals("stable", decide(new SignMatrix(entries, uncertain)).word());
  }

  @Test
  void exhaustedBudgetLeavesTheVerdictUndecided() {
    SignVerdict verdict =
        QualitativeStability.decide(Patterns.chain(5, 2), Optional::empty, new Budget(0, null));
    assertEquals("undecided", verdict.word());
  }

  @Property(tries = 300, seed = "1")
  void everyVerdictOnRandomSignsIsJustified(@ForAll long seed) {
    SignMatrix signs = Patterns.random(seed, 5, -1, -1, -1, -1, 1, 1, 1, SignMatrix.UNKNOWN);
    assertJustified(signs, decide(signs), seed);
  }

  @Property(tries = 400, seed = "2")
  void everyVerdictOnTreesWithUncertainLinksIsJustified(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(2, 9);
    boolean[][] uncertain = new boolean[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        uncertain[i][j] = random.nextInt(8) == 0;
        uncertain[j][i] = uncertain[i][j];
      }
    }
    SignMatrix signs =
        new SignMatrix(Patterns.entries(Patterns.web(seed, n, n - 1, 0.4)), uncertain);
    SignVerdict verdict = decide(signs);
    assertFalse(verdict instanceof SignVerdict.Undecided);
    assertJustified(signs, verdict, seed);
  }

  @Test
  void witnessesOfALargeWebHoldUpUnderEigenvalues() {
    SignMatrix signs = Patterns.web(3, 60, 150, 0.4);
    SignVerdict.Depends verdict = assertInstanceOf(SignVerdict.Depends.class, decide(signs));
    assertTrue(abscissa(verdict.stable(), 60) < 0);
    assertTrue(abscissa(verdict.unstable(), 60) > 0);
  }

  private static SignVerdict decide(SignMatrix signs) {
    return QualitativeStability.decide(signs, Optional::empty, new Budget(100_000_000, null));
  }

  private static void assertJustified(SignMatrix signs, SignVerdict verdict, long seed) {
    if (verdict instanceof SignVerdict.Depends depends) {
      assertTrue(BruteForce.isStable(negated(signs, depends.stable())));
      assertFalse(BruteForce.isStable(negated(signs, depends.unstable())));
    } else if (verdict instanceof SignVerdict.Undecided undecided) {
      assertFalse(BruteForce.isStable(negated(signs, undecided.unstable())));
    } else {
      SplittableRandom random = new SplittableRandom(seed);
      for (int draw = 0; draw < 20; draw++) {
        // Equal strengths are where the exceptions to sign stability hide.
        int range = draw % 2 == 0 ? 1 : 12;
        BigInteger[][] negated =
            BruteForce.square(
                signs.size(), (i, j) -> draw(signs, i, j, random).shiftLeft(random.nextInt(range)));
        assertEquals(verdict instanceof SignVerdict.Stable, BruteForce.isStable(negated));
      }
    }
  }

  private static BigInteger draw(SignMatrix signs, int i, int j, SplittableRandom random) {
    int sign =
        signs.sign(i, j) == SignMatrix.UNKNOWN ? 2 * random.nextInt(2) - 1 : signs.sign(i, j);
    return BigInteger.valueOf(signs.isUncertain(i, j) && random.nextBoolean() ? 0 : -sign);
  }

  /** Returns minus the witness in integers, after checking that it has the model's signs. */
  private static BigInteger[][] negated(SignMatrix signs, Witness witness) {
    return BruteForce.square(
        signs.size(),
        (i, j) -> {
          BigDecimal effect = witness.effect(i, j);
          boolean dropped = signs.isUncertain(i, j) && witness.effect(j, i).signum() == 0;
          assertTrue(
              effect.signum() == 0
                  ? signs.sign(i, j) == 0 || dropped
                  : signs.sign(i, j) == effect.signum() || signs.sign(i, j) == SignMatrix.UNKNOWN);
          return effect.scaleByPowerOfTen(60).toBigIntegerExact().negate();
        });
  }

  private static double abscissa(Witness witness, int size) {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      int row = i;
      Arrays.setAll(matrix[i], j -> witness.effect(row, j).doubleValue());
    }
    return Arrays.stream(
            new EigenDecompositionNonSymmetric(new Array2DRowRealMatrix(matrix)).getEigenvalues())
        .mapToDouble(root -> root.getReal())
        .max()
        .orElseThrow();
  }
}
