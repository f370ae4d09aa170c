package org.ecoloop.analysis.loops.press;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.ecoloop.analysis.loops.terms.TermWeights;

/**
 * How one variable responds to a press (Dambacher, Li and Rossignol 2002).
 *
 * @param net its entry of the adjoint, or a sum of entries; null if an unknown sign changes it
 * @param terms the number of terms in {@code net}; null if they were not counted
 * @param weight |net| over the same sum of absolute feedback: 1 if there are no terms, NaN if
 *     unknown
 */
record Response(BigDecimal net, BigInteger terms, double weight) {
  static final Response NONE = new Response(BigDecimal.ZERO, BigInteger.ZERO, 1);

  /** From this weight on, Dambacher and others found signs right nine times in ten. */
  private static final double LIKELY_WEIGHT = 0.5;

  private static final double NEARLY_SURE = 0.99;
  private static final double UNWEIGHTED_SHADE = 0.25;

  /** How far a predicted sign can be trusted. */
  enum Certainty {
    /** There are no terms: the variable does not respond. */
    UNMOVED,
    /** All terms agree. */
    CERTAIN,
    /** At least three terms in four agree. */
    LIKELY,
    AMBIGUOUS,
    /** The terms were not counted, so only the sign at unit strengths is known. */
    UNWEIGHTED
  }

  /** Weighs {@code net} against {@code gross}, the sum of the magnitudes of its terms. */
  static Response of(BigDecimal net, BigDecimal gross, BigInteger terms) {
    if (terms == null || net == null) {
      return new Response(net, terms, Double.NaN);
    }
    if (net.abs().compareTo(gross) == 0) {
      return new Response(net, terms, 1);
    }
    double weight = net.abs().divide(gross, MathContext.DECIMAL64).doubleValue();
    return new Response(net, terms, TermWeights.belowOne(weight));
  }

  Certainty certainty() {
    if (net == null) {
      return Certainty.AMBIGUOUS;
    }
    if (terms == null) {
      return Certainty.UNWEIGHTED;
    }
    if (weight == 1) {
      return terms.signum() == 0 ? Certainty.UNMOVED : Certainty.CERTAIN;
    }
    return weight >= LIKELY_WEIGHT ? Certainty.LIKELY : Certainty.AMBIGUOUS;
  }

  /** Returns the sign at unit strengths; 0 also if it is not known. */
  int sign() {
    return net == null ? 0 : net.signum();
  }

  /** Returns the chance that the sign holds for random strengths, or NaN. */
  double probability() {
    return Double.isNaN(weight) ? weight : TermWeights.signProbability(weight, terms);
  }

  /** Returns the lower 95% bound of {@link #probability}, or NaN. */
  double probabilityBound() {
    return Double.isNaN(weight) ? weight : TermWeights.signProbabilityBound(weight, terms);
  }

  /** Tells whether sheer numbers of terms make the fit call an ambiguous sign nearly sure. */
  boolean isOverrated() {
    return certainty() == Certainty.AMBIGUOUS && probability() > NEARLY_SURE;
  }

  /**
   * Returns +, - or 0 if certain, (+) or (-) if likely, +? or -? if unweighted, and otherwise ?.
   */
  String symbol() {
    String sign = sign() > 0 ? "+" : "-";
    return switch (certainty()) {
      case UNMOVED -> "0";
      case CERTAIN -> sign;
      case LIKELY -> "(" + sign + ")";
      case AMBIGUOUS -> "?";
      case UNWEIGHTED -> sign() == 0 ? "?" : sign + "?";
    };
  }

  /** Returns the prediction as a verb. */
  String words() {
    String verb = sign() > 0 ? "rises" : "falls";
    return switch (certainty()) {
      case UNMOVED -> "does not change";
      case CERTAIN -> verb;
      case LIKELY -> "probably " + verb;
      case AMBIGUOUS -> "could go either way";
      case UNWEIGHTED -> (sign() == 0 ? "does not change" : verb) + " at unit strengths";
    };
  }

  /** Returns a shade from -1 (surely falls) to 1 (surely rises). */
  double shade() {
    return sign() * (Double.isNaN(weight) ? UNWEIGHTED_SHADE : weight);
  }
}
