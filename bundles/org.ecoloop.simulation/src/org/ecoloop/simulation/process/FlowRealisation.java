package org.ecoloop.simulation.process;

import java.util.Arrays;
import org.ecoloop.simulation.ode.Integration;
import org.ecoloop.simulation.ode.Integrator;
import org.ecoloop.simulation.ode.Interruptions;
import org.ecoloop.simulation.ode.Means;
import org.ecoloop.simulation.ode.Observer;
import org.ecoloop.simulation.ode.Outcome;
import org.ecoloop.simulation.ode.Step;

/** Rates without white noise: the integrator, which events interrupt. */
final class FlowRealisation extends Realisation implements Interruptions {
  private final Integration integration;
  private final SmoothCrossings crossings;
  private Outcome last;
  private Means means;
  private long version;

  FlowRealisation(Simulator simulator) {
    super(simulator);
    integration =
        Integrator.of(run.dynamics, simulator.outputs)
            .withTolerance(simulator.tolerance)
            .withExtinctionThreshold(simulator.extinctionThreshold)
            .withStepLimit(simulator.stepLimit)
            .newIntegration();
    integration.setWholeSpan(simulator.span);
    integration.setInterruptions(events.any ? this : null);
    run.followers.add(integration::setParameter);
    crossings = new SmoothCrossings(events, simulator);
    if (run.isDelayed()) {
      throw run.fault(
          "beside rates, an event or a risk cannot read a delayed value. Let a variable follow it.");
    }
  }

  @Override
  public void setUnharvested(double[] state) {
    integration.setUnharvested(state);
  }

  @Override
  void begin() {
    last = null;
    means = null;
  }

  @Override
  void move(double until) {
    crossings.afterJump();
    if (last == null) {
      Observer[] all = Arrays.copyOf(observers, observers.length + 1);
      all[observers.length] = this::total;
      last = integration.integrate(Arrays.copyOf(run.state, size), run.time, until, monitor, all);
    } else {
      last = integration.resume(run.state, until, monitor);
    }
    run.time = last.time();
    run.failure = last.failure().orElse(null);
    version = run.version;
    System.arraycopy(last.state(), 0, run.state, 0, size);
  }

  private void total(Step step) {
    if (means != null) {
      means.observe(step);
    }
  }

  @Override
  public void values(double[] values) {
    System.arraycopy(run.state, 0, values, 0, size);
    if (values.length > size) {
      boolean same =
          last != null
              && version == run.version
              && Arrays.equals(last.state(), 0, size, run.state, 0, size);
      double[] outputs = (same ? last : standStill()).outputs();
      System.arraycopy(outputs, 0, values, size, outputs.length);
    }
  }

  private Outcome standStill() {
    return last == null
        ? integration.integrate(Arrays.copyOf(run.state, size), run.time, run.time, monitor)
        : integration.resume(run.state, run.time, monitor);
  }

  @Override
  public void beginTotals() {
    means = new Means(run.time);
  }

  @Override
  public void totals(double[] totals) {
    double[] integrals = means.integrals();
    Arrays.fill(totals, 0);
    System.arraycopy(integrals, 0, totals, 0, integrals.length);
  }

  @Override
  public double[] extinctionTimes() {
    return (last == null ? standStill() : last).extinctionTimes().clone();
  }

  @Override
  Outcome.Work work() {
    return last == null ? new Outcome.Work(0, 0, 0, 0) : last.work();
  }

  @Override
  public double nextTime(double after) {
    return events.nextTime(after);
  }

  @Override
  public double firstIn(Step step) {
    return crossings.firstIn(step);
  }

  @Override
  public boolean happen(double time, double[] state) {
    run.time = time;
    System.arraycopy(state, 0, run.state, 0, size);
    boolean changed = events.happen();
    if (changed) {
      System.arraycopy(run.state, 0, state, 0, size);
      crossings.afterJump();
    }
    return changed;
  }
}
