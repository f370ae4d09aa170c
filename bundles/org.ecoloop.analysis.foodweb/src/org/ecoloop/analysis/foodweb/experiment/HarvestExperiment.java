package org.ecoloop.analysis.foodweb.experiment;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Experiment;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.foodweb.kernel.RunLength;
import org.ecoloop.analysis.foodweb.niche.Recipe;
import org.ecoloop.analysis.foodweb.niche.SettledWeb;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.numerics.statistics.Seeds;

/**
 * The {@code experiment} command (Tonin 2011, chapter 3). Each part draws webs until one keeps
 * enough species, and harvests its largest animals, alone and together, over a range of rates.
 */
public final class HarvestExperiment implements Experiment {
  static final Option WEBS =
      Option.of(Option.Kind.INTEGER, "webs", "Webs", "The number of accepted webs.")
          .withDefault("100")
          .withRange(1, 100_000);
  static final Option TARGETS =
      Option.of(Option.Kind.INTEGER, "targets", "Targets", "The species harvested in each web.")
          .withDefault("3")
          .withRange(1, 20);
  static final Option RATES =
      Option.of(Option.Kind.INTEGER, "rates", "Rates", "The number of harvest rates above zero.")
          .withDefault("300")
          .withRange(1, 2_000);
  static final Option MAX_RATE =
      Option.of(Option.Kind.NUMBER, "max-rate", "Highest rate", "The highest harvest rate.")
          .withDefault("1")
          .withRange(1e-9, 1e3);
  private static final Option SURVIVORS =
      SettledWeb.survivors(
          "Accepts a web in which so many species survive and stay connected. By default three quarters, rounded down.");

  @Override
  public List<Option> options() {
    return Stream.concat(
            Stream.of(
                WEBS, SURVIVORS, TARGETS, RATES, MAX_RATE, RunLength.UNTIL, RunLength.MEAN_OVER),
            Recipe.OPTIONS.stream())
        .toList();
  }

  @Override
  public List<String> tables() {
    return List.of(WebTables.WEBS, WebTables.TARGETS, WebTables.RUNS);
  }

  @Override
  public int parts(Request request) {
    SettledWeb.checkSurvivors(new Recipe(request), survivors(request));
    RunLength.of(request);
    return (int) request.integer(WEBS);
  }

  @Override
  public List<Table> run(Request request, int part, IProgressMonitor monitor) {
    Recipe recipe = new Recipe(request);
    SettledWeb settled =
        SettledWeb.find(
            recipe,
            Seeds.derive(request.seed(), -2L - part),
            survivors(request),
            RunLength.of(request),
            request.threads(),
            monitor);
    WebTables tables =
        new WebTables(
            part + 1, settled, recipe.defaults(), HarvestRuns.run(settled, request, monitor));
    return List.of(tables.webs(), tables.targets(), tables.runs());
  }

  @Override
  public Report summarise(Request request, Function<String, Table> tables) {
    return new ExperimentSummary(
            request,
            new NamedColumns(tables.apply(WebTables.WEBS)),
            new NamedColumns(tables.apply(WebTables.TARGETS)))
        .report();
  }

  private static int survivors(Request request) {
    return (int)
        (request.has(SURVIVORS)
            ? request.integer(SURVIVORS)
            : request.integer(Recipe.SPECIES) * 3 / 4);
  }
}
