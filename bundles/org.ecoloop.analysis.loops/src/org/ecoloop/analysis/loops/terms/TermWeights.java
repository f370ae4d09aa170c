package org.ecoloop.analysis.loops.terms;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.ecoloop.numerics.exact.Budget;

/** Net over absolute numbers of terms, after Dambacher, Luh, Li and Rossignol (2003). */
public final class TermWeights {
  /** The most variables for which Hurwitz determinants are weighted; the cost doubles per two. */
  public static final int MOST_VARIABLES = 32;

  private TermWeights() {}

  /** Returns net / terms, or NaN if there are no terms or either is null. */
  public static double ratio(BigInteger net, BigInteger terms) {
    if (net == null || terms == null || terms.signum() == 0) {
      return Double.NaN;
    }
    if (terms.bitLength() <= Double.MAX_EXPONENT && net.bitLength() <= Double.MAX_EXPONENT) {
      return net.doubleValue() / terms.doubleValue();
    }
    return new BigDecimal(net).divide(new BigDecimal(terms), MathContext.DECIMAL64).doubleValue();
  }

  /**
   * Returns wDelta_k: Delta_k over the permanent of the Hurwitz matrix of term counts, or NaN.
   *
   * @param terms the number of terms in F_0..F_n
   */
  public static double hurwitz(int k, BigInteger determinant, BigInteger[] terms, Budget budget) {
    List<int[]> edges = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    // Each column is scaled by a power of two, which keeps doubles in range and rounds nothing.
    int scale = 0;
    for (int i = 1; i <= k; i++) {
      scale += terms[i].bitLength();
      for (int j = (i + 1) / 2; j <= k && 2 * j - i < terms.length; j++) {
        edges.add(new int[] {i - 1, k + j - 1});
        weights.add(Math.scalb(terms[2 * j - i].doubleValue(), -terms[j].bitLength()));
      }
    }
    double permanent =
        CircuitBuilder.build(2 * k, edges, 1, budget)
            .sum(weights.stream().mapToDouble(Double::doubleValue).toArray());
    return permanent == 0
        ? Double.NaN
        : ratio(determinant, BigInteger.ONE.shiftLeft(scale)) / permanent;
  }

  /**
   * Returns the chance that a predicted sign holds for random strengths, by the logistic fit of
   * Hosack, Hayes and Dambacher (2008); 1 when all terms agree.
   *
   * @param weight the weighted prediction |adjoint| / terms
   */
  public static double signProbability(double weight, BigInteger terms) {
    if (weight == 1 || weight == 0) {
      return weight == 1 ? 1 : 0.5;
    }
    return belowOne(1 / (1 + Math.exp(-3.45962 * weight - 0.03417 * weight * terms.doubleValue())));
  }

  /** Returns the lower 95% bound that Hosack and others give for {@link #signProbability}. */
  public static double signProbabilityBound(double weight, BigInteger terms) {
    if (weight == 1 || weight == 0) {
      return signProbability(weight, terms);
    }
    double exponent = 9.766 * weight + 0.139 * weight * terms.doubleValue();
    return belowOne(Math.max(0.5, 1 / (1 + 1253.992 * Math.exp(-exponent))));
  }

  /** Keeps a share that is not whole from being rounded to certainty. */
  public static double belowOne(double share) {
    return Math.min(share, Math.nextDown(1.0));
  }
}
