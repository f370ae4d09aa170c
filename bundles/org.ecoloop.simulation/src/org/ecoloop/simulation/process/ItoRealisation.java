package org.ecoloop.simulation.process;

import org.ecoloop.numerics.statistics.Seeds;

/**
 * An Ito equation on a fixed grid, whose cells are cut at events and at the rows of inputs. A step
 * is half the drift, the noise, and the other half (Strang's splitting), which has weak order 2.
 */
final class ItoRealisation extends SteppedRealisation {
  /** A stop within this share of a step of a grid point is that point. */
  private static final double SLACK = 1e-9;

  /** The keys of the further pieces of a cell lie here, clear of those of events. */
  private static final long PIECES = Long.MIN_VALUE / 2;

  private final double step;
  private final Drift drift;
  private final Diffusion diffusion;
  private final BridgeCrossings crossings;
  private final Probe outputs;
  private final double[] before;
  private final double[] increments;
  private final double[] values;
  private long cell;
  private int piece;
  private double row;
  private boolean fired;

  ItoRealisation(Simulator simulator) {
    super(simulator);
    step = simulator.timeStep;
    drift = new Drift(run);
    diffusion = new Diffusion(simulator.model, run);
    crossings = new BridgeCrossings(events, diffusion, run);
    outputs =
        simulator.outputs.isEmpty() ? null : run.probe(run.dynamics.ratesAnd(simulator.outputs));
    before = new double[run.state.length];
    increments = new double[simulator.model.noises().size()];
    values = new double[sums.length];
  }

  @Override
  void begin() {
    super.begin();
    cell = 0;
    piece = 0;
    row = run.time;
    fired = false;
    diffusion.check();
  }

  @Override
  void move(double until) {
    double[] state = run.state;
    run.past.remember();
    while (run.time < until && count()) {
      double edge = run.origin + (cell + 1) * step;
      double stop = Math.min(until, nextStop());
      double end = stop < edge + SLACK * step ? stop : edge;
      for (int i = 0; i < size; i++) {
        before[i] = state[i];
      }
      stepStart = run.time;
      long key = piece == 0 ? run.key : Seeds.bits(run.key, PIECES + piece);
      split(key, end - stepStart);
      if (!isSound(state, "The rate")) {
        System.arraycopy(before, 0, state, 0, size);
        return;
      }
      run.time = events.any ? crossings.cut(before, end, ~key, cell, fired) : end;
      finish(edge);
    }
  }

  private double nextStop() {
    if (row <= run.time) {
      row = Math.min(drift.nextRow(run.time), diffusion.nextRow(run.time));
    }
    return events.any ? Math.min(row, events.due()) : row;
  }

  private void split(long key, double length) {
    double root = Math.sqrt(length);
    int count = increments.length;
    for (int k = 0; k < count; k++) {
      increments[k] =
          simulator.paired
              ? Math.sqrt(length / 2)
                  * (normal(key, 2 * cell * count + k) + normal(key, (2 * cell + 1) * count + k))
              : root * normal(key, cell * count + k);
    }
    double half = length / 2;
    drift.move(stepStart, half, run.state);
    diffusion.move(stepStart + half, root, increments, (cell & 1) == 1, run.state);
    drift.move(stepStart + half, half, run.state);
  }

  private double normal(long key, long position) {
    return run.random.at(key, position).nextGaussian();
  }

  private void finish(double edge) {
    removeRare(run.time, before, run.state);
    if (totalling) {
      add(stepStart, before);
      add(run.time, run.state);
    }
    run.past.remember();
    show();
    fired = events.any && crossings.mayBeDue() && events.happen();
    if (fired) {
      run.past.remember();
    }
    if (run.time > edge - SLACK * step) {
      cell++;
      piece = 0;
    } else {
      piece++;
    }
  }

  /** One end of the trapezoidal rule. */
  private void add(double time, double[] state) {
    valuesOf(inside(time), state, values);
    double weight = (run.time - stepStart) / 2;
    for (int i = 0; i < sums.length; i++) {
      sums[i] += weight * values[i];
    }
  }

  /** At a row of an input the later value holds, which the step before it must not read. */
  private double inside(double time) {
    return time == row ? Math.nextDown(time) : time;
  }

  private void valuesOf(double time, double[] state, double[] out) {
    if (outputs != null) {
      outputs.values(time, state, out);
    }
    for (int i = 0; i < size; i++) {
      out[i] = state[i];
    }
  }

  @Override
  public void values(double[] out) {
    valuesOf(run.time, run.state, out);
  }

  @Override
  public void valuesAt(double time, double[] out) {
    double share = time < run.time ? (time - stepStart) / (run.time - stepStart) : 1;
    for (int i = 0; i < size; i++) {
      values[i] = (1 - share) * before[i] + share * run.state[i];
    }
    valuesOf(inside(time), values, out);
  }
}
