package org.ecoloop.analysis.ensemble.report;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.ensemble.information.Measurement;
import org.ecoloop.analysis.ensemble.sampling.ResponseCounts;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.model.scenario.Basis;

/** Which link should we measure? */
public final class MeasureAnalysis implements Analysis {
  private static final Option RESPONSE =
      Option.of(
          Option.Kind.VARIABLE,
          "response",
          "Response",
          "The variable whose response matters; all of them unless told.");

  @Override
  public List<Option> options() {
    return List.of(
        SamplingOptions.PRESS,
        RESPONSE,
        SamplingOptions.SAMPLES.withRange(1, Measurement.MAX_SAMPLES),
        SamplingOptions.EXPERIMENT,
        SamplingOptions.OBSERVE,
        SamplingOptions.ORDER,
        SamplingOptions.MAX_DRAWS,
        SamplingOptions.ZERO);
  }

  @Override
  public Set<Basis> basis() {
    return Set.of(Basis.SIGNS);
  }

  @Override
  public Report run(Request request, IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor, "Sampling", 2);
    int size = request.digraph().size();
    List<double[]> presses =
        SamplingOptions.press(request)
            .map(List::of)
            .orElseGet(() -> ResponseCounts.unitPresses(size));
    int[] variables =
        request.has(RESPONSE)
            ? new int[] {request.variable(RESPONSE)}
            : IntStream.range(0, size).toArray();
    SampledModel sampled = SampledModel.of(request, progress.split(1));
    Report.Builder report = Report.builder();
    sampled.describe(report);
    if (sampled.accepted() == 0) {
      sampled.explainFailure(report);
      report.value("links", List.of());
    } else {
      new MeasureReport(sampled.digraph(), presses)
          .add(
              report,
              Measurement.of(
                  sampled.sample(), presses, variables, request.threads(), progress.split(1)));
    }
    return report.add(sampled.facts()).build();
  }
}
