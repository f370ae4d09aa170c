package org.ecoloop.analysis.loops.verdict;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoloop.analysis.loops.exact.UnitStrengths;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.analysis.loops.symbolic.Infeasibility;
import org.ecoloop.analysis.loops.symbolic.SymbolicFeedback;
import org.ecoloop.analysis.loops.terms.TermCounts;
import org.ecoloop.numerics.exact.Budget;

/**
 * Proofs that a strong component is stable for no strengths and no choice of its unknown signs.
 * Uncertain links count as present: stability survives the addition of a weak enough link, so a
 * model that is never stable with them is never stable without.
 */
final class InstabilityProofs {
  private InstabilityProofs() {}

  /** Finds the obstacle that there are variables and none can be self-damped. */
  static Optional<InstabilityProof> undamped(SignMatrix signs) {
    return signs.size() == 0 || IntStream.range(0, signs.size()).anyMatch(signs::canBeDamped)
        ? Optional.empty()
        : Optional.of(new InstabilityProof(InstabilityProof.Kind.NO_SELF_DAMPING, all(signs), 1));
  }

  /** Finds the obstacle that the determinant has no terms. */
  static Optional<InstabilityProof> singular(SignMatrix signs) {
    List<Integer> crowded = LoopCover.uncoverable(signs);
    return crowded.isEmpty()
        ? Optional.empty()
        : Optional.of(new InstabilityProof(InstabilityProof.Kind.SINGULAR, crowded, signs.size()));
  }

  /** Returns a level of feedback without a negative term as an obstacle, or null. */
  static InstabilityProof level(SignMatrix signs, Budget budget) {
    SignMatrix known = signs.knownLinks();
    BigInteger[] coefficients = UnitStrengths.polynomial(known, budget);
    if (IntStream.rangeClosed(1, signs.size()).allMatch(k -> coefficients[k].signum() > 0)) {
      return null;
    }
    BigInteger[] terms = TermCounts.levels(signs, budget);
    for (int k = 1; k < terms.length; k++) {
      // F_k of the known links reaches the number of all terms only if each is known and positive.
      if (coefficients[k].negate().equals(terms[k])) {
        return new InstabilityProof(InstabilityProof.Kind.NO_NEGATIVE_TERM, all(signs), k);
      }
    }
    return null;
  }

  /** Returns a Hurwitz determinant without a positive term as an obstacle, or null. */
  static InstabilityProof hurwitz(SignMatrix signs, Budget budget) {
    SymbolicFeedback symbolic = new SymbolicFeedback(signs, budget);
    for (int k = 2; k < signs.size(); k++) {
      if (!symbolic.hasTermOfSign(symbolic.hurwitz(k, budget), 1)) {
        return new InstabilityProof(InstabilityProof.Kind.NO_POSITIVE_HURWITZ_TERM, all(signs), k);
      }
    }
    return null;
  }

  /** Returns a conflict between the conditions under every choice of unknown signs, or null. */
  static InstabilityProof conflict(SignMatrix signs, Budget budget) {
    int n = signs.size();
    if (n > SymbolicFeedback.MOST_VARIABLES) {
      return null;
    }
    for (int i = 0; i < n; i++) {
      for (int j : signs.causes(i)) {
        if (signs.sign(i, j) == SignMatrix.UNKNOWN) {
          return conflict(signs.with(i, j, -1), budget) == null
              ? null
              : conflict(signs.with(i, j, 1), budget);
        }
      }
    }
    SymbolicFeedback symbolic = new SymbolicFeedback(signs, budget);
    return Infeasibility.exists(symbolic.conditions(budget), budget)
        ? new InstabilityProof(InstabilityProof.Kind.CONFLICT, all(signs), 0)
        : null;
  }

  private static List<Integer> all(SignMatrix signs) {
    return IntStream.range(0, signs.size()).boxed().toList();
  }
}
