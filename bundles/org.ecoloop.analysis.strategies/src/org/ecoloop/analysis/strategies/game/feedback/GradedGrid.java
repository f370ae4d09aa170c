package org.ecoloop.analysis.strategies.game.feedback;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.ecoloop.analysis.strategies.bellman.Domain;
import org.ecoloop.analysis.strategies.bellman.Paths;
import org.ecoloop.analysis.strategies.grid.AxisSpacing;
import org.ecoloop.analysis.strategies.grid.StateGrid;
import org.ecoloop.analysis.strategies.policy.Level;

/**
 * A grid for smooth values. A stock's points rise by equal factors, so that powers and logarithms
 * of it are nearly polynomials in the points' index.
 */
final class GradedGrid {
  /** A stock's first positive point is this share of the least level that counts on the paths. */
  private static final double MARGIN = 0.05;

  /** No level below this share of a stock's usual size counts. */
  private static final double LEAST = 1e-5;

  private GradedGrid() {}

  /** Covers the domain, with as many points as a cooperative solution has. */
  static StateGrid of(Domain domain, Level level, Paths paths) {
    int count = level.points();
    StateGrid ends = domain.grid(count);
    double[][] axes = new double[ends.dimension()][];
    for (int i = 0; i < axes.length; i++) {
      double scale = domain.scales()[i];
      double first = MARGIN * Math.max(LEAST * scale, paths.quantile(i, 0.02));
      double low = ends.lowest(i);
      double high = ends.highest(i);
      axes[i] =
          low == high
              ? ends.points(i)
              : switch (level.programme().signs()[i]) {
                case ANY -> graded(low, high, scale, count);
                case POSITIVE -> graded(low, high, low / 1000, count);
                case STOCK ->
                    DoubleStream.concat(
                            DoubleStream.of(0),
                            Arrays.stream(graded(first, high, first / 1000, count - 1)))
                        .toArray();
              };
    }
    return new StateGrid(axes);
  }

  /** Points that are evenly spaced within a width of zero, and geometrically beyond. */
  private static double[] graded(double low, double high, double width, int count) {
    AxisSpacing spacing = new AxisSpacing(low, high);
    spacing.crowd(0, width, 1);
    return spacing.points(count);
  }
}
