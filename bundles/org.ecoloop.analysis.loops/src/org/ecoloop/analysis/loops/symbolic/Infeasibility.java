package org.ecoloop.analysis.loops.symbolic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SortedMap;
import org.ecoloop.numerics.exact.Budget;

/**
 * Proves that polynomials cannot all be positive for positive symbols. If they were, so would be
 * any sum of them times monomials; the search cancels positive terms against negative ones until it
 * has such a sum with no positive term.
 */
public final class Infeasibility {
  private static final int MOST_SUMMANDS = 14;
  private static final int MOST_CANDIDATES = 20_000;
  private static final long LARGEST_FACTOR = 1000;

  private final List<SparsePolynomial> conditions;
  private final List<SortedMap<String, Long>> negativeTerms;
  private final Budget budget;
  private final PriorityQueue<Sum> queue =
      new PriorityQueue<>(
          Comparator.<Sum>comparingInt(sum -> 2 * sum.positiveTerms + sum.summands)
              .thenComparingInt(Sum::serial));
  private int candidates;

  private Infeasibility(List<SparsePolynomial> conditions, Budget budget) {
    this.conditions = conditions;
    this.negativeTerms = conditions.stream().map(condition -> condition.monomials(-1)).toList();
    this.budget = budget;
  }

  /** Returns true if a proof was found; false proves nothing. */
  public static boolean exists(List<SparsePolynomial> conditions, Budget budget) {
    Infeasibility search = new Infeasibility(conditions, budget);
    conditions.forEach(condition -> search.offer(condition, 1));
    while (!search.queue.isEmpty() && search.candidates < MOST_CANDIDATES) {
      Sum sum = search.queue.remove();
      if (sum.positiveTerms == 0) {
        return true;
      }
      if (sum.summands < MOST_SUMMANDS) {
        search.extend(sum);
      }
    }
    return false;
  }

  private void offer(SparsePolynomial polynomial, int summands) {
    queue.add(new Sum(polynomial, polynomial.monomials(1).size(), summands, candidates++));
  }

  /** Every positive term must go, so it suffices to branch on the one with the fewest ways to. */
  private void extend(Sum sum) {
    List<Cancellation> fewest = null;
    for (Map.Entry<String, Long> positive : sum.polynomial.monomials(1).entrySet()) {
      List<Cancellation> ways = cancellations(positive, sum.summands == 1 ? 1 : 0);
      fewest = fewest == null || ways.size() < fewest.size() ? ways : fewest;
    }
    for (Cancellation way : fewest) {
      offer(
          SparsePolynomial.ZERO
              .plusProduct(1, way.ownFactor, sum.polynomial, budget)
              .plusProduct(1, way.factor, way.condition, budget),
          sum.summands + 1);
    }
  }

  /** Lists the negative terms that divide {@code positive} times at most {@code spare} symbols. */
  private List<Cancellation> cancellations(Map.Entry<String, Long> positive, int spare) {
    List<Cancellation> ways = new ArrayList<>();
    for (int c = 0; c < conditions.size() && positive.getValue() <= LARGEST_FACTOR; c++) {
      budget.spend(20L * negativeTerms.get(c).size());
      for (Map.Entry<String, Long> negative : negativeTerms.get(c).entrySet()) {
        String missing = without(negative.getKey(), positive.getKey());
        if (missing.length() <= spare) {
          ways.add(
              new Cancellation(
                  SparsePolynomial.term(missing, negative.getValue()),
                  SparsePolynomial.term(
                      without(positive.getKey(), negative.getKey()), positive.getValue()),
                  conditions.get(c)));
        }
      }
    }
    return ways;
  }

  /** Returns a monomial divided by what it shares with another. */
  private static String without(String monomial, String other) {
    StringBuilder rest = new StringBuilder();
    int at = 0;
    for (int k = 0; k < monomial.length(); k++) {
      while (at < other.length() && other.charAt(at) < monomial.charAt(k)) {
        at++;
      }
      if (at < other.length() && other.charAt(at) == monomial.charAt(k)) {
        at++;
      } else {
        rest.append(monomial.charAt(k));
      }
    }
    return rest.toString();
  }

  private record Sum(SparsePolynomial polynomial, int positiveTerms, int summands, int serial) {}

  private record Cancellation(
      SparsePolynomial ownFactor, SparsePolynomial factor, SparsePolynomial condition) {}
}
