package org.ecoloop.analysis.loops.press;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.ecoloop.analysis.loops.terms.TermWeights;

/**
 * The terms behind one response (Dambacher, Li and Rossignol 2002).
 *
 * @param net its entry of the adjoint, or a sum of entries; null if an unknown sign changes it
 * @param count the number of terms in {@code net}; null if they were not counted
 * @param weight |net| over the same sum of absolute feedback: 1 if there are no terms, NaN if
 *     unknown
 */
record NetTerms(BigDecimal net, BigInteger count, double weight) {
  static final NetTerms NONE = new NetTerms(BigDecimal.ZERO, BigInteger.ZERO, 1);

  /**
   * Up to so many terms, the fit errs by some ten points and never calls an ambiguous sign more
   * than 91% sure. Beyond, it tends to 1 however small the weight.
   */
  private static final BigInteger MOST_FITTED = BigInteger.valueOf(30);

  /** Weighs {@code net} against {@code gross}, the sum of the magnitudes of its terms. */
  static NetTerms of(BigDecimal net, BigDecimal gross, BigInteger count) {
    if (count == null || net == null) {
      return new NetTerms(net, count, Double.NaN);
    }
    if (net.abs().compareTo(gross) == 0) {
      return new NetTerms(net, count, 1);
    }
    double weight = net.abs().divide(gross, MathContext.DECIMAL64).doubleValue();
    return new NetTerms(net, count, TermWeights.belowOne(weight));
  }

  /** Returns the sign at unit strengths; 0 also if it is not known. */
  int sign() {
    return net == null ? 0 : net.signum();
  }

  boolean isWithinFit() {
    return !Double.isNaN(weight) && count.compareTo(MOST_FITTED) <= 0;
  }

  /** Returns the fitted chance that the sign holds for random strengths, or NaN. */
  double fittedProbability() {
    return Double.isNaN(weight) ? weight : TermWeights.signProbability(weight, count);
  }

  /** Returns the lower 95% bound of {@link #fittedProbability}, or NaN. */
  double fittedBound() {
    return Double.isNaN(weight) ? weight : TermWeights.signProbabilityBound(weight, count);
  }
}
