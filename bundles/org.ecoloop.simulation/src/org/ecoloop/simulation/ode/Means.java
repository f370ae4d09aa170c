package org.ecoloop.simulation.ode;

import java.util.Arrays;

/**
 * The time integrals of all values from some time to the end of a run. Each step is integrated by
 * Lobatto's rule of five points, and halved while that differs from Simpson's by too much. Of a
 * map, the values at which its steps end are added up.
 */
public final class Means implements Observer {
  private static final double NODE = Math.sqrt(3.0 / 7);

  /** Simpson's error; that of the rule of order 8 is about its square. */
  private static final double ROUGH_TOLERANCE = 1e-4;

  private static final int MOST_HALVINGS = 12;

  private final double from;
  private double[] sums = {};
  private double[] magnitudes;
  private double[][] samples;
  private double duration;

  public Means(double from) {
    this.from = from;
  }

  @Override
  public double from() {
    return from;
  }

  @Override
  public void observe(Step step) {
    if (samples == null) {
      sums = new double[step.size()];
      magnitudes = new double[step.size()];
      samples = new double[5][step.size()];
    }
    if (step.end() > from && step.isDiscrete()) {
      step.valuesAt(step.end(), samples[0]);
      for (int i = 0; i < sums.length; i++) {
        sums[i] += samples[0][i];
      }
      duration++;
    } else if (step.end() > from) {
      add(step, Math.max(from, step.start()), step.end(), 0);
    }
  }

  private void add(Step step, double start, double end, int halvings) {
    double half = (end - start) / 2;
    double middle = start + half;
    step.valuesAt(start, samples[0]);
    step.valuesAt(middle - NODE * half, samples[1]);
    step.valuesAt(middle, samples[2]);
    step.valuesAt(middle + NODE * half, samples[3]);
    step.valuesAt(end, samples[4]);
    for (int i = 0; i < sums.length && halvings < MOST_HALVINGS; i++) {
      double rough = (samples[0][i] + 4 * samples[2][i] + samples[4][i]) / 6;
      double size = Math.max(Math.abs(rough), magnitudes[i]);
      if (Math.abs(mean(i) - rough) > ROUGH_TOLERANCE * size && !isNoise(i)) {
        add(step, start, middle, halvings + 1);
        add(step, middle, end, halvings + 1);
        return;
      }
    }
    for (int i = 0; i < sums.length; i++) {
      sums[i] += 2 * half * mean(i);
      magnitudes[i] = Math.max(magnitudes[i], Math.abs(mean(i)));
    }
    duration += 2 * half;
  }

  /**
   * A value that is zero but for rounding, like a profit under open access, is never smooth. A
   * stock that dies out gets as small, but falls steadily.
   */
  private boolean isNoise(int value) {
    int falls = 0;
    for (int k = 1; k < samples.length; k++) {
      falls += samples[k][value] > 0 && samples[k][value] < samples[k - 1][value] ? 1 : 0;
    }
    if (falls == samples.length - 1) {
      return false;
    }
    double largest = 0;
    for (double each : samples[2]) {
      largest = Math.abs(each) > largest ? Math.abs(each) : largest;
    }
    double own = 0;
    for (double[] sample : samples) {
      own = Math.max(own, Math.abs(sample[value]));
    }
    return own < 1e-10 * largest;
  }

  private double mean(int value) {
    double ends = samples[0][value] + samples[4][value];
    double inner = samples[1][value] + samples[3][value];
    return (9 * ends + 49 * inner + 64 * samples[2][value]) / 180;
  }

  /** Empty if the run took no step. */
  public double[] integrals() {
    return sums.clone();
  }

  /** NaN if the run ended before the means began. */
  public double[] means() {
    return Arrays.stream(sums).map(sum -> sum / duration).toArray();
  }
}
