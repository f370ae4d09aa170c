package org.ecoloop.analysis.dynamics.report;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoloop.analysis.dynamics.jumps.Jumps;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Slider;
import org.ecoloop.analysis.report.Values;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.Timing;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.simulation.steady.ConservedTotal;

/** The equations that a request is about, with the words that reports use for them. */
public record AnalysedModel(Dynamics dynamics, Network network) {
  private static final int MOST_SLIDERS = 24;

  /** Any model; throws {@link InputException}, saying what to do, if it has no equations. */
  public static ProcessModel process(Snapshot model) {
    return ProcessModel.of(withEquations(model));
  }

  /**
   * For an analysis of steady states, which a model with jumps or events does not have. A model in
   * steps gives its change, and noise stands at its centre.
   */
  public static AnalysedModel atRest(Snapshot model) {
    Network network = withoutJumps(model);
    return new AnalysedModel(Dynamics.withoutNoise(model), network);
  }

  /** The same for an analysis that takes rates alone. */
  public static AnalysedModel ofPlainRates(Snapshot model) {
    Network network = withoutJumps(model);
    return new AnalysedModel(Dynamics.of(model), network);
  }

  private static Network withoutJumps(Snapshot model) {
    Network network = withEquations(model).expanded();
    if (Jumps.of(model).isPresent()) {
      throw InputException.at(
          model.name(), 0, "the model changes in jumps, so it never rests. Simulate or sweep it.");
    }
    return network;
  }

  private static Snapshot withEquations(Snapshot model) {
    if (!Dynamics.isAvailable(model)) {
      throw InputException.at(
          model.name(),
          0,
          "the model has no equations. Give each variable a rate equation, such as x' = r*x*(1 - x/K).");
    }
    return model;
  }

  public boolean inSteps() {
    return Timing.inSteps(network);
  }

  /** Says that an analysis of steady states leaves the noise out, if there is any. */
  public void warnOfNoise(Report.Builder report) {
    if (!network.getNoises().isEmpty()) {
      report.warn(
          "The noise is left out: each stands at its centre. With it, the means can lie elsewhere"
              + " and a stable stock can be lost; simulate with many runs to see that.");
    }
  }

  public Map<String, Double> keyed(double[] state) {
    return Values.bySymbol(dynamics.symbols(), state);
  }

  public String label(int variable) {
    return dynamics.labels().get(variable);
  }

  /** A variable's label with its unit. */
  public String axis(int variable) {
    return Words.withUnit(label(variable), network.getVariables().get(variable).getUnit());
  }

  /** The name of a parameter or variable with its unit. */
  public String axis(String symbol) {
    int variable = dynamics.variableIndex(symbol);
    return variable >= 0
        ? axis(variable)
        : Words.withUnit(
            symbol, network.getParameters().get(dynamics.parameterIndex(symbol)).getUnit());
  }

  /** "Cod = 3 and Herring = 20". */
  public String state(double[] values) {
    return Words.list(
        IntStream.range(0, values.length)
            .mapToObj(i -> label(i) + " = " + Words.number(values[i]))
            .toList());
  }

  /** A sentence on a conserved total. */
  public String conserved(ConservedTotal total) {
    StringBuilder sum = new StringBuilder();
    double[] weights = total.weights();
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        String size = Words.number(Math.abs(weights[i]));
        sum.append(weights[i] < 0 ? " - " : " + ").append(size.equals("1") ? "" : size + " ");
        sum.append(dynamics.symbols().get(i));
      }
    }
    return "The equations conserve %s, so it stays at its initial %s."
        .formatted(
            sum.toString().replaceFirst("^ (\\+ )?", ""),
            Words.number(total.at(dynamics.initialState(1))));
  }

  public String timeAxis() {
    return Words.withUnit("Time", network.getTimeUnit());
  }

  /** The variables with these indices, which a diagram may light up. */
  public Focus focus(int... variables) {
    Set<String> ids =
        IntStream.of(variables)
            .mapToObj(i -> dynamics.variables().get(i).id())
            .collect(Collectors.toSet());
    return new Focus(ids, Set.of(), Map.of());
  }

  /** Offers each parameter that has a range. */
  public void addSliders(Report.Builder report) {
    network.getParameters().stream()
        .filter(each -> each.getMin() != null && each.getMax() != null)
        .filter(each -> each.getMin() < each.getMax())
        .limit(MOST_SLIDERS)
        .forEach(
            each ->
                report.slider(
                    slider(each.getSymbol(), each.getMin(), each.getMax(), each.getValue())));
  }

  private static Slider slider(String symbol, double min, double max, double value) {
    return new Slider(symbol, Math.min(min, value), Math.max(max, value), value);
  }
}
