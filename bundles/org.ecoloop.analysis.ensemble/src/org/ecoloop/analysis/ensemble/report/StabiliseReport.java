package org.ecoloop.analysis.ensemble.report;

import java.util.List;
import org.ecoloop.analysis.ensemble.advice.Remedy;
import org.ecoloop.analysis.ensemble.advice.Stabilisation;
import org.ecoloop.analysis.ensemble.sampling.Share;
import org.ecoloop.analysis.report.Action;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Facts;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.digraph.SignedDigraph;

/** Reports a search for stabilising changes. */
record StabiliseReport(SignedDigraph digraph) {
  private static final double MOSTLY = 0.8;

  Report of(Stabilisation found) {
    Share before = found.before();
    Report.Builder report = Report.builder();
    report.value("variables", digraph.labels()).value("draws", before.trials());
    report.value("stableShare", before.value()).value("stableShareError", before.standardError());
    report.value("possible", found.possible()).value("tried", found.singlesTried());
    report.value("pairsTried", found.pairsTried());
    report.value("changes", found.singles().stream().map(each -> view(each).values()).toList());
    report.value("combined", found.combined().stream().map(each -> view(each).values()).toList());
    addVerdict(report, found);
    addTable(report, "changes", "Single changes", found.singles());
    addTable(report, "combined", "Several changes together", found.combined());
    report.add(facts(found));
    if (found.singlesTried() < found.possible()) {
      report.warn(
          "Only the "
              + Words.whole(found.singlesTried())
              + " most promising of "
              + Words.count(found.possible(), "possible change")
              + " were tried; a higher Effort in the options admits more.");
    }
    return report.build();
  }

  private RemedyView view(Remedy remedy) {
    return new RemedyView(digraph, remedy);
  }

  private void addVerdict(Report.Builder report, Stabilisation found) {
    Share before = found.before();
    if (before.hits() == before.trials()) {
      report.verdict(
          Tone.GOOD,
          "No change is needed: the model was stable in all "
              + Words.count(before.trials(), "draw")
              + ".");
    } else if (found.singles().isEmpty() && found.combined().isEmpty()) {
      report.verdict(
          before.value() >= MOSTLY ? Tone.GOOD : Tone.NO_ANSWER,
          "The model is stable in "
              + Words.percent(before.value())
              + " of draws, and none of the changes tried does measurably better.");
    } else {
      Remedy best = (found.singles().isEmpty() ? found.combined() : found.singles()).get(0);
      Remedy furthest = found.combined().isEmpty() ? best : found.combined().get(0);
      report.focus(view(best).focus());
      report.verdict(
          furthest.stable().value() >= MOSTLY ? Tone.GOOD : Tone.MIXED,
          (found.singles().isEmpty() ? "No single change helps. " : "")
              + Words.capitalised(view(best).advice())
              + ": the share of stable draws rises from "
              + Words.percent(before.value())
              + " to "
              + Words.percent(best.stable().value())
              + "."
              + (furthest == best
                  ? ""
                  : " To reach "
                      + Words.percent(furthest.stable().value())
                      + ", "
                      + view(furthest).advice()
                      + "."));
    }
  }

  private void addTable(Report.Builder report, String id, String title, List<Remedy> remedies) {
    if (!remedies.isEmpty()) {
      report.add(
          new Table(
              id,
              title,
              "The gain is in percentage points, on the same draws; ± is one standard error.",
              List.of("Change", "Stable", "Gain"),
              remedies.stream().map(this::row).toList()));
    }
  }

  private Table.Row row(Remedy remedy) {
    RemedyView view = view(remedy);
    String advice = Words.capitalised(view.advice());
    double gain = remedy.gain().value();
    String points =
        (gain < 0.01 ? Numbers.format(100 * gain, 2) : SampleText.tenths(100 * gain))
            + SampleText.error(remedy.gain().standardError());
    return Table.Row.of(
            Cell.text(advice), SampleText.cell(remedy.stable()), Cell.of("+" + points, gain))
        .leadingTo(
            view.focus(), new Action.AddScenario("Apply as Scenario", advice, view.effects()));
  }

  private static Facts facts(Stabilisation found) {
    long tried = (long) found.singlesTried() + found.pairsTried();
    return new Facts(
        List.of(
            new Facts.Fact(
                "Stable as it is",
                SampleText.cell(found.before()),
                "of " + Words.count(found.before().trials(), "draw")),
            new Facts.Fact(
                "Tried",
                Cell.of(Words.whole(tried), tried),
                Words.count(found.singlesTried(), "single change")
                    + " and "
                    + Words.count(found.pairsTried(), "pair"))));
  }
}
