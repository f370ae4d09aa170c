package org.ecoloop.simulation.ode;

import java.util.stream.DoubleStream;

/** The least and greatest of each value from some time on, peaks inside steps included. */
public final class Extremes implements Observer {
  private static final int PARTS = 8;

  private final double from;
  private double[] lowest = {};
  private double[] highest = {};
  private double[][] samples;
  private double[] peak;

  public Extremes(double from) {
    this.from = from;
  }

  @Override
  public double from() {
    return from;
  }

  @Override
  public void observe(Step step) {
    if (samples == null) {
      samples = new double[PARTS + 1][step.size()];
      peak = new double[step.size()];
      lowest = DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(step.size()).toArray();
      highest = DoubleStream.of(lowest).map(value -> -value).toArray();
    }
    if (step.end() <= from) {
      return;
    }
    if (step.isDiscrete()) {
      step.valuesAt(step.end(), peak);
      include(peak);
      return;
    }
    double start = Math.max(from, step.start());
    double spacing = (step.end() - start) / PARTS;
    for (int k = 0; k <= PARTS; k++) {
      step.valuesAt(k == PARTS ? step.end() : start + k * spacing, samples[k]);
      include(samples[k]);
    }
    for (int i = 0; i < peak.length; i++) {
      for (int k = 1; k < PARTS; k++) {
        double bend = samples[k - 1][i] - 2 * samples[k][i] + samples[k + 1][i];
        double offset = (samples[k - 1][i] - samples[k + 1][i]) / (2 * bend);
        double vertex = samples[k][i] - bend * offset * offset / 2;
        if (Math.abs(offset) < 1 && isRecord(i, vertex)) {
          step.valuesAt(start + (k + offset) * spacing, peak);
          include(peak);
        }
      }
    }
  }

  private boolean isRecord(int index, double value) {
    double margin = 1e-12 * Math.abs(value);
    return value < lowest[index] - margin || value > highest[index] + margin;
  }

  private void include(double[] values) {
    for (int i = 0; i < values.length; i++) {
      lowest[i] = Math.min(lowest[i], values[i]);
      highest[i] = Math.max(highest[i], values[i]);
    }
  }

  public double[] lowest() {
    return lowest.clone();
  }

  public double[] highest() {
    return highest.clone();
  }
}
