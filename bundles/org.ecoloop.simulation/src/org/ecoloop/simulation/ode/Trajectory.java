package org.ecoloop.simulation.ode;

import java.util.Arrays;

/**
 * Each value over time, thinned for a plot. Time is cut into buckets, and of each only the lowest
 * and the highest point are kept, so that memory is bounded and no peak is lost.
 */
public final class Trajectory implements Observer {
  private static final int SAMPLES_PER_STEP = 6;

  private final double from;
  private final double width;
  private final int buckets;
  private double[] sample;
  private double[] first;
  private double[][] lowTimes;
  private double[][] lows;
  private double[][] highTimes;
  private double[][] highs;
  private double lastTime;
  private int lastBucket = -1;

  public Trajectory(double from, double until, int buckets) {
    this.from = from;
    this.buckets = buckets;
    width = (until - from) / buckets;
    lowTimes = new double[buckets][];
    lows = new double[buckets][];
    highTimes = new double[buckets][];
    highs = new double[buckets][];
  }

  @Override
  public void observe(Step step) {
    if (step.end() <= from) {
      return;
    }
    double start = Math.max(from, step.start());
    if (sample == null) {
      sample = new double[step.size()];
      first = new double[step.size()];
      step.valuesAt(start, first);
    }
    double length = step.end() - start;
    int parts = step.isDiscrete() ? 1 : Math.max(SAMPLES_PER_STEP, (int) Math.ceil(length / width));
    for (int k = 1; k <= parts; k++) {
      lastTime = k == parts ? step.end() : start + length * k / parts;
      step.valuesAt(lastTime, sample);
      include(Math.min(buckets - 1, (int) ((lastTime - from) / width)));
    }
  }

  private void include(int bucket) {
    if (bucket != lastBucket) {
      lastBucket = bucket;
      lows[bucket] = sample.clone();
      highs[bucket] = sample.clone();
      lowTimes[bucket] = new double[sample.length];
      Arrays.fill(lowTimes[bucket], lastTime);
      highTimes[bucket] = lowTimes[bucket].clone();
    }
    for (int i = 0; i < sample.length; i++) {
      if (sample[i] < lows[bucket][i]) {
        lows[bucket][i] = sample[i];
        lowTimes[bucket][i] = lastTime;
      } else if (sample[i] > highs[bucket][i]) {
        highs[bucket][i] = sample[i];
        highTimes[bucket][i] = lastTime;
      }
    }
  }

  /** The ascending times of the points that are kept of one value. */
  public double[] times(int value) {
    return points(value)[0];
  }

  public double[] values(int value) {
    return points(value)[1];
  }

  private double[][] points(int value) {
    if (sample == null) {
      return new double[2][0];
    }
    double[] times = new double[2 * buckets + 2];
    double[] values = new double[times.length];
    times[0] = from;
    values[0] = first[value];
    int count = 1;
    for (int b = 0; b <= lastBucket; b++) {
      for (int turn = 0; turn < 2 && lows[b] != null; turn++) {
        boolean low = lowTimes[b][value] < highTimes[b][value] == (turn == 0);
        times[count] = (low ? lowTimes : highTimes)[b][value];
        values[count] = (low ? lows : highs)[b][value];
        count += times[count] > times[count - 1] ? 1 : 0;
      }
    }
    times[count] = lastTime;
    values[count] = sample[value];
    count += lastTime > times[count - 1] ? 1 : 0;
    return new double[][] {Arrays.copyOf(times, count), Arrays.copyOf(values, count)};
  }
}
