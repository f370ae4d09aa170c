package org.ecoloop.simulation.sensitivity;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.model.InputException;
import org.ecoloop.simulation.ode.Failure;
import org.ecoloop.simulation.ode.Observer;
import org.ecoloop.simulation.ode.Step;
import org.ecoloop.simulation.process.Realisation;

/**
 * Runs of {@link Sensitivities} on one thread. At the time of an event, rates are seen before it
 * and steps after it.
 */
public final class SensitivityRun {
  /** Differences need runs at least this accurate. */
  private static final double FOR_DIFFERENCES = 1e-9;

  private static final double DIFFERENCE = 1e-4;

  /** A time this near to that of a step of a map is that step's. */
  private static final double SLACK = 1e-6;

  private final Sensitivities plan;
  private final double tolerance;
  private final long stepLimit;
  private final Realisation run;
  private final Evaluator initial;
  private final Evaluator outputs;
  private final Observer[] observers = {this::observe};
  private final double start;
  private final double[] given;
  private final double[] state;
  private final double[] sample;
  private final double[][] values;
  private double[][][] slopes;
  private Variation variation;
  private boolean varying;
  private int wanted;
  private int reached;
  private long steps;
  private String failure;

  SensitivityRun(Sensitivities plan, double tolerance, long stepLimit) {
    Dynamics dynamics = plan.model.dynamics();
    this.plan = plan;
    this.stepLimit = stepLimit;
    this.tolerance = plan.isExact() ? tolerance : Math.min(tolerance, FOR_DIFFERENCES);
    run = plan.simulator.withTolerance(this.tolerance).withStepLimit(stepLimit).newRealisation();
    initial = dynamics.initial().evaluator();
    outputs = plan.outputs.evaluator();
    start = dynamics.start();
    given = dynamics.initialState();
    state = new double[given.length];
    sample = new double[plan.simulator.valueCount()];
    values = new double[plan.times.length][plan.outputs.size()];
  }

  /** Once the monitor is cancelled, a run soon throws {@code OperationCanceledException}. */
  public void setMonitor(IProgressMonitor monitor) {
    run.setMonitor(monitor);
  }

  /** Runs with these unknowns through the first so many times; false if the run fails. */
  public boolean run(double[] unknowns, int count) {
    return follow(unknowns, null, count);
  }

  /**
   * The same with slopes.
   *
   * @param scales for each unknown, the change that counts as one; its value, for slopes by its
   *     logarithm
   */
  public boolean runWithSlopes(double[] unknowns, double[] scales, int count) {
    if (slopes == null) {
      slopes = new double[plan.times.length][unknowns.length][plan.outputs.size()];
      variation = plan.isExact() ? new Variation(plan, tolerance, stepLimit) : null;
    }
    return plan.isExact() ? follow(unknowns, scales, count) : differ(unknowns, scales, count);
  }

  /** An output of the last run, by the index of the time. */
  public double value(int time, int output) {
    return values[time][output];
  }

  /** Its slope by an unknown, from the last run with slopes. */
  public double slope(int time, int output, int unknown) {
    return slopes[time][unknown][output];
  }

  /** The number of steps of the last run. */
  public long steps() {
    return varying ? Math.max(steps, variation.steps()) : steps;
  }

  /** A sentence on why the last run failed. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  private boolean follow(double[] unknowns, double[] scales, int count) {
    set(unknowns);
    failure = null;
    wanted = count;
    reached = 0;
    steps = 0;
    varying = scales != null;
    if (varying) {
      variation.start(given, unknowns, scales);
    }
    move();
    return failure == null;
  }

  private void set(double[] unknowns) {
    for (int k = 0; k < unknowns.length; k++) {
      int parameter = plan.parameters[k];
      if (parameter < 0) {
        given[plan.variables[k]] = unknowns[k];
      } else {
        initial.setParameter(parameter, unknowns[k]);
        outputs.setParameter(parameter, unknowns[k]);
        run.setParameter(parameter, unknowns[k]);
      }
    }
  }

  private void move() {
    initial.values(start, given, state);
    for (double value : state) {
      if (!Double.isFinite(value)) {
        failure = "An initial value is not a finite number.";
        return;
      }
    }
    try {
      run.start(start, state, 0, observers);
      while (reached < wanted && plan.times[reached] <= start + slack()) {
        run.values(sample);
        record();
      }
      run.advance(plan.times[wanted - 1] + slack());
      if (reached < wanted) {
        failure = run.failure().map(Failure::message).orElse("The run ends before the data.");
      }
    } catch (InputException e) {
      // The unknowns have made a delay or a period impossible.
      failure = e.getMessage();
    }
  }

  private double slack() {
    return plan.model.inSteps() ? SLACK : 0;
  }

  private void observe(Step step) {
    steps++;
    while (reached < wanted && plan.times[reached] <= step.end() + slack()) {
      double time = step.isDiscrete() ? step.end() : plan.times[reached];
      if (varying) {
        variation.advance(step, time);
      }
      step.valuesAt(time, sample);
      record();
    }
    if (varying) {
      variation.finish(step);
    }
  }

  private void record() {
    double time = plan.times[reached];
    if (plan.isExact()) {
      outputs.values(time, sample, values[reached]);
    } else {
      System.arraycopy(sample, state.length, values[reached], 0, values[reached].length);
    }
    if (varying && !variation.slopes(time, sample, slopes[reached])) {
      failure = "The run is too sensitive to its parameters to be followed.";
    }
    reached++;
  }

  /** Central differences, or one-sided ones where a run on one side fails. */
  private boolean differ(double[] unknowns, double[] scales, int count) {
    double[] moved = unknowns.clone();
    for (int k = 0; k < unknowns.length; k++) {
      for (int time = 0; time < count; time++) {
        Arrays.fill(slopes[time][k], 0);
      }
      double width = 0;
      for (int side = -1; side <= 1; side += 2) {
        moved[k] = unknowns[k] + side * DIFFERENCE * scales[k];
        if (run(moved, count)) {
          width += DIFFERENCE;
        } else if (!run(unknowns, count)) {
          return false;
        }
        for (int time = 0; time < count; time++) {
          for (int output = 0; output < values[time].length; output++) {
            double rise = slopes[time][k][output] + side * values[time][output];
            slopes[time][k][output] = side < 0 ? rise : rise / width;
          }
        }
      }
      moved[k] = unknowns[k];
    }
    return run(unknowns, count);
  }
}
