package org.ecoloop.analysis.fit.estimate;

import java.util.Arrays;

/**
 * What a search minimises, and within which coordinates.
 *
 * @param penalty may be null
 * @param times how many of the first times of the data count
 */
public record Goal(double[] lower, double[] upper, Penalty penalty, int times) {
  public Goal within(int unknown, double low, double high) {
    Goal other = new Goal(lower.clone(), upper.clone(), penalty, times);
    other.lower[unknown] = low;
    other.upper[unknown] = high;
    return other;
  }

  public Goal with(Penalty other) {
    return new Goal(lower, upper, other, times);
  }

  Goal through(int count) {
    return new Goal(lower, upper, penalty, count);
  }

  /** The nearest coordinates within the bounds, in a new array. */
  public double[] clamp(double[] at) {
    double[] inside = new double[at.length];
    Arrays.setAll(inside, k -> Math.max(lower[k], Math.min(upper[k], at[k])));
    return inside;
  }

  public boolean contains(double[] at) {
    for (int k = 0; k < at.length; k++) {
      if (!(at[k] >= lower[k] && at[k] <= upper[k])) {
        return false;
      }
    }
    return true;
  }
}
