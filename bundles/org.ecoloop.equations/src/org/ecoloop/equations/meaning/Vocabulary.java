package org.ecoloop.equations.meaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ecoloop.equations.syntax.Family;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Input;
import org.ecoloop.model.Interpolation;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.TimeSeries;
import org.ecoloop.model.Timing;

/** The names that a model defines, without the values of its parameters. Immutable. */
public final class Vocabulary {
  /** The values that need no definition. A model's own symbol hides one. */
  public static final List<String> BUILT_IN = List.of("t", "time", "pi");

  /** A formula or, with arguments, a function. */
  public record Definition(String symbol, List<String> arguments, String text) {
    public String usage() {
      return arguments.isEmpty() ? symbol : symbol + "(" + String.join(", ", arguments) + ")";
    }
  }

  /** A noise with the text of its distribution. */
  public record Noise(String symbol, String text) {
    boolean isWhite() {
      return Law.parse(text).family() == Family.WHITE;
    }
  }

  /** An input; its series is null if it has no data, and its period 0 if it has none. */
  public record Table(String symbol, TimeSeries series, boolean linear, double period) {}

  private final List<String> variables;
  private final List<String> labels;
  private final List<String> parameters;
  private final List<Definition> formulas;
  private final List<Noise> noises;
  private final List<Table> inputs;
  private final boolean inSteps;
  private final Map<String, Integer> places = new HashMap<>();
  private final Set<String> repeated = new TreeSet<>();

  public Vocabulary(Network network) {
    variables = network.getVariables().stream().map(Expressions::symbol).toList();
    labels = network.getVariables().stream().map(Names::of).toList();
    parameters =
        network.getParameters().stream()
            .map(each -> Objects.toString(each.getSymbol(), each.getId()))
            .toList();
    formulas =
        network.getFormulas().stream()
            .map(
                each ->
                    new Definition(
                        Objects.toString(each.getSymbol(), each.getId()),
                        Expressions.arguments(each),
                        Objects.toString(each.getExpression(), "")))
            .toList();
    noises =
        network.getNoises().stream()
            .map(
                each ->
                    new Noise(
                        Objects.toString(each.getSymbol(), each.getId()),
                        Objects.toString(each.getDistribution(), "")))
            .toList();
    inputs = network.getInputs().stream().map(Vocabulary::table).toList();
    inSteps = Timing.inSteps(network);
    List<String> all = new ArrayList<>(variables);
    all.addAll(parameters);
    formulas.forEach(formula -> all.add(formula.symbol()));
    noises.forEach(noise -> all.add(noise.symbol()));
    inputs.forEach(input -> all.add(input.symbol()));
    for (int i = 0; i < all.size(); i++) {
      if (places.putIfAbsent(all.get(i), i) != null) {
        repeated.add(all.get(i));
      }
    }
  }

  private static Table table(Input input) {
    return new Table(
        Objects.toString(input.getSymbol(), input.getId()),
        input.getSeries(),
        input.getInterpolation() == Interpolation.LINEAR,
        Objects.requireNonNullElse(input.getPeriod(), 0.0));
  }

  public List<String> variables() {
    return variables;
  }

  public List<String> labels() {
    return labels;
  }

  public List<String> parameters() {
    return parameters;
  }

  public List<Definition> formulas() {
    return formulas;
  }

  public List<Noise> noises() {
    return noises;
  }

  public List<Table> inputs() {
    return inputs;
  }

  boolean inSteps() {
    return inSteps;
  }

  /** The symbols that are defined more than once. */
  public Set<String> repeated() {
    return Collections.unmodifiableSet(repeated);
  }

  /** The index of a variable, or -1. */
  public int variable(String symbol) {
    return within(symbol, 0, variables.size());
  }

  /** The index of a parameter, or -1. */
  public int parameter(String symbol) {
    return within(symbol, variables.size(), parameters.size());
  }

  /** The formula or function, or null. */
  Definition formula(String symbol) {
    int index = within(symbol, variables.size() + parameters.size(), formulas.size());
    return index < 0 ? null : formulas.get(index);
  }

  /** The index of a noise, or -1. */
  int noise(String symbol) {
    return within(symbol, variables.size() + parameters.size() + formulas.size(), noises.size());
  }

  /** The input, or null. */
  Table input(String symbol) {
    int before = variables.size() + parameters.size() + formulas.size() + noises.size();
    int index = within(symbol, before, inputs.size());
    return index < 0 ? null : inputs.get(index);
  }

  /** The model's own function, or null. */
  Definition function(String symbol) {
    Definition formula = formula(symbol);
    return formula == null || formula.arguments().isEmpty() ? null : formula;
  }

  boolean isValue(String symbol) {
    return places.containsKey(symbol) && function(symbol) == null || BUILT_IN.contains(symbol);
  }

  List<String> values() {
    List<String> values = new ArrayList<>(variables);
    values.addAll(parameters);
    formulas.stream().map(Definition::symbol).filter(this::isValue).forEach(values::add);
    noises.forEach(noise -> values.add(noise.symbol()));
    inputs.forEach(input -> values.add(input.symbol()));
    values.addAll(BUILT_IN);
    return values;
  }

  List<String> functions() {
    return Stream.concat(
            formulas.stream().filter(each -> !each.arguments().isEmpty()).map(Definition::symbol),
            Arrays.stream(BuiltIn.values()).map(BuiltIn::text))
        .toList();
  }

  private int within(String symbol, int offset, int count) {
    int index = places.getOrDefault(symbol, -1) - offset;
    return index >= 0 && index < count ? index : -1;
  }

  @Override
  public boolean equals(Object object) {
    return object instanceof Vocabulary other
        && variables.equals(other.variables)
        && labels.equals(other.labels)
        && parameters.equals(other.parameters)
        && formulas.equals(other.formulas)
        && noises.equals(other.noises)
        && inputs.equals(other.inputs)
        && inSteps == other.inSteps;
  }

  @Override
  public int hashCode() {
    return Objects.hash(variables, parameters, formulas);
  }
}
