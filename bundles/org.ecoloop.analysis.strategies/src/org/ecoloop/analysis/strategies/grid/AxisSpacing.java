package org.ecoloop.analysis.strategies.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Lays points on an interval by a density that is a sum of humps with tails like 1/x. */
public final class AxisSpacing {
  private final double from;
  private final double to;
  private final List<DoubleUnaryOperator> humps = new ArrayList<>();

  public AxisSpacing(double from, double to) {
    this.from = from;
    this.to = to;
  }

  /** Gives a share of the points to a hump, within whose width they are evenly spaced. */
  public void crowd(double centre, double width, double share) {
    DoubleUnaryOperator rise =
        x -> {
          double z = Math.abs(x - centre) / width;
          return Math.copySign(Math.log(z + Math.sqrt(z * z + 1)), x - centre);
        };
    double first = rise.applyAsDouble(from);
    double whole = rise.applyAsDouble(to) - first;
    humps.add(x -> share * (rise.applyAsDouble(x) - first) / whole);
  }

  /** So many points from end to end, with the nearest inner one moved onto each of some levels. */
  public double[] points(int count, double... levels) {
    double[] points = new double[count];
    double whole = below(to);
    points[0] = from;
    points[count - 1] = to;
    for (int k = 1; k < count - 1; k++) {
      double low = points[k - 1];
      double high = to;
      while (high - low > 1e-4 * (low - points[k - 1]) && Math.nextUp(low) < high) {
        double middle = (low + high) / 2;
        if (below(middle) < whole * k / (count - 1)) {
          low = middle;
        } else {
          high = middle;
        }
      }
      points[k] = high;
    }
    for (double level : levels) {
      int nearest = (int) Math.round(below(level) / whole * (count - 1));
      if (nearest > 0 && nearest < count - 1) {
        points[nearest] = level;
      }
    }
    return points;
  }

  private double below(double x) {
    double sum = 0;
    for (DoubleUnaryOperator hump : humps) {
      sum += hump.applyAsDouble(x);
    }
    return sum;
  }
}
