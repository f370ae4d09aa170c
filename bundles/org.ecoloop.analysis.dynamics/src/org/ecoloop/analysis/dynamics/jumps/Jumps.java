package org.ecoloop.analysis.dynamics.jumps;

import java.util.Optional;
import java.util.function.Function;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.model.Extensions;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.simulation.Simulation;

/**
 * Changes that a kind of model undergoes at regular times, such as ageing by a month. Register it
 * with the extension point {@code org.ecoloop.analysis.dynamics.jumps}.
 */
public interface Jumps {
  /** The jumps of one run, made at the end of each period. */
  @FunctionalInterface
  interface Jump extends org.ecoloop.simulation.events.Jump {}

  boolean appliesTo(Snapshot model);

  /** The model as a simulation with jumps is to read it. */
  Snapshot prepare(Snapshot model);

  /** The time between jumps. */
  double period();

  /** Starts a run of the prepared model. */
  Jump start(Snapshot model, Dynamics dynamics, double[] initialState);

  /** The same for many runs, on any thread. Override it where they can share their set-up. */
  default Function<double[], org.ecoloop.simulation.events.Jump> runs(
      Snapshot model, Dynamics dynamics) {
    return initialState -> start(model, dynamics, initialState);
  }

  /** The installed jumps that a model needs. */
  static Optional<Jumps> of(Snapshot model) {
    return Extensions.create("org.ecoloop.analysis.dynamics.jumps", Jumps.class).stream()
        .filter(jumps -> jumps.appliesTo(model))
        .findFirst();
  }

  /** A model's equations with the installed jumps that it needs, if any. */
  static Simulation simulation(Snapshot model) {
    Snapshot prepared = prepared(model);
    Simulation smooth = Simulation.of(prepared);
    return of(model)
        .map(jumps -> smooth.withJumps(jumps.period(), jumps.runs(prepared, smooth.dynamics())))
        .orElse(smooth);
  }

  /** The model itself, or as its jumps prepare it. */
  static Snapshot prepared(Snapshot model) {
    return of(model).map(jumps -> jumps.prepare(model)).orElse(model);
  }
}
