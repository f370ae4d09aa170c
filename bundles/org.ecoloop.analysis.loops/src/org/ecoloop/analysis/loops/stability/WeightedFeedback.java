package org.ecoloop.analysis.loops.stability;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.analysis.loops.terms.TermCounts;
import org.ecoloop.analysis.loops.terms.TermWeights;
import org.ecoloop.numerics.exact.Budget;
import org.ecoloop.numerics.exact.HurwitzDeterminants;

/**
 * Weighted feedback and Hurwitz determinants, and the class that they put a model in (Dambacher,
 * Luh, Li and Rossignol 2003). A weight that is not defined or was not computed is NaN.
 *
 * @param terms the number of terms in F_0..F_n
 * @param feedback wF_0..wF_n
 * @param hurwitz wDelta_1..wDelta_n, from index 0
 * @param modelC wDelta_(n-1) of a food chain of the same size with one self-damped end
 * @param modelClass "I" if wF_n is the largest wF_k and wDelta_(n-1) is at least model c's, else
 *     "II"
 */
record WeightedFeedback(
    BigInteger[] terms,
    double[] feedback,
    double[] hurwitz,
    double modelC,
    Optional<String> modelClass) {

  static WeightedFeedback of(SignMatrix signs, UnitVerdict unit, Budget budget) {
    int n = signs.size();
    BigInteger[] terms = TermCounts.levels(signs, budget);
    double[] feedback = new double[n + 1];
    Arrays.setAll(feedback, k -> TermWeights.ratio(unit.feedback()[k], terms[k]));
    double[] hurwitz = new double[n];
    Arrays.setAll(hurwitz, k -> weigh(k + 1, unit.hurwitz()[k], terms, budget));
    boolean comparable = n > 1 && !Double.isNaN(hurwitz[n - 2]);
    double modelC = comparable ? modelC(n, budget) : Double.NaN;
    Optional<String> modelClass = Optional.empty();
    if (!Double.isNaN(modelC) && Arrays.stream(feedback).noneMatch(Double::isNaN)) {
      BigInteger[] net = unit.feedback();
      boolean topLevelIsWeakest =
          IntStream.range(1, n)
              .allMatch(k -> net[k].multiply(terms[n]).compareTo(net[n].multiply(terms[k])) <= 0);
      modelClass = Optional.of(topLevelIsWeakest && hurwitz[n - 2] >= modelC ? "I" : "II");
    }
    return new WeightedFeedback(terms, feedback, hurwitz, modelC, modelClass);
  }

  private static double weigh(
      int order, BigInteger determinant, BigInteger[] terms, Budget budget) {
    if (determinant == null || terms.length - 1 > TermWeights.MOST_VARIABLES) {
      return Double.NaN;
    }
    return budget
        .attempt(steps -> TermWeights.hurwitz(order, determinant, terms, steps))
        .orElse(Double.NaN);
  }

  // All terms of the chain's feedback are negative, so its coefficients are its term counts too.
  private static double modelC(int n, Budget budget) {
    int[][] chain = new int[n][n];
    chain[0][0] = -1;
    for (int v = 1; v < n; v++) {
      chain[v][v - 1] = 1;
      chain[v - 1][v] = -1;
    }
    return budget
        .attempt(
            steps -> {
              BigInteger[] terms = TermCounts.levels(SignMatrix.of(chain), steps);
              return TermWeights.hurwitz(
                  n - 1, HurwitzDeterminants.determinants(terms, steps)[n - 2], terms, steps);
            })
        .orElse(Double.NaN);
  }

  /** Returns wDelta_(n-1). */
  double lastHurwitz() {
    return hurwitz.length > 1 ? hurwitz[hurwitz.length - 2] : Double.NaN;
  }
}
