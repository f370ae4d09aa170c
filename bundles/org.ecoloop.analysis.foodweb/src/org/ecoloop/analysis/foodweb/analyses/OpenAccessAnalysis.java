package org.ecoloop.analysis.foodweb.analyses;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.foodweb.harvest.HarvestCurve;
import org.ecoloop.analysis.foodweb.harvest.Logistic;
import org.ecoloop.analysis.foodweb.kernel.RunLength;
import org.ecoloop.analysis.foodweb.kernel.Survival;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Target;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.PriceModel;
import org.ecoloop.model.SpeciesTraits;
import org.ecoloop.numerics.parallel.Parallel;
import org.ecoloop.simulation.ode.Trajectory;

/** The {@code open-access} command: a fishery whose effort follows profit enters a settled web. */
public final class OpenAccessAnalysis extends WebAnalysis {
  private static final Option SPECIES =
      speciesOption(
          "Each gets a fishery of its own. By default the surviving animal with the highest trophic level over metabolic rate.");
  private static final Option PRICE_MODEL =
      Option.choice(
          "price-model",
          "Price model",
          "How the price falls with the yield Y: p, p(1 - bY), pY^-b or p/(1 + bY).",
          Stream.concat(Stream.of("own"), PriceModel.VALUES.stream().map(PriceModel::getLiteral))
              .toArray(String[]::new));
  private static final Option PRICE = trait("price", "Price", "p, the price or its scale.");
  private static final Option SENSITIVITY =
      trait("price-sensitivity", "Price sensitivity", "b, how fast the price falls.");
  private static final Option ENTRY_SPEED =
      trait("entry-speed", "Entry speed", "mu, how fast effort follows profit.");
  private static final Option EFFORT =
      Option.of(
              Option.Kind.NUMBER,
              "effort",
              "Effort at the start",
              "The effort with which a fishery enters.")
          .withDefault("1")
          .withRange(1e-12, 1e12);

  /** A rush that ends in extinction is plotted for this multiple of its length. */
  private static final double AFTERMATH = 8;

  private static final int PLOT_BUCKETS = 400;

  /** Effort dwindles without ever ending; below this it is shown as none. */
  private static final double VANISHING = 1e-20;

  @Override
  public List<Option> options() {
    return List.of(
        SPECIES,
        PRICE_MODEL,
        PRICE,
        SENSITIVITY,
        ENTRY_SPEED,
        EFFORT,
        RunLength.UNTIL,
        RunLength.MEAN_OVER);
  }

  @Override
  Report study(Request request, IProgressMonitor monitor) {
    int[] targets = targets(request, SPECIES, monitor);
    RunLength span = RunLength.of(request);
    WebSimulation simulation =
        new WebSimulation(request.model(), span, targets, traits -> open(request, traits));
    IProgressMonitor quiet = Parallel.cancelOnly(monitor);
    double[] settled = simulation.settle(quiet).state();
    Survival control = simulation.run(settled, target -> 0, quiet).survival();
    requireAlive(simulation.web(), control, targets);
    IntToDoubleFunction effort = target -> request.number(EFFORT);
    Trajectory course = new Trajectory(0, span.until(), PLOT_BUCKETS);
    WebSimulation.Run run = simulation.run(settled, effort, quiet, course);
    double rush = IntStream.of(targets).mapToDouble(i -> run.lostAt()[i]).max().orElseThrow();
    if (rush > 0 && AFTERMATH * rush < span.until()) {
      // The whole run is recorded too coarsely to show so short a stretch.
      course = new Trajectory(0, AFTERMATH * rush, PLOT_BUCKETS);
      simulation.integrate(settled, effort, AFTERMATH * rush, quiet, course);
    }

    SpeciesText text = new SpeciesText(simulation.web());
    Survival survival = run.survival();
    int[] lost = survival.secondaryLosses(control, targets);
    boolean harmless = lost.length == 0 && IntStream.of(targets).allMatch(survival::survives);
    Report.Builder report = Report.builder();
    report.verdict(
        harmless ? Tone.NEUTRAL : Tone.BAD,
        IntStream.of(targets)
                .mapToObj(i -> sentence(simulation.web().label(i), control, run, i))
                .collect(Collectors.joining(" ", "Under open access, ", " "))
            + text.losses(lost));
    addFisheries(report, simulation, control, run);
    report.add(plot("biomass", "Biomass", simulation, course, simulation::variable));
    report.add(plot("effort", "Effort", simulation, course, simulation::effort));
    report.section("Species").add(text.comparison(control, survival, "Open access"));
    report.value("mean", text.means(survival)).value("undisturbed", text.means(control));
    report.value("secondaryExtinctions", text.symbols(lost));
    return report.focus(text.changes(control, survival)).build();
  }

