package org.ecoloop.analysis.loops.stability;

import java.util.List;
import java.util.stream.IntStream;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.analysis.loops.report.SignedModel;
import org.ecoloop.analysis.loops.report.WorkLimit;
import org.ecoloop.analysis.loops.verdict.SignVerdict;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.Numbers;

/** The headline and the three verdicts. */
final class StabilitySummary {
  private StabilitySummary() {}

  static void write(StabilityVerdicts verdicts, Report.Builder report) {
    SignedModel subject = verdicts.subject();
    SignVerdict verdict = verdicts.signs();
    Focus focus = StabilityText.focus(subject, verdict);
    String reason = StabilityText.reason(subject, verdict);
    report.verdict(StabilityText.tone(verdict), StabilityText.headline(verdicts));
    report.add(
        new Table(
            "verdicts",
            "Three verdicts",
            "",
            List.of("Judged", "Verdict", "Why"),
            List.of(
                Table.Row.of(Cell.text("From signs alone"), signCell(verdicts), Cell.text(reason))
                    .leadingTo(focus),
                Table.Row.of(
                    Cell.text("At unit strengths"),
                    unitCell(verdicts),
                    Cell.text(StabilityText.criteria(verdicts.unit()))),
                Table.Row.of(
                    Cell.text("Stable share"),
                    Cell.percent(verdicts.share()),
                    Cell.text(basis(verdicts))))));
    advise(subject, verdict, report);
    report
        .value("signVerdict", verdict.word())
        .value("signReason", reason)
        .value("unitStable", verdicts.unitStable().orElse(null))
        .value("stableShare", verdicts.share())
        .value("stableShareError", verdicts.standardError())
        .value("draws", verdicts.draws());
  }

  static Cell signCell(StabilityVerdicts verdicts) {
    return Cell.text(verdicts.signs().word()).withTone(StabilityText.tone(verdicts.signs()));
  }

  static Cell unitCell(StabilityVerdicts verdicts) {
    return verdicts
        .unitStable()
        .map(
            stable ->
                Cell.text(stable ? "stable" : "not stable").withTone(stable ? Tone.GOOD : Tone.BAD))
        .orElse(Cell.text("not known").withTone(Tone.MIXED));
  }

  private static String basis(StabilityVerdicts verdicts) {
    if (verdicts.draws() == 0) {
      return Double.isNaN(verdicts.share())
          ? "the model is too large to sample"
          : "proved from the signs";
    }
    if (verdicts.standardError() == 0) {
      return "%s of %s; about %s could differ unseen (95%% bound)"
          .formatted(
              verdicts.share() == 0 ? "none" : "all",
              Words.count(verdicts.draws(), "random draw"),
              Cell.percent(1 - Math.pow(0.05, 1.0 / verdicts.draws())).text());
    }
    return "standard error %s percentage points, from %s"
        .formatted(
            Numbers.format(100 * verdicts.standardError(), 2),
            Words.count(verdicts.draws(), "random draw"));
  }

  private static void advise(SignedModel subject, SignVerdict verdict, Report.Builder report) {
    SignMatrix signs = subject.signs();
    long bare = IntStream.range(0, signs.size()).filter(v -> signs.sign(v, v) == 0).count();
    if (verdict instanceof SignVerdict.Unstable && bare > 0) {
      report.paragraph(
          Words.count(bare, "variable")
              + (bare == 1 ? " has" : " have")
              + " no self-effect. Draw one where a variable limits itself, or assume it for all"
              + " with the option of self-limitation.");
    }
    if (signs.hasUncertainLinks()) {
      report.paragraph(
          "The verdict from signs and the stable share allow for uncertain links being absent."
              + " Numbers at unit strengths count them as present.");
    }
    if (verdict instanceof SignVerdict.Undecided undecided) {
      report.warn(
          "Within the work limit, stable strengths for "
              + subject.list(undecided.open())
              + " were neither found nor ruled out."
              + WorkLimit.REMEDY);
    }
  }
}
