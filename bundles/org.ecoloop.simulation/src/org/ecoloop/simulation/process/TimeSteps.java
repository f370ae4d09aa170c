package org.ecoloop.simulation.process;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ecoloop.equations.Sparsity;
import org.ecoloop.numerics.statistics.Seeds;
import org.ecoloop.simulation.ode.Integrator;
import org.ecoloop.simulation.ode.Outcome;
import org.ecoloop.simulation.ode.Samples;

/**
 * Chooses the time step of an Ito equation: a tenth of the time in which drift or noise change a
 * state by its own size, along the path without noise, and a fifth of that along trial runs. It
 * does not depend on units.
 */
final class TimeSteps {
  /** A run has a multiple of this many steps. */
  private static final int FEWEST = 100;

  private static final double MOST = 1e7;
  private static final double MOST_IN_TRIAL = 1e5;
  private static final int TRIALS = 8;

  /** Trials are repeated while they multiply the steps by this or more. */
  private static final double SETTLED = 1.5;

  private static final int ROUNDS = 4;
  private static final double SHARE = 0.1;
  private static final int SAMPLES = 40;

  /** The pace is that which this share of the samples do not exceed; drift adapts to the rest. */
  private static final double USUAL = 0.9;

  private static final long PILOT_STEPS = 20_000;
  private static final int STEPS_FOR_ONE = 4;

  private final Simulator simulator;
  private final RunState run;
  private final double[] start;
  private final double[] times;
  private final Probe drift;
  private final Probe noise;

  private TimeSteps(Simulator simulator) {
    this.simulator = simulator;
    run = new RunState(simulator);
    start = run.dynamics.initialState(1);
    // The spacing is irrational, so that the samples meet no season in one phase only.
    double spacing = simulator.span / (SAMPLES + Math.sqrt(0.5));
    times =
        IntStream.range(0, SAMPLES).mapToDouble(k -> run.dynamics.start() + k * spacing).toArray();
    drift = run.probe(run.dynamics.rates().steady());
    noise = run.probe(simulator.model.diffusion().steady());
  }

  static double suiting(Simulator simulator) {
    TimeSteps choice = new TimeSteps(simulator);
    double count = choice.withoutNoise();
    for (int round = 0; round < ROUNDS && count < MOST_IN_TRIAL; round++) {
      double tried = rounded(count);
      count = Math.max(count, choice.withNoise(simulator.span / tried));
      if (count < SETTLED * tried) {
        break;
      }
    }
    if (count > MOST) {
      throw choice.run.fault(
          "the model responds so fast that a run with white noise would take more than 10,000,000"
              + " steps. Shorten the run, or replace the fastest variable by its equilibrium.");
    }
    return simulator.span / rounded(count);
  }

  private static double rounded(double count) {
    return FEWEST * Math.max(1, Math.ceil(count / FEWEST));
  }

  /** The number of steps that the path without noise asks for. */
  private double withoutNoise() {
    Samples samples = new Samples(times);
    Outcome pilot =
        Integrator.of(run.dynamics)
            .withTolerance(1e-5)
            .withStepLimit(PILOT_STEPS)
            .newIntegration()
            .integrate(start, times[0], times[0] + simulator.span, null, samples);
    double count = simulator.span * usual(paces(samples.values(), 0)) / SHARE;
    if (pilot.succeeded()) {
      count = Math.max(count, STEPS_FOR_ONE * pilot.work().steps());
    }
    for (double delay : run.dynamics.rates().evaluator().delays()) {
      count = delay > 0 ? Math.max(count, STEPS_FOR_ONE * simulator.span / delay) : count;
    }
    return count;
  }

  /** The same for some trial runs, in which noise and events may find faster rates. */
  private double withNoise(double step) {
    Realisation trial = simulator.withTimeStep(step).newRealisation();
    DoubleStream paces =
        IntStream.range(0, TRIALS)
            .boxed()
            .flatMapToDouble(
                number -> {
                  Samples samples = new Samples(times);
                  double until = times[0] + simulator.span;
                  trial.run(start, until, Seeds.derive(0, number), samples);
                  return paces(samples.values(), step);
                });
    return simulator.span * usual(paces) / (2 * SHARE);
  }

  private DoubleStream paces(double[][] values, double step) {
    return IntStream.range(0, values.length)
        .mapToDouble(
            k -> {
              double[] state = Arrays.copyOf(values[k], start.length);
              return Math.max(
                  Math.max(response(drift, times[k], state), secant(times[k], state, step)),
                  variation(noise, times[k], state, start));
            });
  }

  /** The steepest change of a rate over the reach of one step's noise, as across a threshold. */
  private double secant(double time, double[] state, double step) {
    double[] factors = new double[noise.function.size()];
    noise.values(time, state, factors);
    int noises = factors.length / state.length;
    double[] above = new double[state.length];
    double[] below = new double[state.length];
    double steepest = 0;
    for (int i = 0; i < state.length; i++) {
      double variance = Arrays.stream(factors, i * noises, (i + 1) * noises).map(g -> g * g).sum();
      double reach = Math.sqrt(step * variance);
      double[] moved = state.clone();
      moved[i] = state[i] + reach;
      drift.values(time, moved, above);
      moved[i] = state[i] - reach;
      drift.values(time, moved, below);
      double slope = Math.abs(above[i] - below[i]) / (2 * reach);
      steepest = Double.isFinite(slope) ? Math.max(steepest, slope) : steepest;
    }
    return steepest;
  }

  private static double usual(DoubleStream paces) {
    double[] sorted = paces.sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[(int) (USUAL * (sorted.length - 1))];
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
