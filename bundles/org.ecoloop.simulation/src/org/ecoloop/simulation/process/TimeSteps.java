package org.ecoloop.simulation.process;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecoloop.equations.Sparsity;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.simulation.ode.Integrator;
import org.ecoloop.simulation.ode.Outcome;
import org.ecoloop.simulation.ode.Samples;

/**
 * Chooses the time step of an Ito equation: a tenth of the time in which drift or noise change a
 * state by its own size, along the path without noise. It does not depend on units.
 */
final class TimeSteps {
  /** A run has a multiple of this many steps. */
  private static final int FEWEST = 100;

  private static final double MOST = 1e7;
  private static final double SHARE = 0.1;
  private static final int SAMPLES = 40;

  /** The pace is that which this share of the samples do not exceed; drift adapts to the rest. */
  private static final double USUAL = 0.9;

  private static final long PILOT_STEPS = 20_000;
  private static final int STEPS_FOR_ONE = 4;

  private TimeSteps() {}

  static double suiting(Simulator simulator) {
    RunState run = new RunState(simulator);
    double from = run.dynamics.start();
    double span = simulator.span;
    double[] start = run.dynamics.initialState(1);
    Samples samples =
        new Samples(IntStream.range(0, SAMPLES).mapToDouble(k -> time(run, span, k)).toArray());
    Outcome pilot =
        Integrator.of(run.dynamics)
            .withTolerance(1e-5)
            .withStepLimit(PILOT_STEPS)
            .newIntegration()
            .integrate(start, from, from + span, null, samples);
    double[][] states = samples.values().length == 0 ? new double[][] {start} : samples.values();
    VectorFunction rates = run.dynamics.rates();
    Probe drift = run.probe(rates.steady());
    Probe noise = run.probe(simulator.model.diffusion().steady());
    double[] paces = new double[states.length];
    Arrays.setAll(
        paces,
        k ->
            Math.max(
                response(drift, time(run, span, k), states[k]),
                variation(noise, time(run, span, k), states[k], states[0])));
    Arrays.sort(paces);
    double count = span * paces[(int) (USUAL * (paces.length - 1))] / SHARE;
    if (pilot.succeeded()) {
      count = Math.max(count, STEPS_FOR_ONE * pilot.work().steps());
    }
    for (double delay : rates.evaluator().delays()) {
      count = delay > 0 ? Math.max(count, STEPS_FOR_ONE * span / delay) : count;
    }
    if (count > MOST) {
      throw run.fault(
          "the model responds so fast that a run with white noise would take more than 10,000,000"
              + " steps. Shorten the run, or replace the fastest variable by its equilibrium.");
    }
    return span / (FEWEST * Math.max(1, Math.ceil(count / FEWEST)));
  }

  /** Irrational spacing, so that the samples meet no season in one phase only. */
  private static double time(RunState run, double span, int sample) {
    return run.dynamics.start() + span * sample / (SAMPLES + Math.sqrt(0.5));
  }

  /** The fastest response of a variable to itself, alone or through one other. */
  private static double response(Probe rates, double time, double[] state) {
    Sparsity pattern = rates.function.jacobianPattern();
    double[] entries = new double[pattern.size()];
    double[][] jacobian = new double[state.length][state.length];
    rates.jacobian(time, state, entries);
    pattern.toDense(entries, jacobian);
    double fastest = 0;
    for (int i = 0; i < state.length; i++) {
      double sum = 0;
      for (int j = 0; j < state.length; j++) {
        sum += Math.abs(jacobian[i][j] * jacobian[j][i]);
      }
      fastest = Double.isFinite(sum) ? Math.max(fastest, Math.sqrt(sum)) : fastest;
    }
    return fastest;
  }

  /**
   * The greatest variance in a unit of time of a noise's own size. A variable that has fallen is
   * taken at its start, since a square root's has no bound near zero.
   */
  private static double variation(Probe factors, double time, double[] state, double[] start) {
    double[] at = new double[state.length];
    Arrays.setAll(at, i -> Math.abs(state[i]) < Math.abs(start[i]) ? start[i] : state[i]);
    Sparsity pattern = factors.function.jacobianPattern();
    double[] entries = new double[pattern.size()];
    factors.jacobian(time, at, entries);
    int noises = pattern.rows() / state.length;
    double[] sums = new double[state.length];
    for (int k = 0; k < entries.length; k++) {
      int variable = pattern.row(k) / noises;
      if (pattern.column(k) == variable && Double.isFinite(entries[k])) {
        sums[variable] += entries[k] * entries[k];
      }
    }
    return Arrays.stream(sums).max().orElse(0);
  }
}
