package org.ecoloop.analysis.ensemble.report;

import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Option.Kind;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.ensemble.advice.Stabilisation;
import org.ecoloop.analysis.ensemble.draw.Prior;
import org.ecoloop.analysis.ensemble.sampling.StoppingRule;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.model.scenario.Basis;

/** What would stabilise this? */
public final class StabiliseAnalysis implements Analysis {
  private static final int FEWEST_DRAWS = 200;
  private static final int USUAL_DRAWS = 20_000;
  private static final double SECONDS_PER_FINALIST = 0.3;

  private static final Option DRAWS =
      Option.of(
              Kind.INTEGER,
              "draws",
              "Draws",
              "Draws behind each listed figure: 20,000 unless told, or fewer for a large model.")
          .withRange(FEWEST_DRAWS, 2_000_000);
  private static final Option TOP =
      Option.of(Kind.INTEGER, "top", "Changes to list", "The most changes to list.")
          .withRange(1, 100)
          .withDefault("10");
  private static final Option EFFORT =
      Option.of(
              Kind.NUMBER,
              "effort",
              "Effort",
              "Multiplies the work of the search, so that more of a large model's changes are tried.")
          .withRange(0.1, 1000)
          .withDefault("1");

  @Override
  public List<Option> options() {
    return List.of(DRAWS, TOP, EFFORT);
  }

  @Override
  public Set<Basis> basis() {
    return Set.of(Basis.SIGNS);
  }

  @Override
  public Report run(Request request, IProgressMonitor monitor) {
    Prior prior = SampledModel.priorOf(request);
    long draws =
        request.has(DRAWS)
            ? request.integer(DRAWS)
            : StoppingRule.affordable(prior, SECONDS_PER_FINALIST, FEWEST_DRAWS, USUAL_DRAWS);
    Stabilisation.Settings settings =
        new Stabilisation.Settings(
            request.seed(),
            (int) draws,
            (int) request.integer(TOP),
            request.number(EFFORT),
            request.model().isSelfLimited());
    return new StabiliseReport(request.digraph())
        .of(Stabilisation.search(prior, settings, request.threads(), monitor));
  }
}
