package org.ecoloop.analysis.foodweb.analyses;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.foodweb.harvest.HarvestCurve;
import org.ecoloop.analysis.foodweb.kernel.RunLength;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.numerics.parallel.Parallel;

/** The {@code harvest} command: a settled web under constant harvest rates (Tonin 2011). */
public final class HarvestAnalysis extends WebAnalysis {
  private static final Option SPECIES =
      speciesOption(
          "Harvested together at one rate. By default the surviving animal with the highest trophic level over metabolic rate.");
  private static final Option RATES =
      Option.of(
              Option.Kind.INTEGER,
              "rates",
              "Number of rates",
              "How many rates above zero are tried, most of them low.")
          .withDefault("60")
          .withRange(1, 2_000);
  private static final Option MAX_RATE =
      Option.of(
              Option.Kind.NUMBER,
              "max-rate",
              "Highest rate",
              "By default a fifth above the rate that a single-species model advises.")
          .withRange(1e-9, 1e6);
  private static final Option RATE =
      Option.of(
              Option.Kind.NUMBER,
              "rate",
              "Just these rates",
              "A share of the biomass taken in a unit of time, tried in place of the range.")
          .withRange(0, 1e6)
          .repeatable();
  private static final double PAST_ADVICE = 1.2;

  @Override
  public List<Option> options() {
    return List.of(SPECIES, RATES, MAX_RATE, RATE, RunLength.UNTIL, RunLength.MEAN_OVER);
  }

  @Override
  Report study(Request request, IProgressMonitor monitor) {
    int[] targets = targets(request, SPECIES, monitor);
    WebSimulation simulation =
        new WebSimulation(
            request.model(), RunLength.of(request), targets, traits -> traits.setOpenAccess(false));
    IProgressMonitor quiet = Parallel.cancelOnly(monitor);
    WebSimulation.Run settled = simulation.settle(quiet);
    requireAlive(simulation.web(), settled.survival(), targets);
    double[] rates = rates(request, simulation);
    List<WebSimulation.Run> runs =
        Parallel.map(
            rates.length,
            request.threads(),
            monitor,
            k -> simulation.run(settled.state(), target -> rates[k], quiet));
    requireAlive(simulation.web(), runs.get(0).survival(), targets);
    return new HarvestReport(simulation, settled.survival(), rates, runs).report();
  }

  /** Ascending from zero. A range takes in the advised rates, to show what they lead to. */
  private static double[] rates(Request request, WebSimulation simulation) {
    if (request.has(RATE)) {
      DoubleStream given =
          request.texts(RATE).stream()
              .mapToDouble(text -> request.with(RATE.name(), text).number(RATE));
      return DoubleStream.concat(DoubleStream.of(0), given.map(Math::abs))
          .sorted()
          .distinct()
          .toArray();
    }
    double[] advised =
        IntStream.of(simulation.targets())
            .mapToDouble(target -> simulation.logistic(target, 1).bestRate())
            .filter(rate -> rate > 0)
            .toArray();
    double highest =
        request.has(MAX_RATE)
            ? request.number(MAX_RATE)
            : PAST_ADVICE * DoubleStream.of(advised).max().orElse(1);
    return DoubleStream.concat(
            DoubleStream.of(HarvestCurve.rates(highest, (int) request.integer(RATES))),
            DoubleStream.of(advised).filter(rate -> rate < highest))
        .sorted()
        .distinct()
        .toArray();
  }
}
