package org.ecoloop.simulation.process;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.simulation.ode.Failure;
import org.ecoloop.simulation.ode.Observer;
import org.ecoloop.simulation.ode.Outcome;

/**
 * Runs of a {@link Simulator} on one thread, one after another. A run is started and then advanced
 * piece by piece, and its parameters and state may be changed between the pieces. Its luck depends
 * on its key and the time since its start alone. In steps and under white noise nothing is
 * allocated on the way; for other rates, a few arrays for each piece.
 */
public abstract sealed class Realisation permits FlowRealisation, SteppedRealisation {
  final Simulator simulator;
  final RunState run;
  final Events events;
  final int size;
  Observer[] observers = {};
  IProgressMonitor monitor;

  Realisation(Simulator simulator) {
    this.simulator = simulator;
    run = new RunState(simulator);
    events = new Events(simulator, run);
    size = run.size;
  }

  /** Holds until it is set again. Set times of events follow it from the next start on. */
  public final void setParameter(int index, double value) {
    run.setParameter(index, value);
  }

  public final void setParameters(double[] all) {
    for (int i = 0; i < all.length; i++) {
      run.setParameter(i, all[i]);
    }
  }

  /** The state that {@code unharvested()} reads in the outputs. */
  public void setUnharvested(double[] state) {
    run.probes.forEach(probe -> probe.evaluator.setUnharvested(state));
  }

  /** Once the monitor is cancelled, a run soon throws {@code OperationCanceledException}. */
  public final void setMonitor(IProgressMonitor cancellation) {
    monitor = cancellation;
  }

  /**
   * Starts a run from a copy of the state. Events that are set for this very time happen only if it
   * is the model's start.
   *
   * @param key decides every random number of the run, such as {@code Seeds.derive(seed, number)}
   * @param shown observers of each step, or none
   */
  public final void start(double time, double[] state, long key, Observer... shown) {
    observers = shown;
    run.start(time, state, key);
    events.start();
    begin();
  }

  /**
   * Goes on to a time, with its events; a model in steps, to the last step that is not later. False
   * if the run has {@linkplain #failure failed}.
   */
  public final boolean advance(double until) {
    if (run.failure == null && until > run.time) {
      events.prepare(until);
      if (run.failure == null) {
        move(until);
      }
    }
    return run.failure == null;
  }

  /** A whole run from the model's start. */
  public final Outcome run(double[] state, double until, long key, Observer... shown) {
    start(run.dynamics.start(), state, key, shown);
    advance(until);
    return outcome();
  }

  /** Where the run stands. */
  public final Outcome outcome() {
    double[] values = new double[simulator.valueCount()];
    values(values);
    return new Outcome(
        run.time,
        Arrays.copyOf(values, size),
        Arrays.copyOfRange(values, size, values.length),
        extinctionTimes(),
        failure(),
        work());
  }

  public final double time() {
    return run.time;
  }

  /** The present state, followed by workspace. It may be changed, as by a harvest. */
  public final double[] state() {
    return run.state;
  }

  /** When the watched condition first held, between steps too; NaN if it has not. */
  public final double firstHeld() {
    return events.firstHeld();
  }

  /** One for each active event. */
  public final List<EventCount> tallies() {
    return events.tallies();
  }

  public final Optional<Failure> failure() {
    return Optional.ofNullable(run.failure);
  }

  /** Writes the state and the outputs. In steps, these read the draws of the coming step. */
  public abstract void values(double[] values);

  /** Sets the {@link #totals} to zero, and keeps them from now to the end of the run. */
  public abstract void beginTotals();

  /** Writes the time integral of each value; in steps, its sum over the beginnings of the steps. */
  public abstract void totals(double[] totals);

  /** By variable, when it fell below the threshold of extinction; NaN if it has not. */
  public abstract double[] extinctionTimes();

  abstract Outcome.Work work();

  abstract void begin();

  abstract void move(double until);
}
