package org.ecoloop.simulation.process;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.OperationCanceledException;
import org.ecoloop.model.Kind;
import org.ecoloop.simulation.ode.Failure;
import org.ecoloop.simulation.ode.Observer;
import org.ecoloop.simulation.ode.Outcome;
import org.ecoloop.simulation.ode.Step;

/** What runs on a fixed grid of times have in common. */
abstract sealed class SteppedRealisation extends Realisation implements Step
    permits MapRealisation, ItoRealisation {
  static final double HUGE = 1e150;
  private static final int LOOKS = 0xff;

  final double[] sums;
  boolean totalling;
  long steps;
  double stepStart;

  private final int[] mortal;
  private final double[] extinctions;

  SteppedRealisation(Simulator simulator) {
    super(simulator);
    sums = new double[simulator.valueCount()];
    extinctions = new double[size];
    Arrays.fill(extinctions, Double.NaN);
    mortal =
        IntStream.range(0, simulator.extinctionThreshold > 0 ? size : 0)
            .filter(i -> run.dynamics.variables().get(i).kind() == Kind.ECOLOGICAL)
            .toArray();
  }

  @Override
  void begin() {
    steps = 0;
    totalling = false;
    for (int i : mortal) {
      extinctions[i] = Double.NaN;
    }
    removeRare(run.time, run.state, run.state);
  }

  /** Counts a step; false if there have been too many. */
  final boolean count() {
    if ((steps & LOOKS) == LOOKS && monitor != null && monitor.isCanceled()) {
      throw new OperationCanceledException();
    }
    if (steps++ == simulator.stepLimit) {
      run.fail(Failure.Kind.STALLED, 0, "%s needs too many steps to be followed beyond time %s.");
    }
    return run.failure == null;
  }

  /** Sets to zero for good the stocks that were positive and are now below the threshold. */
  final void removeRare(double time, double[] before, double[] after) {
    for (int i : mortal) {
      if (!Double.isNaN(extinctions[i])) {
        after[i] = 0;
      } else if (before[i] > 0 && after[i] < simulator.extinctionThreshold) {
        after[i] = 0;
        extinctions[i] = time;
      }
    }
  }

  /**
   * Whether a new state is finite; otherwise the run fails, and the words say what is no number.
   */
  final boolean isSound(double[] state, String words) {
    for (int i = 0; i < size; i++) {
      if (!(Math.abs(state[i]) <= HUGE)) {
        failAt(i, state[i], words);
        return false;
      }
    }
    return true;
  }

  private void failAt(int variable, double value, String words) {
    if (Double.isNaN(value)) {
      String sentence = words + " of %s is not a number at time %s. " + events.draws.cause();
      run.fail(Failure.Kind.NOT_A_NUMBER, variable, sentence);
    } else {
      run.fail(Failure.Kind.BLOW_UP, variable, "%s grows without bound at time %s.");
    }
  }

  final void show() {
    for (Observer observer : observers) {
      observer.observe(this);
    }
  }

  @Override
  public final double start() {
    return stepStart;
  }

  @Override
  public final double end() {
    return run.time;
  }

  @Override
  public final int size() {
    return sums.length;
  }

  @Override
  public final void beginTotals() {
    totalling = true;
    Arrays.fill(sums, 0);
  }

  @Override
  public final void totals(double[] totals) {
    System.arraycopy(sums, 0, totals, 0, sums.length);
  }

  @Override
  public final double[] extinctionTimes() {
    return extinctions.clone();
  }

  @Override
  final Outcome.Work work() {
    return new Outcome.Work(steps, 0, 0, steps);
  }
}
