package org.ecoloop.simulation.process;

/**
 * Moves a state by the rates alone: Heun's method, on halves of the time wherever it differs much
 * from Euler's. A variable that the rates keep from turning negative ends at 0 or above.
 */
final class Drift {
  private static final double ROUGH = 0.01;
  private static final int MOST_HALVINGS = 10;

  private final int size;
  private final Probe rates;
  private final boolean timed;
  private final double[] slope;
  private final double[] trial;
  private final double[] endSlope;
  private final double[] atZero;

  Drift(RunState run) {
    size = run.size;
    rates = run.probe(run.dynamics.rates());
    timed = rates.function.dependsOnTime() || rates.isDelayed();
    slope = new double[size];
    trial = new double[size];
    endSlope = new double[size];
    atZero = new double[size];
  }

  double nextRow(double time) {
    return rates.evaluator.nextBreak(time);
  }

  void move(double time, double length, double[] state) {
    if (!(size == 1 && !timed && moveOne(length, state)) && !attempt(time, length, state, false)) {
      halve(time, length / 2, state, 1);
    }
  }

  /** The usual attempt for a single stock, whose loops would cost more than its equation. */
  private boolean moveOne(double length, double[] state) {
    double from = state[0];
    rates.values(0, state, slope);
    trial[0] = from + length * slope[0];
    rates.values(0, trial, endSlope);
    double to = from + length / 2 * (slope[0] + endSlope[0]);
    boolean smooth =
        trial[0] > 0 && length * Math.abs(endSlope[0] - slope[0]) <= ROUGH * (from + to);
    state[0] = smooth ? to : from;
    return smooth;
  }

  private void halve(double time, double half, double[] state, int halvings) {
    for (int k = 0; k < 2; k++) {
      if (!attempt(time + k * half, half, state, halvings == MOST_HALVINGS)) {
        halve(time + k * half, half / 2, state, halvings + 1);
      }
    }
  }

  private boolean attempt(double time, double length, double[] state, boolean forced) {
    // Both ends are read from inside, since a season or an input may change just there.
    double inset = timed ? 1e-9 * length + 2 * Math.ulp(time + length) : 0;
    double end = time + length - inset;
    rates.values(time + inset, state, slope);
    boolean negative = false;
    for (int i = 0; i < size; i++) {
      trial[i] = state[i] + length * slope[i];
      negative |= trial[i] < 0 && state[i] >= 0;
    }
    if (negative) {
      keepSigns(end, state);
    }
    rates.values(end, trial, endSlope);
    negative = false;
    for (int i = 0; i < size; i++) {
      double from = state[i];
      double to = from + length / 2 * (slope[i] + endSlope[i]);
      double error = length * Math.abs(endSlope[i] - slope[i]);
      if (!(error <= ROUGH * (Math.abs(from) + Math.abs(to))) && !forced) {
        return false;
      }
      trial[i] = Double.isInfinite(slope[i]) ? slope[i] : to;
      negative |= to < 0 && from >= 0;
    }
    if (negative) {
      keepSigns(end, state);
    }
    for (int i = 0; i < size; i++) {
      state[i] = trial[i];
    }
    return true;
  }

  private void keepSigns(double time, double[] state) {
    for (int i = 0; i < size; i++) {
      double value = trial[i];
      if (value < 0 && state[i] >= 0) {
        trial[i] = 0;
        rates.values(time, trial, atZero);
        trial[i] = atZero[i] >= 0 ? 0 : value;
      }
    }
  }
}
