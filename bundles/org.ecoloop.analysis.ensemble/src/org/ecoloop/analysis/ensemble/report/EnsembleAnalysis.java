package org.ecoloop.analysis.ensemble.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Option.Kind;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.ensemble.information.Indicators;
import org.ecoloop.analysis.ensemble.sampling.ResponseCounts;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.model.scenario.Basis;

/** Predicts responses from many random community matrices with the model's signs. */
public final class EnsembleAnalysis implements Analysis {
  private static final Option COMPARE =
      Option.of(
              Kind.SCENARIOS,
              "compare",
              "Compare scenarios",
              "Scenarios to weigh by likelihood; a single one is weighed against this model.")
          .repeatable();
  private static final Option LIST_DRAWS =
      Option.of(
              Kind.INTEGER,
              "list-draws",
              "Draws to list",
              "List the strengths of the first so many accepted draws.")
          .withRange(0, 100_000)
          .withDefault("0");

  @Override
  public List<Option> options() {
    return List.of(
        SamplingOptions.PRESS,
        SamplingOptions.SAMPLES,
        SamplingOptions.EXPERIMENT,
        SamplingOptions.OBSERVE,
        SamplingOptions.ORDER,
        COMPARE,
        LIST_DRAWS,
        SamplingOptions.MAX_DRAWS,
        SamplingOptions.ZERO);
  }

  @Override
  public Set<Basis> basis() {
    return Set.of(Basis.SIGNS);
  }

  @Override
  public Report run(Request request, IProgressMonitor monitor) {
    Optional<double[]> press = SamplingOptions.press(request);
    List<String> rivals = request.scenarios(COMPARE).stream().distinct().toList();
    int listed = StrengthReport.checkListed(request.integer(LIST_DRAWS), request.digraph());
    ComparisonReport.checkOrderings(request, rivals);
    SubMonitor progress = SubMonitor.convert(monitor, "Sampling", 100 * (1 + rivals.size()));
    SampledModel sampled = SampledModel.of(request, !rivals.isEmpty(), progress.split(60));
    Report.Builder report = Report.builder();
    sampled.describe(report);
    if (sampled.accepted() == 0) {
      sampled.explainFailure(report.add(sampled.facts()));
      report.value("probabilityPositive", null).value("probabilityNegative", null);
    } else {
      predict(report, sampled, press, request.threads(), progress.split(35));
      report.section("Summary").add(sampled.facts());
      StrengthReport.add(report, sampled, listed, request.threads(), progress.split(5));
    }
    if (!rivals.isEmpty()) {
      ComparisonReport.add(report, request, sampled, rivals, progress.split(100 * rivals.size()));
    }
    return report.build();
  }

  private static void predict(
      Report.Builder report,
      SampledModel sampled,
      Optional<double[]> press,
      int threads,
      IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor, 100);
    List<double[]> presses = new ArrayList<>(ResponseCounts.unitPresses(sampled.digraph().size()));
    press.ifPresent(presses::add);
    ResponseCounts tally =
        ResponseCounts.of(sampled.sample(), presses, threads, progress.split(90));
    ResponseReport responses = new ResponseReport(sampled, tally);
    if (press.isPresent()) {
      responses.addPress(report, press.get(), presses.size() - 1);
    } else {
      responses.addOverview(report);
    }
    responses.addMatrices(report);
    press.ifPresent(
        amounts ->
            MonitorReport.addForResponses(
                report,
                sampled.digraph(),
                Indicators.ofOtherResponses(
                    sampled.sample(), amounts, threads, progress.split(10))));
  }
}
