package org.ecoloop.analysis.dynamics.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ecoloop.analysis.dynamics.report.Subject;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.simulation.ode.Observer;
import org.ecoloop.simulation.ode.Step;

/** Two values against each other. Of a very long run it keeps the beginning and the end. */
final class PhasePlot implements Observer {
  private static final int CAPACITY = 40_000;
  private static final int SAMPLES_PER_STEP = 6;

  private final int across;
  private final int up;
  private final double[] xs = new double[CAPACITY];
  private final double[] ys = new double[CAPACITY];
  private double[] sample;
  private int count;
  private boolean cut;

  PhasePlot(int across, int up) {
    this.across = across;
    this.up = up;
  }

  @Override
  public void observe(Step step) {
    if (sample == null) {
      sample = new double[step.size()];
      add(step, step.start());
    }
    for (int k = step.isDiscrete() ? 0 : SAMPLES_PER_STEP - 1; k >= 0; k--) {
      add(step, step.end() - (step.end() - step.start()) * k / SAMPLES_PER_STEP);
    }
  }

  private void add(Step step, double time) {
    if (count == CAPACITY) {
      int gap = CAPACITY / 4;
      for (double[] values : List.of(xs, ys)) {
        System.arraycopy(values, 2 * gap, values, gap, 2 * gap);
        values[gap] = Double.NaN;
      }
      count -= gap;
      cut = true;
    }
    step.valuesAt(time, sample);
    xs[count] = sample[across];
    ys[count++] = sample[up];
  }

  Plot plot(Subject subject) {
    List<Series> series = new ArrayList<>();
    series.add(Series.line("Path", Arrays.copyOf(xs, count), Arrays.copyOf(ys, count)));
    if (count > 0) {
      series.add(Series.landmark("Start", xs[0], ys[0]));
      series.add(Series.landmark("End", xs[count - 1], ys[count - 1]));
    }
    return new Plot(
        "phase",
        subject.label(up) + " against " + subject.label(across),
        "A spiral ends in an equilibrium; a closed curve is a lasting cycle."
            + (cut ? " The middle of this long run is left out." : ""),
        Chart.Axis.linear(subject.axis(across)),
        Chart.Axis.linear(subject.axis(up)),
        series);
  }
}
