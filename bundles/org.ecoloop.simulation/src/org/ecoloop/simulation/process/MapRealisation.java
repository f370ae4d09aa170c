package org.ecoloop.simulation.process;

import org.ecoloop.simulation.ode.Observer;

/** A model in steps. The state of a time is that after its events, from which the next follows. */
final class MapRealisation extends SteppedRealisation {
  /** A step that rounding puts this far behind the end is still made. */
  private static final double SLACK = 1e-9;

  private final Draws draws;
  private final Probe next;
  private final Probe nextAndOutputs;
  private final double[] result;
  private double[] before;
  private double[] after;

  MapRealisation(Simulator simulator) {
    super(simulator);
    draws = events.draws;
    next = draws.reading(simulator.model.next());
    nextAndOutputs =
        simulator.outputs.isEmpty()
            ? next
            : draws.reading(simulator.model.nextAnd(simulator.outputs));
    result = new double[sums.length];
    before = new double[sums.length];
    after = new double[sums.length];
  }

  @Override
  void move(double until) {
    double unseen = until;
    for (Observer observer : observers) {
      unseen = Math.min(unseen, observer.from());
    }
    long last = stepsTo(until);
    iterate(stepsTo(unseen), false);
    if (steps < last && run.failure == null) {
      values(after);
      iterate(last, true);
    }
  }

  private long stepsTo(double time) {
    return (long) Math.floor(time - run.origin + SLACK);
  }

  private void iterate(long last, boolean shown) {
    double[] state = run.state;
    Probe step = totalling ? nextAndOutputs : next;
    boolean plain = !totalling && !run.isDelayed() && simulator.extinctionThreshold == 0;
    while (steps < last && run.failure == null) {
      draws.make(run.key, steps);
      if (!count()) {
        return;
      }
      step.values(run.time, state, result);
      if (!plain) {
        keepBooks(state);
      }
      // One variable is the rule, and a loop over it would cost as much as its equation.
      if (size == 1 && Math.abs(result[0]) <= HUGE) {
        state[0] = result[0];
      } else if (isSound(result, "The next value")) {
        for (int i = 0; i < size; i++) {
          state[i] = result[i];
        }
      } else {
        return;
      }
      run.time = run.origin + steps;
      if (events.any) {
        events.happen();
      }
      if (shown && run.failure == null) {
        showStep();
      }
    }
  }

  private void showStep() {
    double[] spare = before;
    before = after;
    after = spare;
    stepStart = run.origin + (steps - 1);
    values(after);
    show();
  }

  private void keepBooks(double[] state) {
    for (int i = 0; totalling && i < sums.length; i++) {
      sums[i] += i < size ? state[i] : result[i];
    }
    run.past.remember();
    removeRare(run.time + 1, state, result);
  }

  @Override
  public void values(double[] values) {
    if (nextAndOutputs != next) {
      draws.make(run.key, steps);
      nextAndOutputs.values(run.time, run.state, values);
    }
    for (int i = 0; i < size; i++) {
      values[i] = run.state[i];
    }
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }

  @Override
  public void valuesAt(double time, double[] values) {
    double[] known = time + SLACK < run.time ? before : after;
    for (int i = 0; i < known.length; i++) {
      values[i] = known[i];
    }
  }
}
