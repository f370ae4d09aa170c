package org.ecoloop.analysis.fit.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ecoloop.analysis.InputTable;
import org.ecoloop.analysis.data.DataColumn;
import org.ecoloop.analysis.data.SeriesTable;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.syntax.Family;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Input;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Observation;
import org.ecoloop.model.TimeSeries;
import org.ecoloop.model.Timing;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Snapshot;

/**
 * Puts a table into a copy of a model. Where the model describes none of its columns, those that
 * are named like variables or formulas become observations of them.
 */
final class DataBinding {
  /** A model with its scenarios applied and its data in place. */
  final Network network;

  final List<String> warnings = new ArrayList<>();

  /** The columns that were taken, by the name of their input or observation. */
  final Map<String, DataColumn> columns = new HashMap<>();

  /** Whether rows are cases of a regression, whose numbers stand in for times. */
  boolean numbered;

  String timeHeading = "";

  private final Snapshot model;
  private final Wishes wishes;
  private final NetworkBuilder builder;
  private double yearZero;

  DataBinding(Snapshot model, Wishes wishes) {
    this.model = model;
    this.wishes = wishes;
    network = model.network();
    network.getScenarios().clear();
    builder = new NetworkBuilder(network);
    wishes.table().ifPresent(this::take);
  }

  /** The series of a column in the model's time. */
  TimeSeries series(DataColumn column) {
    TimeSeries given = column.series();
    return TimeSeries.of(
        Arrays.stream(given.times().toArray()).map(time -> time - yearZero).toArray(),
        given.values().toArray());
  }

  private void take(InputTable file) {
    Map<String, String> quantities = quantities();
    List<String> stated = new ArrayList<>();
    network.getObservations().forEach(each -> stated.add(Names.oneLine(each.getName())));
    network.getInputs().forEach(each -> stated.add(each.getSymbol()));
    SeriesTable table = read(file, stated);
    boolean described =
        network.getObservations().stream()
            .map(each -> Names.oneLine(each.getName()))
            .anyMatch(table::has);
    if (!described && network.getObservations().stream().allMatch(o -> o.getSeries() == null)) {
      stated.addAll(quantities.keySet());
      table = read(file, stated);
    }
    for (String name : stated) {
      table.column(name).ifPresent(column -> columns.put(name, column));
    }
    checkColumns(file, table, stated);
    numbered = !table.hasTimes();
    timeHeading = table.timeHeading();
    warnings.addAll(table.notices());
    noteUnused(table.unused());
    noteStored(stated.subList(0, network.getObservations().size()));
    findYearZero();
    network.getInputs().forEach(this::fill);
    List.copyOf(network.getObservations()).forEach(this::fill);
    quantities.keySet().retainAll(described ? Set.of() : columns.keySet());
    observe(quantities);
  }

  private SeriesTable read(InputTable file, List<String> names) {
    SeriesTable table = SeriesTable.read(file, names, network.getTimeUnit(), Timing.start(network));
    boolean regression =
        network.getVariables().isEmpty()
            && network.getInputs().stream().map(Input::getSymbol).anyMatch(table::has)
            && table.repeatsTimes()
            && network.getObservations().stream()
                .noneMatch(
                    each -> Clocks.isRead(new Reach(network).of(each.getDistribution()), network));
    return regression ? table.numbered() : table;
  }

  /** What a column could measure directly, by its symbol and by its label. */
  private Map<String, String> quantities() {
    Map<String, String> symbols = new LinkedHashMap<>();
    network.getVariables().stream().map(Expressions::symbol).forEach(s -> symbols.put(s, s));
    network.getFormulas().stream()
        .filter(formula -> Expressions.arguments(formula).isEmpty())
        .forEach(formula -> symbols.put(formula.getSymbol(), formula.getSymbol()));
    for (Variable variable : network.getVariables()) {
      symbols.putIfAbsent(Names.of(variable), Expressions.symbol(variable));
    }
    return symbols;
  }

  private void checkColumns(InputTable file, SeriesTable table, List<String> names) {
    String found = table.unused().isEmpty() ? "" : " It has " + Names.listed(table.unused()) + ".";
    if (columns.isEmpty()) {
      throw InputException.at(
          file.name(),
          0,
          names.stream().anyMatch(table::has)
              ? "the table has headings but no data."
              : "no column is named like a part of the model (%s).%s Give each series a column under such a name."
                  .formatted(Names.listed(names), found));
    }
    boolean timeless = network.getVariables().isEmpty() && !network.getInputs().isEmpty();
    if (!table.hasTimes() && !timeless) {
      throw InputException.at(
          file.name(), 0, "the table has no times. Call their column time, t or year.");
    }
    for (Input input : network.getInputs()) {
      if (input.getSeries() == null && !columns.containsKey(input.getSymbol())) {
        throw InputException.at(
            file.name(),
            0,
            "the table has no numbers for the input %s.%s Give it a column of that name."
                .formatted(input.getSymbol(), found));
      }
    }
  }

