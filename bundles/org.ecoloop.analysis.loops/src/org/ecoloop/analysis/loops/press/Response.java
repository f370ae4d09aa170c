package org.ecoloop.analysis.loops.press;

import org.ecoloop.analysis.ensemble.SampledResponses;
import org.ecoloop.analysis.loops.report.LoopText;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Words;

/**
 * Which way one variable moves under a press, and how sure that is.
 *
 * @param sign the proved or likelier direction; 0 if there is none
 * @param probability the chance of that direction, or NaN if it is not known
 */
record Response(NetTerms terms, Certainty certainty, int sign, double probability) {
  /** From this weight on, three terms in four agree: Dambacher's threshold for a reliable sign. */
  private static final double LIKELY_WEIGHT = 0.5;

  private static final double UNWEIGHTED_SHADE = 0.25;

  /** How far a predicted sign can be trusted, the surest first. */
  enum Certainty {
    /** Proved for all stable strengths. */
    CERTAIN("certain"),
    /** Computed from the model's own strengths. */
    GIVEN("at the given strengths"),
    LIKELY("likely"),
    /** Neither counted nor sampled, so only the sign at unit strengths is known. */
    UNWEIGHTED("at unit strengths"),
    AMBIGUOUS("either way"),
    /** Proved not to respond. */
    UNMOVED("no change");

    final String words;

    Certainty(String words) {
      this.words = words;
    }
  }

  static Response proved(NetTerms terms, int sign) {
    return new Response(terms, sign == 0 ? Certainty.UNMOVED : Certainty.CERTAIN, sign, 1);
  }

  static Response unknown(NetTerms terms) {
    return new Response(terms, Certainty.AMBIGUOUS, 0, Double.NaN);
  }

  /** Goes by the weight, which means something only if the model is stable at unit strengths. */
  static Response weighed(NetTerms terms, double probability) {
    Certainty certainty = terms.weight() >= LIKELY_WEIGHT ? Certainty.LIKELY : Certainty.AMBIGUOUS;
    boolean uncounted = terms.count() == null && terms.sign() != 0;
    return new Response(
        terms, uncounted ? Certainty.UNWEIGHTED : certainty, terms.sign(), probability);
  }

  /** Goes by the shares of stable draws in which the variable rises and falls. */
  static Response sampled(NetTerms terms, double rises, double falls) {
    if (1 - rises - falls >= SampledResponses.LIKELY) {
      return new Response(terms, Certainty.LIKELY, 0, 1 - rises - falls);
    }
    double likelier = Math.max(rises, falls);
    Certainty certainty =
        likelier >= SampledResponses.LIKELY ? Certainty.LIKELY : Certainty.AMBIGUOUS;
    return new Response(terms, certainty, (int) Math.signum(rises - falls), likelier);
  }

  /**
   * Returns +, - or 0 if proved, those in brackets if likely, +? or -? if unweighted, or else ?.
   */
  String symbol() {
    String symbol = LoopText.symbol(sign);
    return switch (certainty) {
      case CERTAIN, UNMOVED -> symbol;
      case GIVEN, LIKELY -> "(" + symbol + ")";
      case UNWEIGHTED -> symbol + "?";
      case AMBIGUOUS -> "?";
    };
  }

  /** Returns the prediction as a verb. */
  String words() {
    String verb = sign == 0 ? "does not change" : sign > 0 ? "rises" : "falls";
    return switch (certainty) {
      case CERTAIN, UNMOVED -> verb;
      case GIVEN, UNWEIGHTED -> verb + " " + certainty.words;
      case LIKELY -> "probably " + verb;
      case AMBIGUOUS -> "could go either way";
    };
  }

  /** Returns the probability, with its direction where the prediction gives none. */
  Cell chance() {
    if (certainty != Certainty.AMBIGUOUS || sign == 0 || Double.isNaN(probability)) {
      return Cell.percent(probability);
    }
    return Cell.of(Words.percent(probability) + (sign > 0 ? " up" : " down"), probability);
  }

  /** Returns a shade from -1 (surely falls) to 1 (surely rises). */
  double shade() {
    if (Double.isNaN(probability)) {
      return sign * (Double.isNaN(terms.weight()) ? UNWEIGHTED_SHADE : terms.weight());
    }
    return sign * Math.max(0, 2 * probability - 1);
  }
}
