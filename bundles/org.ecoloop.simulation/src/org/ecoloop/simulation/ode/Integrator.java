package org.ecoloop.simulation.ode;

import java.util.List;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Source;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.simulation.ode.rates.RunSettings;

/**
 * How a model is to be integrated. Immutable and safe to share; each thread runs its own {@link
 * Integration}.
 */
public final class Integrator {
  public static final double DEFAULT_TOLERANCE = 1e-9;

  private final Dynamics dynamics;
  private final List<Source> outputs;
  private VectorFunction rates;
  private VectorFunction ratesAndOutputs;
  private VectorFunction history;
  private double tolerance = DEFAULT_TOLERANCE;
  private double absoluteTolerance = Double.NaN;
  private double extinctionThreshold;
  private long stepLimit = Long.MAX_VALUE;
  private int controlCount;
  private Schedule schedule = (time, values) -> {};
  private double[] breaks = {};

  private Integrator(Dynamics dynamics, List<Source> outputs) {
    this.dynamics = dynamics;
    this.outputs = outputs;
  }

  public static Integrator of(Dynamics dynamics) {
    return of(dynamics, List.of());
  }

  /** An integrator that also follows these expressions, such as a yield. */
  public static Integrator of(Dynamics dynamics, List<Source> outputs) {
    if (dynamics.isChangeInSteps()) {
      throw new IllegalArgumentException("Steps are not integrated");
    }
    Integrator integrator = new Integrator(dynamics, List.copyOf(outputs));
    integrator.rates = dynamics.rates();
    integrator.ratesAndOutputs = outputs.isEmpty() ? integrator.rates : dynamics.ratesAnd(outputs);
    integrator.history = integrator.ratesAndOutputs.lags().isEmpty() ? null : dynamics.history();
    return integrator;
  }

  /** The error allowed in one step, relative to each value. */
  public Integrator withTolerance(double relative) {
    Integrator copy = copy();
    copy.tolerance = relative;
    return copy;
  }

  /** An error that is always allowed. Without one, small values keep their relative accuracy. */
  public Integrator withAbsoluteTolerance(double absolute) {
    Integrator copy = copy();
    copy.absoluteTolerance = absolute;
    return copy;
  }

  /** A positive ecological variable that is or falls below this level is zero from then on. */
  public Integrator withExtinctionThreshold(double level) {
    Integrator copy = copy();
    copy.extinctionThreshold = level;
    return copy;
  }

  /** A run that needs more attempted steps fails as stalled. */
  public Integrator withStepLimit(long steps) {
    Integrator copy = copy();
    copy.stepLimit = steps;
    return copy;
  }

  /** Takes these parameters, by index, from a schedule that is smooth between the breaks. */
  public Integrator withControls(int[] parameters, Schedule values, double[] times) {
    Integrator copy = copy();
    copy.rates = rates.withControls(parameters);
    copy.ratesAndOutputs = ratesAndOutputs.withControls(parameters);
    copy.controlCount = parameters.length;
    copy.schedule = values;
    copy.breaks = times.clone();
    return copy;
  }

  public Integration newIntegration() {
    return new Integration(settings());
  }

  private Integrator copy() {
    Integrator copy = new Integrator(dynamics, outputs);
    copy.rates = rates;
    copy.ratesAndOutputs = ratesAndOutputs;
    copy.history = history;
    copy.tolerance = tolerance;
    copy.absoluteTolerance = absoluteTolerance;
    copy.extinctionThreshold = extinctionThreshold;
    copy.stepLimit = stepLimit;
    copy.controlCount = controlCount;
    copy.schedule = schedule;
    copy.breaks = breaks;
    return copy;
  }

  private RunSettings settings() {
    Schedule values = schedule;
    return new RunSettings(
        dynamics,
        rates,
        ratesAndOutputs,
        history,
        tolerance,
        absoluteTolerance,
        extinctionThreshold,
        stepLimit,
        controlCount,
        (out, time) -> values.at(time, out),
        breaks);
  }
}
