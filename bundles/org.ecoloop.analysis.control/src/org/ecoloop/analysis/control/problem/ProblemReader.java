package org.ecoloop.analysis.control.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Source;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.model.Condition;
import org.ecoloop.model.Control;
import org.ecoloop.model.ControlProblem;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Goal;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.Payoff;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.numerics.parallel.Parallel;
import org.ecoloop.simulation.steady.Settling;
import org.ecoloop.simulation.steady.SteadySystem;

/** Turns a model's control problem into numbers, and refuses one that makes no sense. */
final class ProblemReader {
  /** A step is never longer than a delay, so a horizon of more delays takes too many. */
  private static final int MOST_DELAYS = 20_000;

  private final Snapshot model;
  private final Network network;
  private final ControlProblem stated;
  private final Dynamics dynamics;

  ProblemReader(Snapshot model) {
    this.model = model;
    network = model.expanded();
    stated = network.getControlProblem();
    if (stated == null) {
      throw fault(
          "the model has no control problem. State a control, a payoff and a horizon; as text: choose h from 0 to 1, maximise p*h, horizon 50.");
    }
    dynamics = Dynamics.of(model);
  }

  Problem read(IProgressMonitor monitor) {
    dynamics.initialState();
    List<Lever> levers = levers();
    double horizon = constant(Source.of(stated, Literals.CONTROL_PROBLEM__HORIZON));
    if (horizon <= 0) {
      throw fault("the horizon is " + Numbers.format(horizon) + ". It must be positive.");
    }
    Source rate = Source.of(stated, Literals.CONTROL_PROBLEM__DISCOUNT_RATE);
    double discount = rate.text().isBlank() ? 0 : constant(rate);
    if (Double.isInfinite(Math.exp(-discount * horizon))) {
      throw fault("the discount rate is so far below zero that the objective is not finite.");
    }
    List<Part> parts = parts();
    List<Demand> demands = new ArrayList<>(demands(stated.getEndConditions(), false));
    demands.addAll(demands(stated.getPathLimits(), true));
    int sign = stated.getGoal() == Goal.MINIMISE ? -1 : 1;
    String unit = Names.oneLine(network.getTimeUnit());
    List<String> units =
        network.getVariables().stream().map(each -> Names.oneLine(each.getUnit())).toList();
    Function<double[], Problem> with =
        state ->
            new Problem(
                dynamics,
                sign,
                horizon,
                discount,
                levers,
                parts,
                List.copyOf(demands),
                state,
                unit,
                units);
    Problem problem = with.apply(new double[0]);
    List<VectorFunction> functions = List.of(problem.flow(), problem.ending(), problem.limits());
    functions.forEach(function -> checkDelays(function, horizon));
    return functions.stream().allMatch(function -> function.unharvested().length == 0)
        ? problem
        : with.apply(unharvested(levers, monitor));
  }

  private List<Lever> levers() {
    if (stated.getControls().isEmpty()) {
      throw fault("the control problem has no control. Add a parameter to choose over time.");
    }
    Map<String, Lever> levers = new LinkedHashMap<>();
    for (Control control : stated.getControls()) {
      Parameter parameter = control.getParameter();
      String symbol = parameter.getSymbol();
      double min = Objects.requireNonNullElse(control.getMin(), Double.NEGATIVE_INFINITY);
      double max = Objects.requireNonNullElse(control.getMax(), Double.POSITIVE_INFINITY);
      if (!(min <= max)) {
        throw fault(
            "the lower bound of the control %s, %s, lies above its upper bound, %s. Swap the two."
                .formatted(symbol, Numbers.format(min), Numbers.format(max)));
      }
      String unit = Names.oneLine(parameter.getUnit());
      String note = Names.oneLine(parameter.getNote());
      Lever lever =
          new Lever(
              symbol, unit, note, dynamics.parameterIndex(symbol), min, max, parameter.getValue());
      if (levers.put(symbol, lever) != null) {
        throw fault("the control problem lists the control " + symbol + " twice. Remove one.");
      }
    }
    return List.copyOf(levers.values());
  }

  private List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    boolean any = false;
    for (Payoff payoff : stated.getPayoffs()) {
      Source running = Source.of(payoff, Literals.PAYOFF__RUNNING);
      Source terminal = Source.of(payoff, Literals.PAYOFF__TERMINAL);
      any |= !running.text().isBlank() || !terminal.text().isBlank();
      String given = Names.oneLine(payoff.getName());
      String name = Names.unique(given.isEmpty() ? "Payoff" : given, " ", taken);
      taken.add(name);
      parts.add(new Part(name, orZero(running), orZero(terminal)));
    }
    if (!any) {
      throw fault("the control problem has no payoff. Give a running or a terminal payoff.");
    }
    return List.copyOf(parts);
  }

  private static Source orZero(Source source) {
    return source.text().isBlank() ? new Source(source.place(), "0") : source;
  }

  private List<Demand> demands(List<Condition> conditions, boolean path) {
    List<Demand> demands = new ArrayList<>();
    for (Condition condition : conditions) {
      if (condition.isActive()) {
        Source expression = Source.of(condition, Literals.CONDITION__EXPRESSION);
        String text = Names.oneLine(expression.text());
        int variable = dynamics.variableIndex(text);
        demands.add(
            new Demand(
                (path ? "path " : "end ") + conditions.indexOf(condition),
                variable < 0 ? text : dynamics.labels().get(variable),
                expression,
                condition.getRelation(),
                constant(Source.of(condition, Literals.CONDITION__TARGET)),
                path));
      }
    }
    return demands;
  }

  private double constant(Source source) {
    double value = dynamics.constant(source);
    if (!Double.isFinite(value)) {
      throw fault(source.place() + " is not a finite number. Check its expression.");
    }
    for (Control control : stated.getControls()) {
      String symbol = control.getParameter().getSymbol();
      if (Double.isNaN(dynamics.with(symbol, Double.NaN).constant(source))) {
        throw fault(
            "%s reads the control %s, but must be a fixed number."
                .formatted(source.place(), symbol));
      }
    }
    return value;
  }

  private void checkDelays(VectorFunction function, double horizon) {
    double[] delays = function.evaluator().delays();
    for (int i = 0; i < delays.length; i++) {
      String opening = function.lags().get(i).place() + " is " + Numbers.format(delays[i]);
      if (delays[i] == 0) {
        throw fault(opening + ". In a control problem a delay must be positive; or remove it.");
      } else if (delays[i] * MOST_DELAYS < horizon) {
        throw fault(
            opening
                + ", and the horizon may span at most "
                + MOST_DELAYS
                + " delays. Remove the delay or shorten the horizon.");
      }
    }
  }

  private double[] unharvested(List<Lever> levers, IProgressMonitor monitor) {
    int[] controls = levers.stream().mapToInt(Lever::parameter).toArray();
    Settling settling = new Settling(SteadySystem.of(dynamics, controls));
    settling.setControls(new double[controls.length]);
    return settling
        .from(dynamics.initialState(), Parallel.cancelOnly(monitor))
        .orElseThrow(
            () ->
                fault(
                    "unharvested() has no value, since the model does not settle when all controls"
                        + " are zero. Write a parameter in its place."));
  }

  private InputException fault(String sentence) {
    return InputException.at(model.name(), 0, sentence);
  }
}
