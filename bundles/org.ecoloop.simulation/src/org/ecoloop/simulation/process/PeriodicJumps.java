package org.ecoloop.simulation.process;

import java.util.Arrays;
import org.ecoloop.simulation.events.Jump;

/**
 * A jump at each multiple of a period. The parameters that it changes are put back for each run.
 */
final class PeriodicJumps {
  /** A time within this share of a period of a jump is that of the jump. */
  private static final double SLACK = 1e-9;

  private final Simulator simulator;
  private final RunState run;
  private final double[] state;
  private final double[] parameters;

  /** The value of a parameter before the run changed it, or NaN. */
  private final double[] given;

  private final double[] left;
  private Jump jump;
  private double due;

  PeriodicJumps(Simulator simulator, RunState run) {
    this.simulator = simulator;
    this.run = run;
    state = new double[run.size];
    parameters = run.parameters.clone();
    left = run.parameters.clone();
    given = new double[parameters.length];
    Arrays.fill(given, Double.NaN);
  }

  void start() {
    for (int p = 0; p < given.length; p++) {
      if (!Double.isNaN(given[p]) && run.parameters[p] == left[p]) {
        run.setParameter(p, given[p]);
      }
      given[p] = Double.NaN;
    }
    jump = simulator.jumps.apply(Arrays.copyOf(run.state, run.size));
    due = after(run.time);
  }

  double due() {
    return due;
  }

  double after(double time) {
    return (Math.floor(time / simulator.period + SLACK) + 1) * simulator.period;
  }

  /** Makes the jump if it is due by this time. */
  boolean jump(double reached) {
    if (due > reached + SLACK * simulator.period) {
      return false;
    }
    due = after(reached);
    System.arraycopy(run.state, 0, state, 0, run.size);
    System.arraycopy(run.parameters, 0, parameters, 0, parameters.length);
    jump.apply(run.time, state, parameters);
    System.arraycopy(state, 0, run.state, 0, run.size);
    for (int p = 0; p < parameters.length; p++) {
      if (parameters[p] != run.parameters[p]) {
        given[p] = Double.isNaN(given[p]) ? run.parameters[p] : given[p];
        left[p] = parameters[p];
        run.setParameter(p, parameters[p]);
      }
    }
    return true;
  }
}
