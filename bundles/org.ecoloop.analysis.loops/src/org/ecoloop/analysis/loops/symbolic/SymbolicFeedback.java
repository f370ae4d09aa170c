package org.ecoloop.analysis.loops.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.numerics.exact.Budget;

/**
 * Feedback F_k and Hurwitz determinants Delta_k as polynomials in the strengths of the links.
 * Symbol i * n + j is the magnitude of the effect of j on i, or the effect itself where its sign is
 * unknown. The terms of degree k in det(I - A) are -F_k.
 */
public final class SymbolicFeedback {
  /** The most variables for which formulas are tried. */
  public static final int MOST_VARIABLES = 12;

  private static final int MOST_PRODUCTS = 400;

  private final SignMatrix signs;
  private final SparsePolynomial determinant;
  private final LeadingMinors hurwitz;

  /** Expands the feedback of a model of at most {@link #MOST_VARIABLES} variables. */
  public SymbolicFeedback(SignMatrix signs, Budget budget) {
    int n = signs.size();
    if (n > MOST_VARIABLES) {
      throw new Budget.Exhausted();
    }
    this.signs = signs;
    determinant = new LeadingMinors((i, j) -> entry(signs, i, j, budget)).minor(n, budget);
    SparsePolynomial[] coefficients = new SparsePolynomial[2 * n + 1];
    for (int k = 0; k < coefficients.length; k++) {
      coefficients[k] = determinant.ofDegree(k, 1);
    }
    hurwitz =
        new LeadingMinors(
            (i, j) -> 2 * j + 1 < i ? SparsePolynomial.ZERO : coefficients[2 * j + 1 - i]);
  }

  private static SparsePolynomial entry(SignMatrix signs, int i, int j, Budget budget) {
    SparsePolynomial identity = i == j ? SparsePolynomial.ONE : SparsePolynomial.ZERO;
    int sign = signs.sign(i, j);
    if (sign == 0) {
      return identity;
    }
    SparsePolynomial link = SparsePolynomial.symbol(i * signs.size() + j, Integer.signum(sign));
    return identity.plusProduct(-1, link, SparsePolynomial.ONE, budget);
  }

  /** Returns F_k. */
  public SparsePolynomial feedback(int level) {
    return determinant.ofDegree(level, -1);
  }

  /** Returns Delta_k. */
  public SparsePolynomial hurwitz(int order, Budget budget) {
    return hurwitz.minor(order, budget);
  }

  /**
   * Returns polynomials that are all positive in a stable model: each c_k = -F_k, and each minor
   * c_k c_(k+1) - c_(k-1) c_(k+2) of the Hurwitz matrix, which is then totally positive.
   */
  public List<SparsePolynomial> conditions(Budget budget) {
    List<SparsePolynomial> conditions = new ArrayList<>();
    for (int k = 1; k <= signs.size(); k++) {
      conditions.add(determinant.ofDegree(k, 1));
    }
    for (int k = 1; k + 2 <= signs.size(); k++) {
      if (feedback(k).size() * feedback(k + 1).size() <= MOST_PRODUCTS) {
        conditions.add(
            SparsePolynomial.ZERO
                .plusProduct(1, feedback(k), feedback(k + 1), budget)
                .plusProduct(-1, feedback(k - 1), feedback(k + 2), budget));
      }
    }
    return conditions;
  }

  /** Tells whether one of this model's polynomials has a term that can take the given sign. */
  public boolean hasTermOfSign(SparsePolynomial polynomial, int sign) {
    int n = signs.size();
    return polynomial.hasTermOfSign(
        sign, symbol -> signs.sign(symbol / n, symbol % n) == SignMatrix.UNKNOWN);
  }
}