  private void noteUnused(List<String> unused) {
    if (!unused.isEmpty()) {
      warnings.add(
          "The fit does not use %s %s, as no input or observation has such a name."
              .formatted(unused.size() == 1 ? "the column" : "the columns", Words.list(unused)));
    }
    network.getParameters().stream()
        .map(parameter -> parameter.getSymbol())
        .filter(symbol -> unused.stream().anyMatch(symbol::equalsIgnoreCase))
        .forEach(
            symbol ->
                warnings.add(
                    "%s is a parameter, and so constant. To let its column drive the model, make it an input."
                        .formatted(symbol)));
  }

  private void noteStored(List<String> observations) {
    List<String> kept =
        IntStream.range(0, observations.size())
            .filter(i -> network.getObservations().get(i).getSeries() != null)
            .mapToObj(observations::get)
            .filter(name -> !columns.containsKey(name))
            .toList();
    if (!kept.isEmpty()) {
      warnings.add(
          "The table has no data for " + Words.list(kept) + ", so those in the model are used.");
    }
  }

  /** Ecosim counts years from the balance. */
  private void findYearZero() {
    double first =
        columns.values().stream().mapToDouble(c -> c.series().times().get(0)).min().orElseThrow();
    if (network.getEcopath() != null && Timing.start(network) == 0 && Clocks.isYear(first)) {
      Number stated = network.getEcopath().getFirstYear();
      yearZero = stated != null && stated.intValue() > 0 ? stated.intValue() : Math.floor(first);
      warnings.add("The balance, at time 0, is taken as the start of " + (long) yearZero + ".");
    }
  }

  private void fill(Input input) {
    DataColumn column = columns.get(input.getSymbol());
    if (column == null || model.settings().containsKey(input.getSymbol())) {
      columns.remove(input.getSymbol());
      return;
    }
    TimeSeries rows = column.series();
    for (int i = 1; i < rows.size(); i++) {
      if (rows.times().get(i) == rows.times().get(i - 1)
          && rows.values().get(i) != rows.values().get(i - 1)) {
        throw column.fault(
            i,
            "the input %s has two values at time %s. Keep one."
                .formatted(input.getSymbol(), Numbers.format(rows.times().get(i))));
      }
    }
    input.setSeries(series(column));
  }

  private void fill(Observation observation) {
    DataColumn column = columns.get(Names.oneLine(observation.getName()));
    if (column != null) {
      observation.setSeries(series(column));
    }
  }

  /** EwE's sum of squares takes each column as an index, and all with one spread. */
  private void observe(Map<String, String> quantities) {
    boolean ecosim = network.getEcopath() != null;
    boolean relative = wishes.relative() || ecosim;
    Map<Family, String> shared = new HashMap<>();
    List<String> laws = new ArrayList<>();
    quantities.forEach(
        (name, symbol) -> {
          TimeSeries rows = series(columns.get(name));
          boolean positive =
              IntStream.range(0, rows.size()).allMatch(i -> rows.values().get(i) > 0);
          Family family =
              wishes.errors().orElse(positive || ecosim ? Family.LOGNORMAL : Family.NORMAL);
          String law = relative ? add("q_" + symbol) + "*" + symbol : symbol;
          if (family != Family.POISSON) {
            law +=
                ", "
                    + (ecosim || quantities.size() == 1
                        ? shared.computeIfAbsent(family, key -> add("sigma"))
                        : add("sigma_" + symbol));
          }
          law = family.text() + "(" + law + ")";
          builder.observation(name, law).setSeries(rows);
          laws.add(name + " ~ " + law);
          startAtFirstRow(symbol, rows);
        });
    if (!laws.isEmpty()) {
      warnings.add(
          "The model does not say how these data scatter, so the fit takes %s. Choose otherwise with --errors%s, or add observations to the model."
              .formatted(Words.list(laws, 3), relative ? "" : " and --relative"));
    }
  }

  private String add(String symbol) {
    return builder.parameter(symbol, 1).getSymbol();
  }

  /** A variable that has no initial value gets its first measurement for a guess. */
  private void startAtFirstRow(String symbol, TimeSeries rows) {
    Optional<Variable> lacking =
        network.getVariables().stream()
            .filter(each -> Expressions.symbol(each).equals(symbol) && network.getEcopath() == null)
            .filter(each -> each.getInitialValue() == null && each.getInitialExpression() == null)
            .findFirst();
    lacking.ifPresent(variable -> variable.setInitialValue(rows.values().get(0)));
  }
}
