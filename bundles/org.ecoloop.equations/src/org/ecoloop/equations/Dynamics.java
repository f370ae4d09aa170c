package org.ecoloop.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ecoloop.equations.code.Tape;
import org.ecoloop.equations.meaning.Bindings;
import org.ecoloop.equations.meaning.ExpressionUse;
import org.ecoloop.equations.meaning.Translator;
import org.ecoloop.model.Event;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.Timing;
import org.ecoloop.model.digraph.Node;
import org.ecoloop.model.scenario.Expansion;
import org.ecoloop.model.scenario.Snapshot;

/**
 * The equations of a model with its values. Immutable and safe to share between threads. A method
 * that meets a faulty expression throws {@link InputException} with the model, place and cause.
 */
public final class Dynamics {
  private final EquationSystem structure;
  private final double[] parameters;
  private final double[] initial;

  private Dynamics(EquationSystem structure, double[] parameters, double[] initial) {
    this.structure = structure;
    this.parameters = parameters;
    this.initial = initial;
  }

  /** Whether the model has any rate or step, stored or derived. They need not be correct. */
  public static boolean isAvailable(Snapshot model) {
    Network network = model.network();
    return network.getVariables().stream()
            .anyMatch(variable -> variable.getRate() != null || variable.getNext() != null)
        || !Expansion.applyingTo(network).isEmpty();
  }

  /**
   * Reads the equations of a model that is its rates and no more. Nothing is parsed or compiled
   * again if only values have changed.
   *
   * @throws InputException also if the model has steps, events or noise, or reads a clock that does
   *     not start at 0; {@link ProcessModel#of} takes those
   */
  public static Dynamics of(Snapshot model) {
    return plain(model, false, false);
  }

  /** As {@link #of}, but a model in steps gives its {@linkplain #isChangeInSteps change}. */
  public static Dynamics ofChange(Snapshot model) {
    return plain(model, true, false);
  }

  /** As {@link #ofChange}, with each noise at its centre; the caller must say so. */
  public static Dynamics withoutNoise(Snapshot model) {
    return plain(model, true, true);
  }

  private static Dynamics plain(Snapshot model, boolean takesSteps, boolean takesNoise) {
    Network network = model.expanded();
    String fault = null;
    if (!takesSteps && Timing.inSteps(network)) {
      fault = "goes in steps, but this analysis needs rates. Use simulate.";
    } else if (network.getEvents().stream().anyMatch(Event::isActive)) {
      fault =
          "has events, which this analysis cannot take into account. Use simulate or sweep, or make"
              + " the events inactive.";
    } else if (!takesNoise && !network.getNoises().isEmpty()) {
      fault =
          "has noise, which this analysis cannot take into account. Use simulate, or take the noise"
              + " out.";
    }
    if (fault != null) {
      throw InputException.at(model.name(), 0, "the model " + fault);
    }
    return of(model.name(), network, true).change();
  }

  static Dynamics of(String name, Network network, boolean fromZero) {
    Dynamics dynamics =
        new Dynamics(
            EquationSystem.of(name, network, fromZero),
            network.getParameters().stream().mapToDouble(Parameter::getValue).toArray(),
            network.getVariables().stream()
                .mapToDouble(each -> Objects.requireNonNullElse(each.getInitialValue(), Double.NaN))
                .toArray());
    dynamics.checkClock(dynamics.structure.motion());
    return dynamics;
  }

  /** The model's name, to lead messages. */
  public String name() {
    return structure.name();
  }

  /**
   * Whether its rates are the changes in one step of a model in steps. They have that model's
   * equilibria, but it must be {@linkplain ProcessModel#behind stepped}, not integrated.
   */
  public boolean isChangeInSteps() {
    return structure.steps() != null;
  }

  /** The number of variables. */
  public int size() {
    return initial.length;
  }

  public List<Node> variables() {
    return structure.variables();
  }

  public List<String> symbols() {
    return structure.vocabulary().variables();
  }

  public List<String> labels() {
    return structure.vocabulary().labels();
  }

  /** The symbols of the parameters. */
  public List<String> parameters() {
    return structure.vocabulary().parameters();
  }

  public double[] parameterValues() {
    return parameters.clone();
  }

  /** The index of the variable with this symbol, or -1. */
  public int variableIndex(String symbol) {
    return structure.vocabulary().variable(symbol);
  }

  /** The index of the parameter with this symbol, or -1. */
  public int parameterIndex(String symbol) {
    return structure.vocabulary().parameter(symbol);
  }

  /** The time of the initial values. */
  public double start() {
    return structure.start();
  }

  /** The initial values; throws {@link InputException} if one is missing. */
  public double[] initialState() {
    List<String> lacking =
        IntStream.range(0, size())
            .filter(i -> Double.isNaN(initial[i]) && !isComputed(i))
            .mapToObj(symbols()::get)
            .toList();
    if (!lacking.isEmpty()) {
      throw InputException.at(
          name(),
          0,
          "there is no initial value for %s. Give it in the model, or as a value for this run (--set %s=VALUE)."
              .formatted(Names.listed(lacking), lacking.get(0)));
    }
    return computed(initial.clone());
  }

  /** The initial values, with the fallback for those that are missing. */
  public double[] initialState(double fallback) {
    return computed(
        Arrays.stream(initial).map(value -> Double.isNaN(value) ? fallback : value).toArray());
  }

