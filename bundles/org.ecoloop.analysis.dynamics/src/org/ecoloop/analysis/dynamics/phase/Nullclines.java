package org.ecoloop.analysis.dynamics.phase;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ecoloop.analysis.report.Series;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.simulation.steady.SteadySystem;

/**
 * The curves on which one variable stands still, by marching squares. A stock's own axis is left
 * out.
 */
final class Nullclines {
  private static final int CELLS = 80;
  private static final int BISECTIONS = 24;

  /** The grid stays this share of a cell off the window's edge, where a stock's rate is zero. */
  private static final double INSET = 1e-6;

  private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};

  private final Window across;
  private final Window up;
  private final Evaluator rates;
  private final double[] state;
  private final double[] values;

  Nullclines(SteadySystem system, Window across, Window up) {
    this.across = across;
    this.up = up;
    rates = system.rates().evaluator();
    state = system.start();
    values = new double[state.length];
  }

  Series of(int variable, String name) {
    double[][] grid = new double[CELLS + 1][CELLS + 1];
    for (int i = 0; i <= CELLS; i++) {
      for (int j = 0; j <= CELLS; j++) {
        grid[i][j] = rate(variable, i, j);
      }
    }
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder ys = DoubleStream.builder();
    for (int i = 0; i < CELLS; i++) {
      for (int j = 0; j < CELLS; j++) {
        List<double[]> points = crossings(variable, grid, i, j);
        for (int k = 0; k + 1 < points.size(); k += 2) {
          xs.add(points.get(k)[0]).add(points.get(k + 1)[0]).add(points.get(k + 1)[0]);
          ys.add(points.get(k)[1]).add(points.get(k + 1)[1]).add(Double.NaN);
        }
      }
    }
    return Series.line(name, xs.build().toArray(), ys.build().toArray());
  }

  private List<double[]> crossings(int variable, double[][] grid, int i, int j) {
    List<double[]> points = new ArrayList<>(0);
    for (int side = 0; side + 1 < CORNERS.length; side++) {
      int[] from = CORNERS[side];
      int[] to = CORNERS[side + 1];
      double first = grid[i + from[0]][j + from[1]];
      double last = grid[i + to[0]][j + to[1]];
      if (first > 0 != last > 0 && !Double.isNaN(first + last)) {
        double share = 0.5;
        double rate = 0;
        for (int k = 2; k < BISECTIONS; k++) {
          double x = i + from[0] + share * (to[0] - from[0]);
          rate = rate(variable, x, j + from[1] + share * (to[1] - from[1]));
          share += Math.scalb(rate > 0 == first > 0 ? 1.0 : -1.0, -k);
        }
        // At a pole the sign changes too, but the rate grows on the way there.
        if (Math.abs(rate) <= 2 * Math.max(Math.abs(first), Math.abs(last))) {
          points.add(new double[] {state[across.variable()], state[up.variable()]});
        }
      }
    }
    return points;
  }

  private double rate(int variable, double i, double j) {
    state[across.variable()] = across.at(Math.max(i, INSET) / CELLS);
    state[up.variable()] = up.at(Math.max(j, INSET) / CELLS);
    rates.values(0, state, values);
    return values[variable];
  }
}
