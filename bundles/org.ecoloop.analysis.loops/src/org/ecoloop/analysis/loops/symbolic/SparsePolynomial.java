package org.ecoloop.analysis.loops.symbolic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.ecoloop.numerics.exact.Budget;

/** An immutable polynomial with integer coefficients in symbols numbered from 0 to 65,535. */
public final class SparsePolynomial {
  static final SparsePolynomial ZERO = new SparsePolynomial(Map.of());
  static final SparsePolynomial ONE = new SparsePolynomial(Map.of("", 1L));
  private static final long STEPS_PER_PRODUCT = 50;

  // A monomial is the string of its symbols, sorted and repeated by their powers.
  private final Map<String, Long> coefficients;

  private SparsePolynomial(Map<String, Long> coefficients) {
    this.coefficients = coefficients;
  }

  static SparsePolynomial symbol(int symbol, long coefficient) {
    return term(String.valueOf((char) symbol), coefficient);
  }

  static SparsePolynomial term(String monomial, long coefficient) {
    return new SparsePolynomial(Map.of(monomial, coefficient));
  }

  /** Returns this + sign * a * b. */
  SparsePolynomial plusProduct(int sign, SparsePolynomial a, SparsePolynomial b, Budget budget) {
    budget.spend(STEPS_PER_PRODUCT * (size() + (long) a.size() * b.size()));
    Map<String, Long> sum = new HashMap<>(coefficients);
    for (Map.Entry<String, Long> left : a.coefficients.entrySet()) {
      for (Map.Entry<String, Long> right : b.coefficients.entrySet()) {
        char[] symbols = left.getKey().concat(right.getKey()).toCharArray();
        Arrays.sort(symbols);
        long product = sign * Math.multiplyExact(left.getValue(), right.getValue());
        sum.merge(new String(symbols), product, Math::addExact);
      }
    }
    sum.values().removeIf(coefficient -> coefficient == 0);
    return new SparsePolynomial(sum);
  }

  /** Returns the monomials whose coefficients have the given sign, with their magnitudes. */
  SortedMap<String, Long> monomials(int sign) {
    SortedMap<String, Long> monomials = new TreeMap<>();
    coefficients.forEach(
        (monomial, coefficient) -> {
          if (Long.signum(coefficient) == sign) {
            monomials.put(monomial, Math.abs(coefficient));
          }
        });
    return monomials;
  }

  /** Returns the terms of one total degree, times {@code sign}. */
  SparsePolynomial ofDegree(int degree, int sign) {
    Map<String, Long> part = new HashMap<>();
    coefficients.forEach(
        (monomial, coefficient) -> {
          if (monomial.length() == degree) {
            part.put(monomial, sign * coefficient);
          }
        });
    return new SparsePolynomial(part);
  }

  /** Returns the number of terms. */
  public int size() {
    return coefficients.size();
  }

  /** Returns the terms, positive ones first and otherwise in the order of their symbols. */
  public List<Term> terms() {
    return coefficients.entrySet().stream()
        .sorted(
            (a, b) ->
                a.getValue() > 0 == b.getValue() > 0
                    ? a.getKey().compareTo(b.getKey())
                    : Long.compare(b.getValue(), a.getValue()))
        .map(term -> new Term(term.getValue(), term.getKey().chars().boxed().toList()))
        .toList();
  }

  /**
   * Tells whether some term can have the given sign, when the symbols that {@code signed} accepts
   * may have either sign and the others are positive.
   */
  public boolean hasTermOfSign(int sign, IntPredicate signed) {
    for (Map.Entry<String, Long> term : coefficients.entrySet()) {
      String monomial = term.getKey();
      boolean either = false;
      for (int at = 0; at < monomial.length() && !either; at++) {
        char symbol = monomial.charAt(at);
        either =
            signed.test(symbol)
                && (monomial.lastIndexOf(symbol) - monomial.indexOf(symbol)) % 2 == 0;
      }
      if (either || Long.signum(term.getValue()) == sign) {
        return true;
      }
    }
    return false;
  }

  /**
   * One term.
   *
   * @param coefficient never zero
   * @param symbols ascending, each repeated by its power
   */
  public record Term(long coefficient, List<Integer> symbols) {}
}