  /**
   * The initial state, to be evaluated at the start. Of the state among its inputs it reads the
   * initial values that are numbers; with controls it has the derivatives by those parameters.
   */
  public VectorFunction initial() {
    Map<Integer, String> expressions = new HashMap<>(structure.initials());
    expressions.keySet().removeIf(variable -> !isComputed(variable));
    List<CodeKey.Part> parts = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      String text = expressions.getOrDefault(i, symbols().get(i));
      parts.add(
          new CodeKey.Part(
              new Source("the initial value of " + labels().get(i), text), ExpressionUse.INITIAL));
    }
    CodeKey recipe =
        CodeKey.of(structure.vocabulary(), parts).with(Bindings.PLAIN.withInitials(expressions));
    return new VectorFunction(name(), parameters, Translation.of(name(), recipe));
  }

  private boolean isComputed(int variable) {
    return Double.isNaN(initial[variable]) && structure.initials().containsKey(variable);
  }

  private double[] computed(double[] given) {
    if (structure.initials().isEmpty()) {
      return given;
    }
    double[] state = new double[size()];
    initial().evaluator().values(start(), given, state);
    for (int i = 0; i < size(); i++) {
      if (isComputed(i) && !Double.isFinite(state[i])) {
        throw InputException.at(
            name(),
            0,
            "the initial value of "
                + labels().get(i)
                + " is not a finite number. Check its expression.");
      }
    }
    return state;
  }

  /** The same equations with another value for a parameter, or another initial value. */
  public Dynamics with(String symbol, double value) {
    int parameter = parameterIndex(symbol);
    int variable = variableIndex(symbol);
    if (parameter < 0 && variable < 0) {
      throw InputException.at(name(), 0, "there is no parameter or variable \"" + symbol + "\".");
    }
    return new Dynamics(
        structure, replaced(parameters, parameter, value), replaced(initial, variable, value));
  }

  /** The rate of each variable; throws {@link InputException} if the model goes in steps. */
  public VectorFunction rates() {
    return ratesAnd(List.of());
  }

  /** The state before the start. Its inputs are the initial state, which is also the default. */
  public VectorFunction history() {
    return compile(structure.histories());
  }

  /** Further expressions over the model's variables, parameters and formulas. */
  public VectorFunction function(List<Source> expressions) {
    return compile(parts(List.of(), expressions));
  }

  /** The rates and then further expressions, which share their subexpressions and lags. */
  public VectorFunction ratesAnd(List<Source> expressions) {
    if (structure.inSteps()) {
      throw InputException.at(name(), 0, "the model goes in steps, but this analysis needs rates.");
    }
    return motionAnd(expressions);
  }

  /**
   * One output that is positive where a condition holds and negative where it does not. For {@code
   * a < b} it is b - a; "and" takes the least margin and "or" the greatest.
   */
  public VectorFunction margin(Source condition) {
    return compile(
        List.of(new CodeKey.Part(condition, ExpressionUse.CERTAIN, CodeKey.Use.MARGIN, -1)));
  }

  /** One output, which is not 0 where a condition on the state and the time holds. */
  public VectorFunction condition(Source condition) {
    return compile(List.of(new CodeKey.Part(condition, ExpressionUse.CERTAIN)));
  }

  /** The value of an expression of parameters alone. */
  public double constant(Source expression) {
    return constant(expression, ExpressionUse.CONSTANT);
  }

  double constant(Source expression, ExpressionUse role) {
    Translator translator =
        new Translator(structure.vocabulary(), Bindings.PLAIN.with(Bindings.Chance.APART));
    int node = Translation.node(name(), translator, new CodeKey.Part(expression, role));
    return new Tape(translator.graph(), new int[] {node}).values(parameters)[0];
  }

  EquationSystem structure() {
    return structure;
  }

  Dynamics change() {
    return structure.inSteps() ? with(structure.asChanges()) : this;
  }

  /** The same values with other equations. */
  Dynamics with(EquationSystem other) {
    return new Dynamics(other, parameters, initial);
  }

  /** The rates or next values, and then further expressions. */
  VectorFunction motionAnd(List<Source> expressions) {
    return expressions.isEmpty()
        ? new VectorFunction(name(), parameters, structure.motion())
        : compile(parts(structure.motion().recipe().parts(), expressions));
  }

  VectorFunction compile(List<CodeKey.Part> parts) {
    return compile(parts, Bindings.PLAIN);
  }

  VectorFunction compile(List<CodeKey.Part> parts, Bindings reading) {
    Translation translation =
        Translation.of(name(), CodeKey.of(structure.vocabulary(), parts).with(reading));
    checkClock(translation);
    return new VectorFunction(name(), parameters, translation);
  }

  private void checkClock(Translation translation) {
    if (structure.fromZero() && start() != 0 && translation.dependsOnTime()) {
      throw InputException.at(
          name(),
          0,
          "the model reads the time and starts at %s, but this analysis starts at 0. Use simulate."
              .formatted(Numbers.format(start())));
    }
  }

  private static List<CodeKey.Part> parts(List<CodeKey.Part> first, List<Source> more) {
    List<CodeKey.Part> parts = new ArrayList<>(first);
    more.forEach(source -> parts.add(new CodeKey.Part(source, ExpressionUse.ANY)));
    return parts;
  }

  private static double[] replaced(double[] values, int index, double value) {
    if (index < 0) {
      return values;
    }
    double[] copy = values.clone();
    copy[index] = value;
    return copy;
  }
}
