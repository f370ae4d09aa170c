package org.ecoloop.simulation.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.simulation.ode.Extremes;
import org.ecoloop.simulation.ode.Observer;
import org.ecoloop.simulation.ode.Outcome;
import org.ecoloop.simulation.ode.Step;

/**
 * What the dynamics come to from a start: an equilibrium, or lasting fluctuations with their means
 * and ranges. Means are weighted by a smooth window, so that they hardly depend on the phase at
 * which a run ends.
 *
 * @param means of each value: the state, then what the measure adds; NaN if the run failed
 */
public record LongRun(Kind kind, double[] means, double[] lowest, double[] highest) {
  private static final long STEP_BUDGET = 20_000;

  /** A run three times as long that changes means and ranges by less than these is on a cycle. */
  private static final double SAME_MEAN = 2e-5;

  private static final double SAME_RANGE = 3e-3;

  /** How the run ended. */
  public enum Kind {
    EQUILIBRIUM,
    CYCLE,
    /** Neither, within the work allowed: a slow transient, or chaos. */
    UNSETTLED,
    FAILED
  }

  /** Further values of a state. */
  @FunctionalInterface
  public interface Measure {
    /** The state, followed by the same number of values each time. */
    double[] of(double[] state);
  }

  /** The long run from a start, under these values of the system's controls. */
  public static LongRun of(
      SteadySystem system,
      double[] controls,
      double[] start,
      Measure measure,
      IProgressMonitor monitor) {
    Settling settling = new Settling(system, 5 * STEP_BUDGET);
    settling.setControls(controls);
    double[] unknown = Arrays.stream(measure.of(start)).map(value -> Double.NaN).toArray();
    LongRun last = new LongRun(Kind.FAILED, unknown, unknown, unknown);
    Runs runs = settling.runs();
    double duration = runs.rounded(100 * settling.begin(start));
    double[] peaks = Arrays.stream(start).map(Math::abs).toArray();
    long steps = 0;
    List<Observer> present = new ArrayList<>();
    Observer shown = step -> present.forEach(each -> each.observe(step));
    Outcome outcome = null;
    for (int round = 0; round < Settling.ROUNDS && steps < STEP_BUDGET; round++) {
      double half = runs.origin() + duration / 2;
      Window window = new Window(half, runs.origin() + duration, measure, unknown.length);
      Extremes extremes = new Extremes(half);
      present.clear();
      present.addAll(List.of(window, extremes));
      outcome =
          outcome == null
              ? runs.from(start, duration, monitor, shown)
              : runs.prolong(outcome, duration, monitor);
      if (!outcome.succeeded()) {
        return new LongRun(Kind.FAILED, unknown, unknown, unknown);
      }
      LongRun now =
          new LongRun(Kind.UNSETTLED, window.means(), extremes.lowest(), extremes.highest());
      Optional<double[]> rest =
          settling
              .attractorNear(outcome.state(), peaks)
              .filter(state -> now.surrounds(state, peaks));
      if (rest.isPresent()) {
        return new LongRun(Kind.EQUILIBRIUM, measure.of(rest.get()), rest.get(), rest.get());
      }
      if (now.repeats(last, peaks)) {
        return new LongRun(Kind.CYCLE, now.means, now.lowest, now.highest);
      }
      last = now;
      steps = runs.cost(outcome);
      duration *= 3;
    }
    return last;
  }

  /** Whether the whole window lies close to a state, and not just its end. */
  private boolean surrounds(double[] state, double[] peaks) {
    return IntStream.range(0, state.length).allMatch(i -> highest[i] - lowest[i] <= 0.1 * peaks[i]);
  }

  private boolean repeats(LongRun earlier, double[] peaks) {
    boolean swings = false;
    for (int i = 0; i < peaks.length; i++) {
      double range = highest[i] - lowest[i];
      double size = Math.max(peaks[i], range);
      double change = Math.abs(range - (earlier.highest[i] - earlier.lowest[i]));
      if (!(Math.abs(means[i] - earlier.means[i]) <= SAME_MEAN * size
          && change <= SAME_RANGE * range + 1e-7 * size)) {
        return false;
      }
      swings |= range > 1e-4 * size;
    }
    return swings;
  }

  private static final class Window implements Observer {
    private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] WEIGHTS = {5, 8, 5};

    private final double from;
    private final double to;
    private final Measure measure;
    private final double[] sums;
    private double total;

    Window(double from, double to, Measure measure, int size) {
      this.from = from;
      this.to = to;
      this.measure = measure;
      sums = new double[size];
    }

    @Override
    public void observe(Step step) {
      double start = Math.max(from, step.start());
      double[] state = new double[step.size()];
      for (int k = 0; k < NODES.length && step.end() > from; k++) {
        double time = start + NODES[k] * (step.end() - start);
        double share = (time - from) / (to - from);
        double bump = share * (1 - share) * share * (1 - share);
        double weight = WEIGHTS[k] * (step.end() - start) * bump * bump;
        step.valuesAt(time, state);
        double[] values = measure.of(state);
        for (int i = 0; i < sums.length; i++) {
          sums[i] += weight * values[i];
        }
        total += weight;
      }
    }

    double[] means() {
      return Arrays.stream(sums).map(sum -> sum / total).toArray();
    }
  }
}
