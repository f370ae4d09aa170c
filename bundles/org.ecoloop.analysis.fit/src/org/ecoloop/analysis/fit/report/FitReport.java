package org.ecoloop.analysis.fit.report;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.fit.estimate.Fit;
import org.ecoloop.analysis.fit.estimate.MaximumLikelihood;
import org.ecoloop.analysis.fit.problem.FitProblem;
import org.ecoloop.analysis.fit.problem.Measured;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Facts;
import org.ecoloop.analysis.report.Facts.Fact;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Verdict;
import org.ecoloop.analysis.report.Words;

/** A fit in reading order: the data with their curves, the estimates, and then the checks. */
public final class FitReport {
  private static final int CHARTS_ABOVE_THE_TABLE = 2;
  private static final int MOST_IN_VERDICT = 4;

  private FitReport() {}

  public static Verdict write(Fit fit, Report.Builder report, IProgressMonitor monitor) {
    MaximumLikelihood estimate = fit.estimate();
    FitProblem problem = estimate.problem();
    Doubts doubts = new Doubts(fit);
    doubts.sentences.forEach(report::warn);
    Curves curves = new Curves(estimate, monitor);
    Estimates estimates = new Estimates(fit);
    estimates.addValues(report);
    int count = problem.series().size();
    for (int s = 0; s < count; s++) {
      report.add(curves.fitted(s, s == 0 ? "fit" : "fit" + (s + 1)));
      if (s + 1 == Math.min(count, CHARTS_ABOVE_THE_TABLE)) {
        report.add(estimates.table()).add(facts(estimate));
      }
    }
    boolean sound = Residuals.add(estimate, doubts.isExact(), report.section("Residuals"));
    estimates.addCorrelations(report.section("Correlations"));
    estimates.addProfiles(report.section("Profiles"));
    curves.addStates(report.section("Fitted run"));
    report
        .value("negativeLogLikelihood", estimate.misfitOfData())
        .value("negativeLogLikelihoodOfLogs", estimate.best().misfit())
        .value("aic", estimate.aic())
        .value("rank", estimate.identification().rank())
        .value("observations", problem.rows())
        .value("starts", estimate.search().starts())
        .value("startsAgreed", estimate.search().agreeing(estimate.best()))
        .value("exactSensitivities", estimate.design().obstacle().isEmpty());
    return new Verdict(sound && doubts.sentences.isEmpty() ? Tone.GOOD : Tone.MIXED, verdict(fit));
  }

  private static String verdict(Fit fit) {
    MaximumLikelihood estimate = fit.estimate();
    List<String> known =
        fit.results().stream()
            .filter(each -> !Double.isNaN(each.error()))
            .filter(each -> !estimate.design().isSpread(each.quantity().unknown()))
            .map(each -> each.quantity().name() + " = " + Words.number(each.value()))
            .toList();
    List<String> open =
        fit.ofUnknowns().stream()
            .filter(
                each ->
                    Double.isNaN(each.error()) && !estimate.isAtBound(each.quantity().unknown()))
            .map(each -> each.quantity().name())
            .toList();
    List<String> series = estimate.problem().series().stream().map(Measured::name).toList();
    int starts = estimate.search().starts();
    return (known.isEmpty()
            ? "The model is fitted to " + Words.list(series, 3) + "."
            : "The best fit to %s has %s."
                .formatted(Words.list(series, 3), Words.list(known, MOST_IN_VERDICT + 1)))
        + (open.isEmpty() ? "" : " The data do not determine " + Words.list(open) + ".")
        + (starts == 1
            ? ""
            : " %s of %s starts reached it."
                .formatted(estimate.search().agreeing(estimate.best()), starts));
  }

  private static Facts facts(MaximumLikelihood estimate) {
    FitProblem problem = estimate.problem();
    List<Fact> facts = new ArrayList<>();
    facts.add(
        new Fact(
            "AIC",
            Cell.of(Words.amount(estimate.aic()), estimate.aic()),
            "for %s and %s"
                .formatted(
                    Words.count(problem.rows(), "value"),
                    Words.count(estimate.identification().rank(), "free parameter"))));
    List<String> held = problem.outline().held();
    if (!held.isEmpty()) {
      facts.add(new Fact("Taken as given", Cell.text(Words.list(held, 12)), ""));
    }
    facts.add(
        new Fact(
            "Sensitivities",
            Cell.text(estimate.design().obstacle().isEmpty() ? "exact" : "central differences"),
            estimate.design().obstacle().map(why -> "as the model " + why).orElse("")));
    return new Facts(facts);
  }
}
