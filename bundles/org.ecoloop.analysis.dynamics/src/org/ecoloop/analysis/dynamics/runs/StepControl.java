package org.ecoloop.analysis.dynamics.runs;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.dynamics.report.Times;
import org.ecoloop.numerics.parallel.Parallel;
import org.ecoloop.numerics.statistics.Seeds;
import org.ecoloop.simulation.process.Realisation;
import org.ecoloop.simulation.process.Simulator;

/**
 * The time step for many runs under white noise. Some runs are made with it and with twice it, on
 * the same Wiener paths. It is halved while that surely changes a final mean, a variance or the
 * risk by more than its standard error; the bias of the shorter step is about a third of the
 * change.
 *
 * @param sound false if the bias was still too large when the halving ended
 */
record StepControl(Simulator simulator, boolean sound) {
  private static final int MOST_HALVINGS = 6;
  private static final int FEWEST_PAIRS = 100;
  private static final int MOST_PAIRS = 2000;
  private static final int RUNS_FOR_A_PAIR = 30;
  private static final double SURE = 3;

  /** A change below this share of a mean does not matter, however little noise there is. */
  private static final double NEGLIGIBLE = 1e-3;

  /** The final state and whether the condition held, with the step and with twice the step. */
  private record Pair(double[] fine, double[] coarse) {}

  static StepControl of(
      Simulator first, Times times, long runs, Request request, IProgressMonitor monitor) {
    int count = (int) Math.max(FEWEST_PAIRS, Math.min(MOST_PAIRS, runs / RUNS_FOR_A_PAIR));
    Simulator simulator = first;
    for (int halvings = 0; ; halvings++) {
      boolean sound = agree(pairs(simulator, times, count, request, monitor), runs);
      if (sound || halvings == MOST_HALVINGS) {
        return new StepControl(simulator, sound);
      }
      simulator = simulator.withTimeStep(simulator.timeStep() / 2);
    }
  }

  private static List<Pair> pairs(
      Simulator simulator, Times times, int count, Request request, IProgressMonitor monitor) {
    double[] start = simulator.model().dynamics().initialState();
    IProgressMonitor quiet = Parallel.cancelOnly(monitor);
    return Parallel.map(
        count,
        request.threads(),
        quiet,
        () -> List.of(simulator.newRealisation(), simulator.coarser().newRealisation()),
        (both, k) -> {
          long key = Seeds.derive(request.seed(), -1 - k);
          both.forEach(each -> each.setMonitor(quiet));
          return new Pair(end(both.get(0), start, times, key), end(both.get(1), start, times, key));
        });
  }

  private static double[] end(Realisation run, double[] start, Times times, long key) {
    run.start(times.from(), start, key);
    boolean finished = run.advance(times.until());
    double[] end = Arrays.copyOf(run.state(), start.length + 1);
    if (!finished) {
      Arrays.fill(end, Double.NaN);
    }
    end[start.length] = Double.isNaN(run.firstHeld()) ? 0 : 1;
    return end;
  }

  private static boolean agree(List<Pair> pairs, long runs) {
    for (int i = 0; i < pairs.get(0).fine().length; i++) {
      int value = i;
      Moments centre = new Moments();
      pairs.stream()
          .mapToDouble(it -> it.fine()[value])
          .filter(Double::isFinite)
          .forEach(centre::add);
      if (differ(pairs, runs, end -> end[value])
          || differ(pairs, runs, end -> Math.pow(end[value] - centre.mean(), 2))) {
        return false;
      }
    }
    return true;
  }

  private static boolean differ(List<Pair> pairs, long runs, ToDoubleFunction<double[]> measure) {
    Moments level = new Moments();
    Moments change = new Moments();
    for (Pair pair : pairs) {
      double fine = measure.applyAsDouble(pair.fine());
      double gap = measure.applyAsDouble(pair.coarse()) - fine;
      if (Double.isFinite(gap)) {
        level.add(fine);
        change.add(gap);
      }
    }
    double allowed = Math.max(level.sd() / Math.sqrt(runs), NEGLIGIBLE * Math.abs(level.mean()));
    return level.sd() > 0 && Math.abs(change.mean()) - SURE * change.standardError() > allowed;
  }
}
