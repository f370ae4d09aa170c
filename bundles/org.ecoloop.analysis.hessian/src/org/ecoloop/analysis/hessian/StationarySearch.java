package org.ecoloop.analysis.hessian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/** Newton's method on the gradient, which finds maxima, minima and saddles alike. */
final class StationarySearch {
  private static final int STARTS = 24;
  private static final int MOST_VARIABLES_FOR_RESTARTS = 20;
  private static final int MOST_STEPS = 150;
  private static final int MOST_HALVINGS = 30;

  /** A relative step at which Newton's method has nothing left to gain. */
  private static final double SETTLED = 1e-12;

  /** Where the Hessian is singular, rounding fixes a point to half the digits only. */
  private static final double HALF_PRECISION = 1e-7;

  /** A slope below this share of the terms that make it up is zero. */
  private static final double RESIDUAL = 1e-9;

  /** Newton's method nears a degenerate point slowly, so it may be this many last steps away. */
  private static final double STEPS_LEFT = 100;

  /** A flat point beyond this multiple of the start is taken for an asymptote. */
  private static final double FAR = 1e6;

  /** The relative distance at which the slope around a flat point is probed. */
  private static final double BESIDE = 1e-3;

  private final ScalarFunction scalar;
  private final boolean quadratic;
  private final IProgressMonitor monitor;
  private final int size;
  private final double[] start;
  private final double[] firstSlopes;

  StationarySearch(ScalarFunction scalar, double[] start, IProgressMonitor monitor) {
    this.scalar = scalar;
    this.monitor = monitor;
    quadratic = scalar.function().isQuadratic();
    size = scalar.size();
    this.start = start;
    firstSlopes = scalar.gradient(start);
  }

  /** Distinct points, that from the start itself first; one only of those that are degenerate. */
  List<StationaryPoint> find(long seed) {
    List<StationaryPoint> found = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(seed);
    int starts = quadratic || size > MOST_VARIABLES_FOR_RESTARTS ? 1 : STARTS;
    for (int trial = 0; trial < starts; trial++) {
      double[] from =
          trial == 0
              ? start
              : Arrays.stream(start)
                  .map(x -> (x == 0 ? 1 : x) * Math.pow(100, random.nextDouble(-1, 1)))
                  .toArray();
      from(from)
          .filter(point -> !isAsymptote(point))
          .filter(point -> found.stream().noneMatch(known -> repeats(point, known)))
          .ifPresent(found::add);
    }
    return found;
  }

  private static boolean repeats(StationaryPoint point, StationaryPoint known) {
    return point.isSameAs(known)
        || point.curvature().count(0) > 0 && known.curvature().count(0) > 0;
  }

  private Optional<StationaryPoint> from(double[] first) {
    double[] x = first.clone();
    double[] exact = new double[size];
    double[] scale = Arrays.stream(first).map(StationarySearch::unit).toArray();
    double before = Double.POSITIVE_INFINITY;
    for (int count = 0; count < MOST_STEPS; count++) {
      if (monitor.isCanceled()) {
        throw new OperationCanceledException();
      }
      Optional<Curvature> curvature = scalar.curvature(x, exact);
      if (curvature.isEmpty()) {
        return Optional.empty();
      }
      double[] step = curvature.get().solve(scalar.gradient(x));
      double length = 0;
      for (int i = 0; i < size; i++) {
        length = Math.max(length, Math.abs(step[i]) / (Math.abs(x[i]) + scale[i]));
      }
      x = moved(x, step);
      if (length <= SETTLED || length <= HALF_PRECISION && length >= before) {
        return accepted(x, step, scale);
      }
      before = length;
    }
    return Optional.empty();
  }

  /** Takes as much of the step as stays where the function is defined. */
  private double[] moved(double[] x, double[] step) {
    double[] next = new double[size];
    for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
      double share = Math.scalb(1.0, -halvings);
      Arrays.setAll(next, i -> x[i] - share * step[i]);
      if (Double.isFinite(scalar.value(next))) {
        break;
      }
    }
    return next;
  }

  private Optional<StationaryPoint> accepted(double[] x, double[] step, double[] scale) {
    double[] error = new double[size];
    double[] state = new double[size];
    for (int i = 0; i < size; i++) {
      double noise = STEPS_LEFT * Math.abs(step[i]) + 4 * Math.ulp(scale[i]);
      state[i] = Math.abs(x[i]) <= noise ? 0 : x[i];
      error[i] = quadratic ? 0 : noise + HALF_PRECISION * Math.abs(x[i]);
    }
    double[] slopes = scalar.gradient(state);
    return scalar
        .curvature(state, error)
        .filter(curvature -> isLevel(curvature.matrix(), state, slopes, scale))
        .map(
            curvature ->
                new StationaryPoint(
                    state,
                    scalar.value(state),
                    Arrays.stream(slopes).map(Math::abs).max().orElse(0),
                    curvature));
  }

  /** Steps also end on a straight slope, which leaves a gradient. */
  private boolean isLevel(double[][] hessian, double[] state, double[] slopes, double[] scale) {
    double[] doubt = scalar.slopeDoubt(state);
    for (int i = 0; i < size; i++) {
      double terms = 0;
      for (int j = 0; j < size; j++) {
        terms += Math.abs(hessian[i][j]) * (Math.abs(state[j]) + scale[j]);
      }
      if (!(Math.abs(slopes[i])
          <= RESIDUAL * terms + doubt[i] + Math.ulp(1.0) * Math.abs(firstSlopes[i]))) {
        return false;
      }
    }
    return true;
  }

  /**
   * A function that levels off for ever seems flat once its slope is lost to rounding or underflow:
   * very far out, or where a slope that the start had is zero all around.
   */
  private boolean isAsymptote(StationaryPoint point) {
    if (quadratic || point.curvature().count(0) == 0) {
      return false;
    }
    double[] state = point.state();
    double[] beside = new double[size];
    Arrays.setAll(
        beside, i -> state[i] + (Math.abs(state[i]) + unit(start[i])) * BESIDE * Math.sqrt(i + 2));
    double[] slopes = scalar.gradient(beside);
    return IntStream.range(0, size)
        .anyMatch(
            i ->
                Math.abs(state[i]) > FAR * unit(start[i]) || firstSlopes[i] != 0 && slopes[i] == 0);
  }

  private static double unit(double value) {
    return value == 0 ? 1 : Math.abs(value);
  }
}
