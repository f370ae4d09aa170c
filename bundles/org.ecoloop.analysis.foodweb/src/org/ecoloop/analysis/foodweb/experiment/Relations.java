package org.ecoloop.analysis.foodweb.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoloop.analysis.foodweb.structure.WebProperty;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Target;
import org.ecoloop.numerics.statistics.Ranks;

/** How the outcomes of harvest go with the properties of webs and of the harvested species. */
final class Relations {
  private static final double SIGNIFICANCE = 0.05;
  private static final List<Named> OUTCOMES =
      List.of(
          new Named("halving_rate", "Rate that halves the stock"),
          new Named("collapse_rate", "Rate that exterminates it"),
          new Named("secondary_extinctions", "Secondary extinctions"));
  private static final List<Named> TRAITS =
      List.of(
          new Named("metabolic_rate", "Metabolic rate"),
          new Named("trophic_level", "Trophic level"),
          new Named("unharvested_biomass", "Unharvested biomass"),
          new Named("prey", "Number of prey"),
          new Named("predators", "Number of predators"),
          new Named("prey_vulnerability", "Predators of its prey"));

  private record Named(String column, String label) {}

  private final NamedColumns webs;
  private final NamedColumns targets;
  private final Map<String, Object> values = new LinkedHashMap<>();

  Relations(NamedColumns webs, NamedColumns targets) {
    this.webs = webs;
    this.targets = targets;
  }

  void write(Report.Builder report) {
    List<Named> properties =
        Stream.of(WebProperty.values())
            .map(each -> new Named(WebTables.SETTLED + each.key(), each.key()))
            .toList();
    report.section("Outcomes and web properties");
    report.add(
        table(
            "web-relations",
            "By web",
            "the survivors' web and the median outcome of its targets",
            webs,
            properties,
            this::medianByWeb));
    report.add(
        table(
            "target-relations",
            "By harvested species",
            "a target's traits and its outcome; those of one web are not independent",
            targets,
            TRAITS,
            this::outcome));
    report.add(scatter("prey-vulnerability", TRAITS.get(5), false));
    report.add(scatter("metabolic-rate", TRAITS.get(0), true));
    report.value("correlations", values);
  }

  private Table table(
      String id,
      String title,
      String between,
      NamedColumns source,
      List<Named> causes,
      Function<String, double[]> outcomes) {
    List<double[]> effects = OUTCOMES.stream().map(Named::column).map(outcomes).toList();
    double limit = SIGNIFICANCE / (causes.size() * OUTCOMES.size());
    List<Table.Row> rows = new ArrayList<>();
    for (Named cause : causes) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.text(cause.label)));
      Map<String, Object> byOutcome = new LinkedHashMap<>();
      for (int k = 0; k < OUTCOMES.size(); k++) {
        Ranks.Correlation found = Ranks.correlation(source.numbers(cause.column), effects.get(k));
        cells.add(cell(found, limit));
        byOutcome.put(
            OUTCOMES.get(k).column,
            new TreeMap<>(Map.of("rho", found.rho(), "p", found.p(), "pairs", found.pairs())));
      }
      values.put(cause.column, byOutcome);
      rows.add(new Table.Row(cells, Target.NONE));
    }
    return new Table(
        id,
        title,
        "Rank correlation between %s. A star marks one that chance gives anywhere in this table less than once in 20 times."
            .formatted(between),
        Stream.concat(Stream.of("Property"), OUTCOMES.stream().map(Named::label)).toList(),
        rows);
  }

  private static Cell cell(Ranks.Correlation found, double limit) {
    if (Double.isNaN(found.rho())) {
      return Cell.number(Double.NaN);
    }
    String text = String.format(Locale.ROOT, "%+.2f%s", found.rho(), found.p() < limit ? " *" : "");
    return Cell.of(text, found.rho()).withShade(found.rho());
  }

  /** A stock that outlasts the highest rate ranks above all others. */
  private double[] outcome(String column) {
    return Arrays.stream(targets.numbers(column))
        .map(value -> Double.isNaN(value) ? Double.POSITIVE_INFINITY : value)
        .toArray();
  }

  private double[] medianByWeb(String column) {
    double[] web = targets.numbers("web");
    double[] outcome = outcome(column);
    Map<Double, List<Integer>> rows =
        IntStream.range(0, web.length).boxed().collect(Collectors.groupingBy(row -> web[row]));
    return Arrays.stream(webs.numbers("web"))
        .map(
            each ->
                Ranks.median(
                    rows.getOrDefault(each, List.of()).stream()
                        .mapToDouble(row -> outcome[row])
                        .toArray()))
        .toArray();
  }

  private Plot scatter(String id, Named trait, boolean logarithmic) {
    Named outcome = OUTCOMES.get(0);
    return new Plot(
        id,
        "Sensitivity to harvest: " + trait.label.toLowerCase(Locale.ROOT),
        "Each point is a species harvested alone; the lower it lies, the more sensitive it is.",
        new Chart.Axis(trait.label, logarithmic),
        Chart.Axis.log(outcome.label),
        List.of(
            new Series(
                "Harvested species",
                Series.Style.POINTS,
                targets.numbers(trait.column),
                targets.numbers(outcome.column))));
  }
}
