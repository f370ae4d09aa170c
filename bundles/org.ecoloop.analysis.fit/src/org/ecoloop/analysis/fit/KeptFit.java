package org.ecoloop.analysis.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.ecoloop.analysis.fit.problem.FitProblem;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.NumberList;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.TimeSeries;
import org.ecoloop.model.Timing;
import org.ecoloop.model.scenario.Changes;
import org.ecoloop.model.scenario.Expansion;
import org.ecoloop.model.scenario.Expansion.Origin;

/**
 * Writes a fit into a scenario, with all that its run needs: the table's series, the values that
 * were set, and the estimates with their joint draws.
 *
 * @param draws coordinates; may be empty
 */
record KeptFit(FitProblem problem, double[] best, List<double[]> draws)
    implements Consumer<Scenario> {
  static final int DRAWS = 2000;

  private static final int DIGITS = 8;

  @Override
  public void accept(Scenario scenario) {
    Network network = (Network) scenario.eContainer();
    // Draws of an earlier fit are not joint with these.
    scenario.getChanges().forEach(change -> change.setDraws(null));
    putData(scenario, network);
    problem.model().settings().forEach((symbol, value) -> putSetting(scenario, symbol, value));
    double[] values = problem.values(best);
    for (int k = 0; k < values.length; k++) {
      var unknown = problem.unknowns().get(k);
      Optional<Origin> origin = origin(network, unknown.symbol());
      if (origin.isEmpty()
          && Names.symbols(problem.model().baseNetwork()).contains(unknown.symbol())) {
        throw new InputException(unknown.symbol() + " is no longer in the model. Fit it again.");
      }
      if (origin.isEmpty() && !problem.isOfErrors(k)) {
        throw new InputException(
            "The estimates cannot be kept, as the model has no place for "
                + unknown.symbol()
                + ".");
      }
      if (origin.isPresent()) {
        int index = k;
        Changes.put(scenario, origin.get().element(), origin.get().attribute(), values[k]);
        double[] drawn =
            draws.stream().mapToDouble(at -> round(unknown.value(at[index]))).toArray();
        Changes.find(scenario, origin.get().element(), origin.get().attribute())
            .filter(change -> drawn.length > 0)
            .ifPresent(change -> change.setDraws(NumberList.of(drawn)));
      }
    }
  }

  private void putData(Scenario scenario, Network network) {
    Map<String, TimeSeries> columns = problem.columns();
    network.getInputs().stream()
        .filter(each -> columns.containsKey(each.getSymbol()))
        .forEach(
            each ->
                Changes.put(scenario, each, Literals.INPUT__SERIES, columns.get(each.getSymbol())));
    for (var each : network.getObservations()) {
      TimeSeries series = columns.get(Names.oneLine(each.getName()));
      if (series != null) {
        Changes.put(scenario, each, Literals.OBSERVATION__SERIES, series);
      }
    }
    OptionalDouble start = problem.startOfData();
    if (start.isPresent()) {
      Changes.put(
          scenario,
          new NetworkBuilder(network).clock(),
          Literals.CLOCK__START,
          start.getAsDouble());
    }
  }

  private static void putSetting(Scenario scenario, String symbol, double value) {
    Network network = (Network) scenario.eContainer();
    for (var input : network.getInputs()) {
      if (symbol.equals(input.getSymbol())) {
        TimeSeries constant = TimeSeries.even(Timing.start(network), 1, value);
        Changes.put(scenario, input, Literals.INPUT__SERIES, constant);
      }
    }
    origin(network, symbol)
        .ifPresent(origin -> Changes.put(scenario, origin.element(), origin.attribute(), value));
  }

  /** Where the model stores the value of a symbol. */
  private static Optional<Origin> origin(Network network, String symbol) {
    Optional<Origin> derived =
        Expansion.applyingTo(network).stream()
            .flatMap(expansion -> expansion.origin(network, symbol).stream())
            .findFirst();
    return network.getParameters().stream()
        .filter(each -> symbol.equals(each.getSymbol()))
        .map(each -> new Origin(each, Literals.PARAMETER__VALUE))
        .findFirst()
        .or(
            () ->
                network.getVariables().stream()
                    .filter(each -> symbol.equals(Expressions.symbol(each)))
                    .map(each -> new Origin(each, Literals.VARIABLE__INITIAL_VALUE))
                    .findFirst())
        .or(() -> derived);
  }

  private static double round(double value) {
    return Numbers.parse(Numbers.format(value, DIGITS));
  }
}
