package org.ecoloop.analysis.loops.stability;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.loops.report.SignedModel;
import org.ecoloop.analysis.loops.report.WorkLimit;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Verdict;
import org.ecoloop.model.Timing;
import org.ecoloop.model.scenario.Basis;
import org.ecoloop.model.scenario.Snapshot;

/** The {@code stability} analysis: does the system recover from a small disturbance? */
public final class StabilityAnalysis implements Analysis {
  static final int USUAL_DRAWS = 20_000;
  static final Option DRAWS =
      Option.of(
              Option.Kind.INTEGER,
              "draws",
              "Random draws",
              "How many draws the stable share rests on; by default 20,000, or fewer for a large model.")
          .withRange(1, 10_000_000);

  private static final double COUNTING_WORK = 2;
  private static final double FORMULA_WORK = 0.005;

  @Override
  public List<Option> options() {
    return List.of(DRAWS, WorkLimit.OPTION);
  }

  @Override
  public Set<Basis> basis() {
    return Set.of(Basis.SIGNS);
  }

  @Override
  public Report run(Request request, IProgressMonitor monitor) {
    SignedModel subject = SignedModel.of(request.digraph());
    if (subject.size() == 0) {
      return empty();
    }
    SubMonitor progress = SubMonitor.convert(monitor, 10);
    WorkLimit limit = WorkLimit.of(request);
    progress.subTask("Judging stability");
    StabilityVerdicts verdicts = new StabilityVerdicts(subject, request, limit, progress.split(4));
    progress.subTask("Counting terms");
    Optional<WeightedFeedback> weighted =
        limit
            .budget(COUNTING_WORK, progress.split(2))
            .attempt(steps -> WeightedFeedback.of(subject.signs(), verdicts.unit(), steps));
    Optional<FeedbackFormulas> formulas =
        new WorkLimit(1)
            .budget(FORMULA_WORK, progress.split(1))
            .attempt(steps -> new FeedbackFormulas(subject, steps));

    Report.Builder report = Report.builder();
    StabilitySummary.write(verdicts, report);
    StabilityByScenario.write(verdicts, request, report, progress.split(3));
    FeedbackSection.write(verdicts, weighted, report.section("Feedback"));
    FeedbackSection.writeMatrix(subject, report.section("Matrix"));
    StabilityCondition.write(verdicts, weighted, formulas, report.section("Condition"));
    report.section("Formulas");
    formulas.ifPresentOrElse(each -> each.write(report), () -> FeedbackFormulas.writeNone(report));
    return report.build();
  }

  @Override
  public Optional<Verdict> glance(Snapshot model, IProgressMonitor monitor) {
    if (Timing.inSteps(model.network())) {
      return Optional.of(
          new Verdict(
              Tone.NEUTRAL, "In steps, stability depends on the numbers: a step can overshoot."));
    }
    return QuickVerdict.at(model.digraph(), monitor);
  }

  private static Report empty() {
    return Report.builder()
        .verdict(Tone.NEUTRAL, SignedModel.EMPTY)
        .value("variables", List.of())
        .value("matrix", List.of())
        .value("feedback", List.of(BigInteger.ONE.negate()))
        .value("hurwitz", List.of())
        .value("signVerdict", "undecided")
        .value("unitStable", null)
        .value("givenStable", null)
        .value("stableShare", null)
        .build();
  }
}
