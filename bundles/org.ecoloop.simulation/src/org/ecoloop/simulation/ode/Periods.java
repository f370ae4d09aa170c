package org.ecoloop.simulation.ode;

import java.util.Arrays;
import java.util.function.Function;
import org.ecoloop.simulation.events.Jump;

/** Cuts a run into periods, and makes a jump at the end of each. */
record Periods(double period, Function<double[], Jump> jumps) {
  /** A jump within this share of a period of the run's end is made, as rounding would decide. */
  private static final double SLACK = 1e-9;

  /** Advances a state from one time to another without a jump. */
  @FunctionalInterface
  interface Stretch {
    Outcome run(double[] state, double from, double until, double[] parameters);
  }

  Outcome integrate(
      double[] start, double from, double until, double[] parameters, Stretch stretch) {
    Jump jump = jumps.apply(start.clone());
    double[] state = start;
    double[] extinctions = new double[start.length];
    Arrays.fill(extinctions, Double.NaN);
    Outcome.Work work = new Outcome.Work(0, 0, 0, 0);
    double slack = SLACK * period;
    double time = from;
    Outcome last;
    long count = (long) Math.floor(from / period + SLACK);
    do {
      double due = ++count * period;
      last = stretch.run(state, time, due < until - slack ? due : until, parameters);
      time = last.time();
      state = last.state();
      work = work.plus(last.work());
      for (int i = 0; i < state.length; i++) {
        extinctions[i] = Double.isNaN(extinctions[i]) ? last.extinctionTimes()[i] : extinctions[i];
      }
      if (last.succeeded() && due <= until + slack) {
        jump.apply(time, state, parameters);
      }
    } while (last.succeeded() && time < until);
    double[] outputs = stretch.run(state, time, time, parameters).outputs();
    return new Outcome(time, state, outputs, extinctions, last.failure(), work);
  }
}
