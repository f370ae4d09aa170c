package org.ecoloop.simulation.ode;

import java.util.Arrays;

/** The values at given times. */
public final class Samples implements Observer {
  private final double[] times;
  private final double[][] values;
  private int count;

  /** The times must ascend, and not lie before the start of the run. */
  public Samples(double... times) {
    this.times = times.clone();
    values = new double[times.length][];
  }

  @Override
  public void observe(Step step) {
    while (count < times.length && times[count] <= step.end()) {
      values[count] = new double[step.size()];
      step.valuesAt(times[count], values[count]);
      count++;
    }
  }

  /** A row for each time that the run reached. */
  public double[][] values() {
    return Arrays.copyOf(values, count);
  }
}
