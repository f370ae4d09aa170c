package org.ecoloop.simulation.process;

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
    double[] state = run.state;
    boolean shown = observers.length > 0;
    if (shown) {
      values(after);
    }
    while (run.time + 1 <= until + SLACK && run.failure == null) {
      draws.make(run.key, steps);
      if (!count()) {
        return;
      }
      (totalling ? nextAndOutputs : next).values(run.time, state, result);
      if (!isSound(result, "The next value")) {
        return;
      }
      for (int i = 0; totalling && i < sums.length; i++) {
        sums[i] += i < size ? state[i] : result[i];
      }
      run.past.remember();
      stepStart = run.time;
      run.time = run.origin + steps;
      removeRare(state, result);
      for (int i = 0; i < size; i++) {
        state[i] = result[i];
      }
      if (events.any) {
        events.happen();
      }
      if (shown && run.failure == null) {
        double[] spare = before;
        before = after;
        after = spare;
        values(after);
        show();
      }
    }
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
