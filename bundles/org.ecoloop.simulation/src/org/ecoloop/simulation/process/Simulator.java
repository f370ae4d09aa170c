package org.ecoloop.simulation.process;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.Source;
import org.ecoloop.simulation.events.Jump;
import org.ecoloop.simulation.ode.Integrator;

/**
 * How a model is to be run, whether it has rates or steps, events or noise. Immutable and safe to
 * share; each thread runs its own {@link Realisation}.
 */
public final class Simulator {
  private static final int STEPS_OF_ONE_RUN = 20_000;

  final ProcessModel model;
  final List<Source> outputs;
  final double span;
  double tolerance = Integrator.DEFAULT_TOLERANCE;
  double extinctionThreshold;
  long stepLimit = Long.MAX_VALUE;
  double timeStep;
  boolean paired;
  boolean calm;
  Source watched;
  double period;
  Function<double[], Jump> jumps;

  private Simulator(ProcessModel model, List<Source> outputs, double span) {
    this.model = model;
    this.outputs = List.copyOf(outputs);
    this.span = span;
  }

  /**
   * A simulator that also follows some expressions, such as a yield.
   *
   * @param span the length of a whole run, from which the time step under white noise is chosen
   */
  public static Simulator of(ProcessModel model, List<Source> outputs, double span) {
    Simulator simulator = new Simulator(model, outputs, span);
    if (model.inSteps()) {
      simulator.timeStep = 1;
    } else if (simulator.hasWhiteNoise()) {
      simulator.timeStep = TimeSteps.suiting(simulator);
    }
    return simulator;
  }

  public ProcessModel model() {
    return model;
  }

  /** The number of values that a run follows: the state, and then the outputs. */
  public int valueCount() {
    return model.dynamics().size() + outputs.size();
  }

  /** Whether runs with different keys can differ. */
  public boolean isRandom() {
    return !calm && !model.noises().isEmpty();
  }

  public boolean hasWhiteNoise() {
    return !calm && model.noises().stream().anyMatch(ProcessModel.Noise::isWhite);
  }

  /** 1 for a model in steps, the fixed step under white noise, and otherwise 0. */
  public double timeStep() {
    return model.inSteps() || hasWhiteNoise() ? timeStep : 0;
  }

  /** The step under white noise. */
  public Simulator withTimeStep(double step) {
    return model.inSteps() ? this : copy(each -> each.timeStep = step);
  }

  /** A shorter step under white noise, such as a single run can afford. */
  public Simulator finer() {
    double steps = span / timeStep;
    return withTimeStep(timeStep / Math.max(1, Math.floor(STEPS_OF_ONE_RUN / steps)));
  }

  /** Twice the time step on the same Wiener paths, which shows the bias of the step. */
  public Simulator coarser() {
    return withTimeStep(2 * timeStep).copy(each -> each.paired = true);
  }

  /** The same model with each noise at its centre. */
  public Simulator withoutNoise() {
    return copy(each -> each.calm = true);
  }

  /** The relative error allowed in one step of rates without white noise. */
  public Simulator withTolerance(double relative) {
    return copy(each -> each.tolerance = relative);
  }

  /** A positive ecological variable that is or falls below this level is zero from then on. */
  public Simulator withExtinctionThreshold(double level) {
    return copy(each -> each.extinctionThreshold = level);
  }

  /** A run that needs more steps fails as stalled. */
  public Simulator withStepLimit(long steps) {
    return copy(each -> each.stepLimit = steps);
  }

  /** Notes in each run when a condition {@linkplain Realisation#firstHeld first holds}. */
  public Simulator watching(Source condition) {
    return copy(each -> each.watched = condition);
  }

  /**
   * Makes a jump at each multiple of a period, before the model's own events of that moment.
   *
   * @param maker makes the jump of one run from its initial state
   */
  public Simulator withJumps(double length, Function<double[], Jump> maker) {
    if (!(length > 0)) {
      throw new IllegalArgumentException("The time between jumps must be positive: " + length);
    }
    return copy(
        each -> {
          each.period = length;
          each.jumps = maker;
        });
  }

  public Realisation newRealisation() {
    if (model.inSteps()) {
      return new MapRealisation(this);
    }
    return hasWhiteNoise() ? new ItoRealisation(this) : new FlowRealisation(this);
  }

  private Simulator copy(Consumer<Simulator> change) {
    Simulator copy = new Simulator(model, outputs, span);
    copy.tolerance = tolerance;
    copy.extinctionThreshold = extinctionThreshold;
    copy.stepLimit = stepLimit;
    copy.timeStep = timeStep;
    copy.paired = paired;
    copy.calm = calm;
    copy.watched = watched;
    copy.period = period;
    copy.jumps = jumps;
    change.accept(copy);
    return copy;
  }
}
