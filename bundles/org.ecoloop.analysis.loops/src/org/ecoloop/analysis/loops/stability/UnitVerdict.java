package org.ecoloop.analysis.loops.stability;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoloop.analysis.loops.exact.UnitStrengths;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.numerics.exact.Budget;
import org.ecoloop.numerics.exact.HurwitzDeterminants;
import org.ecoloop.numerics.exact.RouthHurwitz;

/**
 * The Routh-Hurwitz criteria with every strength at 1: (i) F_1..F_n are negative, and (ii)
 * Delta_2..Delta_(n-1) are positive. A number is null if an unknown sign changes it or the budget
 * did not reach it.
 *
 * @param feedback F_0..F_n
 * @param hurwitz Delta_1..Delta_n, from index 0
 * @param stable empty if the numbers at hand do not settle it
 * @param complete false if the budget ran out
 */
public record UnitVerdict(
    BigInteger[] feedback, BigInteger[] hurwitz, Optional<Boolean> stable, boolean complete) {

  public static UnitVerdict of(SignMatrix signs, Budget budget) {
    int n = signs.size();
    Optional<BigInteger[]> polynomial =
        budget.attempt(steps -> UnitStrengths.polynomial(signs, steps));
    Optional<BigInteger[]> determinants =
        polynomial.flatMap(
            c -> budget.attempt(steps -> HurwitzDeterminants.determinants(c, steps)));
    BigInteger[] coefficients =
        polynomial.orElseGet(() -> Arrays.copyOf(new BigInteger[] {BigInteger.ONE}, n + 1));
    BigInteger[] hurwitz = determinants.orElseGet(() -> new BigInteger[n]);
    Optional<Boolean> stable;
    if (anyNotPositive(coefficients) || anyNotPositive(hurwitz)) {
      stable = Optional.of(false);
    } else if (determinants.isPresent() && !Arrays.asList(coefficients).contains(null)) {
      stable = Optional.of(true);
    } else {
      stable = byComponent(signs, budget);
    }
    BigInteger[] feedback =
        Arrays.stream(coefficients)
            .map(c -> c == null ? null : c.negate())
            .toArray(BigInteger[]::new);
    return new UnitVerdict(feedback, hurwitz, stable, determinants.isPresent());
  }

  /** Settles what the whole model's numbers leave open, since one unstable component is enough. */
  private static Optional<Boolean> byComponent(SignMatrix signs, Budget budget) {
    boolean allKnown = true;
    for (int[] component : signs.components()) {
      Optional<Boolean> stable =
          budget
              .attempt(steps -> UnitStrengths.polynomial(signs.restrictTo(component), steps))
              .filter(coefficients -> !Arrays.asList(coefficients).contains(null))
              .flatMap(c -> budget.attempt(steps -> RouthHurwitz.isStable(c, steps)));
      if (!stable.orElse(true)) {
        return stable;
      }
      allKnown &= stable.isPresent();
    }
    return allKnown ? Optional.of(true) : Optional.empty();
  }

  private static boolean anyNotPositive(BigInteger[] values) {
    return Arrays.stream(values).filter(Objects::nonNull).anyMatch(value -> value.signum() <= 0);
  }

  /** Returns the levels at which criterion (i) fails. */
  public List<Integer> failingFeedback() {
    return IntStream.range(1, feedback.length)
        .filter(k -> feedback[k] != null && feedback[k].signum() >= 0)
        .boxed()
        .toList();
  }

  /** Returns the orders at which criterion (ii) fails. */
  public List<Integer> failingHurwitz() {
    return IntStream.range(2, hurwitz.length)
        .filter(k -> hurwitz[k - 1] != null && hurwitz[k - 1].signum() <= 0)
        .boxed()
        .toList();
  }

  /** Tells whether F_n is zero, so that a root is. */
  public boolean isSingular() {
    return BigInteger.ZERO.equals(feedback[hurwitz.length]);
  }
}
