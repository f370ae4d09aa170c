package org.ecoloop.analysis.loops.stability;

import java.util.ArrayList;
import java.util.List;
import org.ecoloop.analysis.loops.report.LoopText;
import org.ecoloop.analysis.loops.report.SignedModel;
import org.ecoloop.analysis.loops.verdict.InstabilityProof;
import org.ecoloop.analysis.loops.verdict.SignVerdict;
import org.ecoloop.analysis.loops.verdict.Violation;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;

/** Puts the verdicts and their reasons into words. */
final class StabilityText {
  private StabilityText() {}

  /** Returns the sentence that leads the report. */
  static String headline(StabilityVerdicts verdicts) {
    SignedModel subject = verdicts.subject();
    SignVerdict verdict = verdicts.signs();
    if (verdict instanceof SignVerdict.Stable && verdicts.givenStable().orElse(true)) {
      return "This system is stable: it recovers from a small disturbance, whatever the strengths"
          + " of its links.";
    }
    if (verdict instanceof SignVerdict.Unstable) {
      return "This system is unstable, whatever the strengths of its links: "
          + reason(subject, verdict)
          + ".";
    }
    if (verdict instanceof SignVerdict.Stable) {
      return "At the given strengths this system is unstable, since some are 0. With all its links at"
          + " work it is stable, whatever their strengths.";
    }
    if (verdicts.givenStable().isPresent()) {
      return (verdicts.givenStable().get()
              ? "At the given strengths this system is stable: it recovers from a small disturbance."
              : "At the given strengths this system is unstable.")
          + (verdict instanceof SignVerdict.Depends || verdicts.givenStable().get()
              ? " Its signs alone allow both stable and unstable strengths."
              : " From its signs alone, it is unstable for some strengths and perhaps for all.");
    }
    String opening =
        verdict instanceof SignVerdict.Depends
            ? "Whether this system is stable depends on the strengths of its links"
            : "This system is unstable for some strengths of its links, and perhaps for all";
    if (verdicts.draws() == 0) {
      return opening + ".";
    }
    double share = verdicts.share();
    String cases =
        share == 0 || share == 1
            ? (share == 0 ? "none of " : "all of ") + Words.whole(verdicts.draws())
            : Cell.percent(share).text() + " of";
    return opening + ": it recovers from a small disturbance in " + cases + " random cases.";
  }

  static Tone tone(StabilityVerdicts verdicts) {
    return verdicts.givenStable().map(StabilityText::tone).orElse(tone(verdicts.signs()));
  }

  static Tone tone(boolean stable) {
    return stable ? Tone.GOOD : Tone.BAD;
  }

  static Tone tone(SignVerdict verdict) {
    if (verdict instanceof SignVerdict.Stable) {
      return Tone.GOOD;
    }
    return verdict instanceof SignVerdict.Unstable ? Tone.BAD : Tone.MIXED;
  }

  /** Returns a clause on the loop to blame, or else on the verdict from signs. */
  static String reason(StabilityVerdicts verdicts) {
    if (verdicts.blame().isEmpty()) {
      return reason(verdicts.subject(), verdicts.signs());
    }
    LoopToBlame blame = verdicts.blame().get();
    String clause = violation(verdicts.subject(), blame.violation());
    if (verdicts.givenStable().isPresent()) {
      return clause + "; that loop does most to upset it at the given strengths";
    }
    return "%s; that loop is behind %s of %s examined"
        .formatted(
            clause, Words.whole(blame.blamed()), Words.count(blame.examined(), "unstable draw"));
  }

  /** Returns a clause on why the verdict from signs is what it is. */
  static String reason(SignedModel subject, SignVerdict verdict) {
    if (verdict instanceof SignVerdict.Unstable unstable) {
      return proof(subject, unstable.proof());
    }
    if (verdict instanceof SignVerdict.SometimesUnstable sometimes) {
      return violation(subject, sometimes.violation());
    }
    return "it has only self-damping and predator-prey loops, and damping reaches every variable";
  }

  /** Returns the variables or the loop that {@link #reason} speaks of. */
  static Focus focus(StabilityVerdicts verdicts) {
    SignedModel subject = verdicts.subject();
    SignVerdict verdict = verdicts.signs();
    if (verdict instanceof SignVerdict.Unstable unstable) {
      return subject.focusOn(unstable.proof().variables());
    }
    if (verdict instanceof SignVerdict.SometimesUnstable sometimes) {
      Violation violation =
          verdicts.blame().map(LoopToBlame::violation).orElse(sometimes.violation());
      return switch (violation.kind()) {
        case POSITIVE_LOOP, LONG_LOOP -> subject.focusAlong(closed(violation.variables()));
        case SINGULAR, HIDDEN_OSCILLATION -> subject.focusOn(violation.variables());
      };
    }
    return Focus.NONE;
  }

  /** Returns which Routh-Hurwitz criteria fail at unit strengths, and where. */
  static String criteria(UnitVerdict unit) {
    List<String> failures = new ArrayList<>();
    if (!unit.failingFeedback().isEmpty()) {
      failures.add(
          "criterion (i) fails at "
              + LoopText.runs("F", unit.failingFeedback())
              + (unit.isSingular() ? " (a root is zero)" : ""));
    }
    if (!unit.failingHurwitz().isEmpty()) {
      failures.add("criterion (ii) fails at " + LoopText.runs("Δ", unit.failingHurwitz()));
    }
    if (!failures.isEmpty()) {
      return String.join("; ", failures);
    }
    if (unit.stable().isPresent()) {
      return unit.stable().get()
          ? "both Routh-Hurwitz criteria hold"
          : "a subsystem fails the criteria";
    }
    return unit.complete()
        ? "the criteria depend on unknown signs"
        : "the criteria were not computed";
  }

  private static String proof(SignedModel subject, InstabilityProof proof) {
    String names = subject.list(proof.variables());
    String among = proof.variables().size() == subject.size() ? "" : " among " + names;
    return switch (proof.kind()) {
      case NO_SELF_DAMPING ->
          proof.variables().size() == 1
              ? "nothing damps " + names
              : "no variable" + among + " damps itself";
      case SINGULAR -> names + " are regulated by too few variables to settle each at one level";
      case NO_NEGATIVE_TERM ->
          "the feedback at level " + proof.level() + among + " is never negative";
      case NO_POSITIVE_HURWITZ_TERM ->
          "long loops always outweigh the short ones"
              + among
              + " (Δ"
              + proof.level()
              + " is never positive)";
      case CONFLICT -> "no strengths meet all the conditions for stability" + among + " at once";
    };
  }

  private static String violation(SignedModel subject, Violation violation) {
    String loop = subject.arrows(closed(violation.variables()));
    String names = subject.list(violation.variables());
    return switch (violation.kind()) {
      case POSITIVE_LOOP ->
          violation.variables().size() == 1
              ? "it runs away if " + names + " enhances itself strongly"
              : "it runs away if " + loop + " is a strong positive loop";
      case LONG_LOOP -> "it is unstable if the long loop " + loop + " is strong";
      case SINGULAR -> "without the uncertain links, too little regulates " + names;
      case HIDDEN_OSCILLATION ->
          "at some strengths " + names + " oscillate out of reach of damping";
    };
  }

  private static List<Integer> closed(List<Integer> loop) {
    List<Integer> closed = new ArrayList<>(loop);
    closed.add(loop.get(0));
    return closed;
  }
}
