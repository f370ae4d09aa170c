package org.ecoloop.simulation.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.EventEquations;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.Source;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.simulation.process.Simulator;

/**
 * Expressions at set times of a run without noise, as functions of some parameters and initial
 * values. Immutable and safe to share; each thread has its own {@link SensitivityRun}.
 */
public final class Sensitivities {
  /** Beyond this size the dense systems of the sensitivity equations cost more than differences. */
  private static final int MOST_VARIABLES = 40;

  /** A model with regular jumps is in balance just after them, and so is seen then. */
  private static final double AFTER_A_JUMP = 1e-8;

  final ProcessModel model;
  final VectorFunction outputs;
  final double[] times;

  /** For each unknown its index among the parameters, or -1. */
  final int[] parameters;

  /** For each unknown its index among the variables, or -1. */
  final int[] variables;

  final int[] controls;
  final Simulator simulator;

  private final String obstacle;

  /**
   * Prepares the runs.
   *
   * @param symbols the unknowns: parameters, and variables whose initial values are numbers
   * @param times in ascending order, from the model's start on; in steps, times of steps
   * @param jumps adds changes of state that the equations do not show, if there are any
   */
  public Sensitivities(
      ProcessModel model,
      List<Source> outputs,
      List<String> symbols,
      double[] times,
      Optional<UnaryOperator<Simulator>> jumps) {
    Dynamics dynamics = model.dynamics();
    this.model = model;
    this.outputs = dynamics.function(outputs);
    this.times =
        Arrays.stream(times).map(time -> time + (jumps.isPresent() ? AFTER_A_JUMP : 0)).toArray();
    parameters = symbols.stream().mapToInt(dynamics::parameterIndex).toArray();
    variables = symbols.stream().mapToInt(dynamics::variableIndex).toArray();
    controls = Arrays.stream(parameters).filter(index -> index >= 0).toArray();
    obstacle = jumps.isPresent() ? "has age groups or other jumps" : findObstacle();
    double span = Math.max(times[times.length - 1] - dynamics.start(), Double.MIN_NORMAL);
    Simulator plain = Simulator.of(model, isExact() ? List.of() : outputs, span).withoutNoise();
    simulator = jumps.orElse(UnaryOperator.identity()).apply(plain);
  }

  /** Whether the slopes solve the sensitivity equations. Otherwise they are central differences. */
  public boolean isExact() {
    return obstacle == null;
  }

  /** Why the slopes are not exact, as words that follow "the model". */
  public Optional<String> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  /**
   * A workspace for one thread.
   *
   * @param tolerance the relative error allowed in one step
   * @param stepLimit a run of rates that needs more steps fails
   */
  public SensitivityRun newResponse(double tolerance, long stepLimit) {
    return new SensitivityRun(this, tolerance, model.inSteps() ? Long.MAX_VALUE : stepLimit);
  }

  VectorFunction motion() {
    return model.inSteps() ? model.next() : model.dynamics().rates();
  }

  private String findObstacle() {
    List<EventEquations> events = model.events();
    if (Stream.concat(Stream.of(motion(), outputs), events.stream().map(EventEquations::jump))
        .anyMatch(function -> !function.lags().isEmpty())) {
      return "has delays";
    }
    if (events.stream()
        .anyMatch(each -> !each.isTimed() || varies(model.dynamics().function(each.timing())))) {
      return "has events whose times can move";
    }
    if (model.inSteps()) {
      return null;
    }
    if (varies(motion().switches()) || rowsMove()) {
      return "has rates that switch at times which can move";
    }
    return model.dynamics().size() > MOST_VARIABLES
        ? "has over " + MOST_VARIABLES + " variables"
        : null;
  }

  private boolean varies(VectorFunction function) {
    return function.size() > 0 && function.withControls(controls).jacobianPattern().size() > 0;
  }

  /** Whether an unknown shifts the rows of an input, as in {@code rain(t - lag)}. */
  private boolean rowsMove() {
    Evaluator given = motion().evaluator();
    Evaluator moved = motion().evaluator();
    double[] values = model.dynamics().parameterValues();
    for (int index : controls) {
      moved.setParameter(index, values[index] * Math.E + 1 / Math.PI / (index + 1));
    }
    return Arrays.stream(times).anyMatch(time -> given.nextBreak(time) != moved.nextBreak(time));
  }
}
