package org.ecoloop.analysis.loops.cycles;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ecoloop.analysis.loops.exact.UnitStrengths;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.analysis.loops.terms.TermCounts;
import org.ecoloop.numerics.exact.Budget;

/**
 * Levins' complementary feedback of a path: the feedback -det(-A) of all the variables that the
 * path misses, and -1 if it misses none. The paths from j to i add up to the adjoint: adj(-A)[i][j]
 * is the sum of each path's sign times minus its complementary feedback.
 */
public final class ComplementaryFeedback {
  private static final long STEPS_PER_CELL = 20;

  private final SignMatrix signs;
  private final Map<List<Integer>, BigInteger> determinants = new HashMap<>();
  private final Map<List<Integer>, BigInteger> permanents = new HashMap<>();

  /** Prepares for the paths of one model, whose complements share many strong components. */
  public ComplementaryFeedback(SignMatrix signs) {
    this.signs = signs;
  }

  /** Returns the complementary feedback at unit strengths, or null if an unknown sign matters. */
  public BigInteger feedback(SignedRoute path, Budget budget) {
    BigInteger determinant =
        overComponents(
            path,
            determinants,
            part -> UnitStrengths.polynomial(part, budget)[part.size()],
            budget);
    return determinant == null ? null : determinant.negate();
  }

  /** Returns the number of terms in the complementary feedback. */
  public BigInteger terms(SignedRoute path, Budget budget) {
    return overComponents(path, permanents, part -> TermCounts.ofComponent(part, budget), budget);
  }

  private BigInteger overComponents(
      SignedRoute path,
      Map<List<Integer>, BigInteger> known,
      Function<SignMatrix, BigInteger> factorOf,
      Budget budget) {
    int[] rest =
        IntStream.range(0, signs.size()).filter(v -> !path.variables().contains(v)).toArray();
    budget.spend(STEPS_PER_CELL * rest.length * rest.length);
    SignMatrix complement = signs.restrictTo(rest);
    BigInteger product = BigInteger.ONE;
    for (int[] component : complement.components()) {
      List<Integer> key = Arrays.stream(component).mapToObj(v -> rest[v]).toList();
      BigInteger factor =
          known.computeIfAbsent(key, unused -> factorOf.apply(complement.restrictTo(component)));
      if (BigInteger.ZERO.equals(factor)) {
        return factor;
      }
      product = product == null || factor == null ? null : product.multiply(factor);
    }
    return product;
  }
}
