package org.ecoloop.analysis.ensemble.report;

import static org.ecoloop.analysis.ensemble.SampledResponses.LIKELY;

import org.ecoloop.analysis.ensemble.sampling.ResponseCounts;
import org.ecoloop.analysis.report.Tone;

/** A response in a word: the outcome of at least four accepted draws in five, if there is one. */
enum LikelyResponse {
  RISES("rises", Tone.NEUTRAL),
  FALLS("falls", Tone.NEUTRAL),
  STAYS("no change", Tone.NEUTRAL),
  AMBIGUOUS("ambiguous", Tone.MIXED);

  private final String word;
  private final Tone tone;

  LikelyResponse(String word, Tone tone) {
    this.word = word;
    this.tone = tone;
  }

  static LikelyResponse of(ResponseCounts tally, int variable, int press) {
    if (tally.commonest(variable, press) < LIKELY) {
      return AMBIGUOUS;
    }
    if (tally.rises(variable, press).value() >= LIKELY) {
      return RISES;
    }
    return tally.falls(variable, press).value() >= LIKELY ? FALLS : STAYS;
  }

  String word() {
    return word;
  }

  Tone tone() {
    return tone;
  }
}