  private static void open(Request request, SpeciesTraits traits) {
    traits.setOpenAccess(true);
    Optional.ofNullable(PriceModel.get(request.choice(PRICE_MODEL)))
        .ifPresent(traits::setPriceModel);
    if (request.has(PRICE)) {
      traits.setPrice(request.number(PRICE));
    }
    if (request.has(SENSITIVITY)) {
      traits.setPriceSensitivity(request.number(SENSITIVITY));
    }
    if (request.has(ENTRY_SPEED)) {
      traits.setEntrySpeed(request.number(ENTRY_SPEED));
    }
  }

  private static String sentence(String label, Survival control, WebSimulation.Run run, int i) {
    Survival survival = run.survival();
    double share = survival.mean()[i] / control.mean()[i];
    if (!survival.survives(i)) {
      return "%s is lost at time %s.".formatted(label, Words.number(run.lostAt()[i]));
    }
    return "%s keeps %s of its unharvested biomass%s."
        .formatted(
            label,
            Words.percent(share),
            share > 1 + HarvestCurve.HYDRA_GAIN ? ", a hydra effect" : "");
  }

  private static void addFisheries(
      Report.Builder report, WebSimulation simulation, Survival control, WebSimulation.Run run) {
    List<Table.Row> rows = new ArrayList<>();
    Map<String, Object> bySymbol = new LinkedHashMap<>();
    for (int i : simulation.targets()) {
      WebSimulation.Catch caught = run.catches().get(rows.size());
      Logistic alone = simulation.logistic(i, control.mean()[i]);
      Map<String, Double> numbers = new LinkedHashMap<>();
      numbers.put("biomass", run.survival().mean()[i]);
      numbers.put("rate", caught.rate());
      numbers.put("yield", caught.yield());
      numbers.put("profit", caught.profit());
      numbers.put("logisticRate", alone.bestRate());
      numbers.put("logisticYield", alone.bestYield());
      List<Cell> cells = new ArrayList<>(List.of(Cell.text(simulation.web().label(i))));
      numbers
          .values()
          .forEach(
              number ->
                  cells.add(
                      Math.abs(number) < VANISHING ? Cell.of("0", number) : Cell.number(number)));
      rows.add(new Table.Row(cells, Target.NONE));
      Map<String, Object> values = new LinkedHashMap<>(numbers);
      values.put("survives", run.survival().survives(i));
      bySymbol.put(simulation.web().symbol(i), values);
    }
    report.value("stocks", bySymbol);
    report.add(
        new Table(
            "fisheries",
            "The fisheries",
            "Means over the end of the run, and the largest yield by a logistic model of the species alone.",
            List.of(
                "Species",
                "Biomass",
                "Harvest rate",
                "Yield",
                "Profit",
                "Advised rate",
                "Advised yield"),
            rows));
  }

  private static Plot plot(
      String id,
      String title,
      WebSimulation simulation,
      Trajectory course,
      IntUnaryOperator place) {
    List<Series> series = new ArrayList<>();
    for (int i : simulation.targets()) {
      int value = place.applyAsInt(i);
      series.add(Series.line(simulation.web().label(i), course.times(value), course.values(value)));
    }
    return new Plot(
        id,
        title,
        "",
        Chart.Axis.linear(simulation.withTimeUnit("Time", "%s")),
        Chart.Axis.linear(title),
        series);
  }

  private static Option trait(String name, String label, String description) {
    return Option.of(Option.Kind.NUMBER, name, label, description + " By default the species' own.")
        .withRange(0, 1e12);
  }
}
