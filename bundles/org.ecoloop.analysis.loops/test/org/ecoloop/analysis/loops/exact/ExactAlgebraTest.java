package org.ecoloop.analysis.loops.exact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.analysis.loops.BruteForce;
import org.ecoloop.analysis.loops.Patterns;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.numerics.exact.Budget;
import org.ecoloop.numerics.exact.CharacteristicPolynomial;
import org.ecoloop.numerics.exact.HurwitzDeterminants;
import org.ecoloop.numerics.exact.RouthHurwitz;
import org.junit.jupiter.api.Test;

class ExactAlgebraTest {
  private final Budget budget = Budget.unlimited();

  @Property(tries = 300, seed = "1")
  void coefficientsAreSumsOfPrincipalMinors(@ForAll long seed) {
    SignMatrix signs = Patterns.random(seed, 7, -1, 1);
    assertArrayEquals(
        BruteForce.principalSums(BruteForce.negated(signs), -1),
        UnitStrengths.polynomial(signs, budget));
  }

  @Property(tries = 50, seed = "2")
  void coefficientsOfHugeEntriesAreExact(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    BigInteger[][] matrix =
        BruteForce.square(5, (i, j) -> BigInteger.valueOf(random.nextLong()).pow(3));
    assertArrayEquals(
        BruteForce.principalSums(BruteForce.square(5, (i, j) -> matrix[i][j].negate()), -1),
        CharacteristicPolynomial.of(matrix, budget));
  }

  @Property(tries = 500, seed = "3")
  void adjointIsTheMatrixOfCofactorsEvenWhenSingular(@ForAll long seed) {
    SignMatrix signs = Patterns.random(seed, 7, -1, 1);
    assertArrayEquals(
        BruteForce.cofactors(BruteForce.negated(signs), -1), Adjoint.of(signs, budget));
  }

  @Property(tries = 1500, seed = "4")
  void hurwitzDeterminantsPassOverZeros(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    BigInteger[] coefficients = new BigInteger[random.nextInt(1, 12)];
    Arrays.setAll(
        coefficients,
        k -> BigInteger.valueOf(k == 0 ? 1 : random.nextInt(2) * random.nextInt(-2, 3)));
    assertArrayEquals(
        BruteForce.hurwitz(coefficients, -1),
        HurwitzDeterminants.determinants(coefficients, budget));
  }

  @Test
  void lastHurwitzDeterminantOfALargeDiagonalModelFollowsOrlando() {
    // With all n roots at -1, Delta_(n-1) is the product of the n(n-1)/2 sums of two roots.
    int n = 80;
    int[][] diagonal = new int[n][n];
    Stream.iterate(0, v -> v + 1).limit(n).forEach(v -> diagonal[v][v] = -1);
    BigInteger[] coefficients = UnitStrengths.polynomial(SignMatrix.of(diagonal), budget);
    assertEquals(
        BigInteger.TWO.pow(n * (n - 1) / 2),
        HurwitzDeterminants.determinants(coefficients, budget)[n - 2]);
  }

  @Property(tries = 300, seed = "5")
  void routhTableAgreesWithTheHurwitzDeterminants(@ForAll long seed) {
    int n = 2 + Math.floorMod(seed, 30);
    SignMatrix signs = Patterns.web(seed, n, n < 5 ? n - 1 : 3 * n / 2, 0.5);
    BigInteger[] coefficients = UnitStrengths.polynomial(signs, budget);
    BigInteger[] determinants = HurwitzDeterminants.determinants(coefficients, budget);
    assertEquals(
        Arrays.stream(determinants).allMatch(d -> d.signum() > 0),
        RouthHurwitz.isStable(coefficients, budget));
  }

  @Property(tries = 300, seed = "6")
  void numberIsNullExactlyWhenAnUnknownSignChangesIt(@ForAll long seed) {
    SignMatrix signs = Patterns.random(seed, 5, -1, -1, -1, 1, 1, 1, SignMatrix.UNKNOWN);
    List<BigInteger[][]> choices =
        BruteForce.resolutions(signs).stream().map(BruteForce::negated).toList();
    Assume.that(choices.size() <= 32);
    List<BigInteger[][]> adjoints = choices.stream().map(m -> BruteForce.cofactors(m, -1)).toList();
    assertArrayEquals(
        BruteForce.square(signs.size(), (i, j) -> common(adjoints.stream().map(m -> m[i][j]))),
        Adjoint.of(signs, budget));
    BigInteger[] coefficients = UnitStrengths.polynomial(signs, budget);
    BigInteger[] determinants = HurwitzDeterminants.determinants(coefficients, budget);
    List<BigInteger[]> sums = choices.stream().map(m -> BruteForce.principalSums(m, -1)).toList();
    for (int level = 1; level <= signs.size(); level++) {
      int k = level;
      assertEquals(common(sums.stream().map(c -> c[k])), coefficients[k]);
      if (determinants[k - 1] != null) {
        assertEquals(
            common(sums.stream().map(c -> BruteForce.hurwitz(c, -1)[k - 1])), determinants[k - 1]);
      }
    }
  }

  @Test
  void adjointOfALargeWebTimesItsMatrixIsTheDeterminant() {
    int n = 90;
    SignMatrix signs = Patterns.web(1, n, 400, 1);
    BigInteger[][] adjoint = Adjoint.of(signs, budget);
    BigInteger determinant = UnitStrengths.polynomial(signs, budget)[n];
    assertTrue(determinant.bitLength() > Long.SIZE);
    assertArrayEquals(
        BruteForce.square(n, (i, j) -> i.equals(j) ? determinant : BigInteger.ZERO),
        BruteForce.square(
            n,
            (i, j) ->
                Arrays.stream(signs.causes(i))
                    .mapToObj(k -> adjoint[k][j].multiply(BigInteger.valueOf(-signs.sign(i, k))))
                    .reduce(BigInteger.ZERO, BigInteger::add)));
  }

  private static BigInteger common(Stream<BigInteger> values) {
    List<BigInteger> distinct = values.distinct().toList();
    return distinct.size() == 1 ? distinct.get(0) : null;
  }
}
