package org.ecoloop.simulation.ode;

import java.util.Optional;

/** What ends a step early and may change the state there: the events of a run. */
public interface Interruptions {
  /** The first set time after this one, or infinity. */
  double nextTime(double after);

  /** The first time in a step at which a condition turns true, or infinity. */
  double firstIn(Step step);

  /** Lets happen what is due at the end of a step, and changes the state in place. */
  boolean happen(double time, double[] state);

  /** Why the run cannot go on after what has happened. */
  Optional<Failure> failure();
}
