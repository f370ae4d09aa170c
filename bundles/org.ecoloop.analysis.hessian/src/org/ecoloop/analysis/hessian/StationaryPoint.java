package org.ecoloop.analysis.hessian;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A state at which the gradient vanishes.
 *
 * @param value that of the function there
 */
record StationaryPoint(double[] state, double value, double largestSlope, Curvature curvature) {
  /** Well above the half precision to which a degenerate point is known. */
  private static final double SAME = 1e-5;

  /** Whether no variable is negative. */
  boolean isFeasible() {
    return Arrays.stream(state).allMatch(x -> x >= 0);
  }

  boolean isSameAs(StationaryPoint other) {
    return IntStream.range(0, state.length)
        .allMatch(i -> Math.abs(state[i] - other.state[i]) <= SAME * Math.abs(state[i]));
  }
}
