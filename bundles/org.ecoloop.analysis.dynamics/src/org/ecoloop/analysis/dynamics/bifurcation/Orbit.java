package org.ecoloop.analysis.dynamics.bifurcation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.simulation.process.Realisation;
import org.ecoloop.simulation.process.Simulator;
import org.ecoloop.simulation.steady.LongRun;
import org.ecoloop.simulation.steady.SteadySystem;

/**
 * Where the initial values of a model in steps lead, at one value of the parameter.
 *
 * @param period 1 at rest, and 0 if the states do not repeat, as in chaos or on an invariant circle
 * @param states those of one period, or else the last of the run; none if it failed
 */
record Orbit(int period, double[][] states, LongRun summary) {
  private static final int WINDOW = 512;
  private static final int LONGEST_PERIOD = 64;
  private static final int SHOWN = 100;
  private static final int FIRST_WAIT = 500;
  private static final int ROUNDS = 4;

  /** States repeat if they agree to this share; they count as one if they agree to the second. */
  private static final double REPEATS = 1e-10;

  private static final double ALIKE = 1e-5;

  static Orbit of(SteadySystem system, double value, IProgressMonitor monitor) {
    Realisation run =
        Simulator.of(ProcessModel.behind(system.dynamics()), List.of(), WINDOW).newRealisation();
    run.setMonitor(monitor);
    run.setParameter(system.controls()[0], value);
    double[] start = system.start(new double[] {value});
    run.start(system.dynamics().start(), start, 0);
    double[][] window = new double[WINDOW][];
    double[] sizes = Arrays.stream(start).map(Math::abs).toArray();
    int period = 0;
    for (int round = 0; round < ROUNDS && period == 0; round++) {
      run.advance(run.time() + FIRST_WAIT * Math.pow(3, round));
      for (int k = 0; k < WINDOW; k++) {
        if (!run.advance(run.time() + 1)) {
          return new Orbit(
              0, new double[0][], summary(LongRun.Kind.FAILED, new double[][] {start}));
        }
        double[] state = Arrays.copyOf(run.state(), start.length);
        Arrays.setAll(sizes, i -> Math.max(sizes[i], Math.abs(state[i])));
        window[k] = state;
      }
      period = period(window, sizes, REPEATS) == 0 ? 0 : period(window, sizes, ALIKE);
    }
    if (period == 0) {
      return new Orbit(0, Arrays.copyOf(window, SHOWN), summary(LongRun.Kind.UNSETTLED, window));
    }
    double[][] cycle = Arrays.copyOfRange(window, WINDOW - period, WINDOW);
    return new Orbit(
        period, cycle, summary(period == 1 ? LongRun.Kind.EQUILIBRIUM : LongRun.Kind.CYCLE, cycle));
  }

  private static int period(double[][] window, double[] sizes, double share) {
    return IntStream.rangeClosed(1, LONGEST_PERIOD)
        .filter(period -> repeats(window, period, sizes, share))
        .findFirst()
        .orElse(0);
  }

  private static boolean repeats(double[][] window, int period, double[] sizes, double share) {
    for (int k = period; k < WINDOW; k++) {
      for (int i = 0; i < sizes.length; i++) {
        if (Math.abs(window[k][i] - window[k - period][i]) > share * sizes[i]) {
          return false;
        }
      }
    }
    return true;
  }

  private static LongRun summary(LongRun.Kind kind, double[][] states) {
    return new LongRun(
        kind,
        each(states, DoubleSummaryStatistics::getAverage),
        each(states, DoubleSummaryStatistics::getMin),
        each(states, DoubleSummaryStatistics::getMax));
  }

  private static double[] each(double[][] states, ToDoubleFunction<DoubleSummaryStatistics> pick) {
    return IntStream.range(0, states[0].length)
        .mapToObj(i -> Arrays.stream(states).mapToDouble(state -> state[i]).summaryStatistics())
        .mapToDouble(pick)
        .toArray();
  }
}
