package org.ecoloop.analysis.loops.stability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ecoloop.analysis.ensemble.SelfLimitation;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.analysis.loops.report.LoopText;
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
    Focus focus = StabilityText.focus(verdicts);
    String reason = StabilityText.reason(verdicts);
    report.verdict(StabilityText.tone(verdicts), StabilityText.headline(verdicts));
    List<Table.Row> rows = new ArrayList<>();
    rows.add(
        Table.Row.of(Cell.text("From signs alone"), signCell(verdicts), Cell.text(reason))
            .leadingTo(focus));
    rows.add(
        Table.Row.of(
            Cell.text("At unit strengths"),
            unitCell(verdicts),
            Cell.text(StabilityText.criteria(verdicts.unit()))));
    if (verdicts.givenStable().isPresent()) {
      Cell why = Cell.text("the model gives every strength, so nothing is random");
      rows.add(
          0,
          Table.Row.of(Cell.text("At the given strengths"), cell(verdicts.givenStable()), why)
              .leadingTo(verdicts.givenStable().get() ? Focus.NONE : focus));
    } else {
      rows.add(
          Table.Row.of(Cell.text("Stable share"), shareCell(verdicts), Cell.text(basis(verdicts))));
    }
    report.add(
        new Table("verdicts", "Three verdicts", "", List.of("Judged", "Verdict", "Why"), rows));
    advise(subject, verdict, report);
    report
        .value("signVerdict", verdict.word())
        .value("signReason", reason)
        .value("unitStable", verdicts.unitStable().orElse(null))
        .value("givenStable", verdicts.givenStable().orElse(null))
        .value("loopToBlame", verdicts.blame().map(blame -> values(subject, blame)).orElse(null))
        .value("stableShare", verdicts.share())
        .value("stableShareError", verdicts.standardError())
        .value("draws", verdicts.draws());
  }

  static Cell signCell(StabilityVerdicts verdicts) {
    return Cell.text(verdicts.signs().word()).withTone(StabilityText.tone(verdicts.signs()));
  }

  static Cell unitCell(StabilityVerdicts verdicts) {
    return cell(verdicts.unitStable());
  }

  static Cell shareCell(StabilityVerdicts verdicts) {
    return verdicts
        .givenStable()
        .map(
            stable -> Cell.of(stable ? "stable as given" : "not stable as given", verdicts.share()))
        .orElse(Cell.percent(verdicts.share()));
  }

  private static Cell cell(Optional<Boolean> verdict) {
    return verdict
        .map(
            stable ->
                Cell.text(stable ? "stable" : "not stable").withTone(StabilityText.tone(stable)))
        .orElse(Cell.text("not known").withTone(Tone.MIXED));
  }

  private static Map<String, Object> values(SignedModel subject, LoopToBlame blame) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("variables", subject.labels(blame.violation().variables()));
    values.put("sign", LoopText.signValue(blame.loop().sign()));
    values.put("share", blame.share());
    values.put("examined", blame.examined());
    return values;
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
    if (verdict instanceof SignVerdict.Unstable) {
      SelfLimitation.offer(subject.digraph(), report);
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
