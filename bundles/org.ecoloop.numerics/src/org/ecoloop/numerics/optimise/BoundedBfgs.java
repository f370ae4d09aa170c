package org.ecoloop.numerics.optimise;

import static org.ecoloop.numerics.linear.Matrices.dot;
import static org.ecoloop.numerics.linear.Matrices.times;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Climbs to a local peak within bounds, by projected BFGS steps. Its line search asks only for the
 * weak Wolfe conditions, with which BFGS also follows a sharp ridge (Lewis and Overton 2013), such
 * as the one along which a stock is just lost. Hipparchus has no bounded method that uses
 * gradients.
 *
 * @param <P> an evaluation of the function
 */
public final class BoundedBfgs<P> {
  private static final int MOST_TRIALS = 30;

  /** Wolfe's constants, as Nocedal and Wright (2006) advise for quasi-Newton methods. */
  private static final double SUFFICIENT = 1e-4;

  private static final double FLATTENED = 0.9;

  /** Of a coordinate's scale: short enough not to leap over the nearest peak. */
  private static final double FIRST_STEP = 0.1;

  /** Of the precision: a step's expected gain understates what is left along a flat valley. */
  private static final double NEGLIGIBLE = 1e-4;

  private final Maximand<P> objective;
  private final Box box;
  private final int[] free;
  private final double precision;

  /**
   * @param box finite bounds, whose widths stand for the coordinates' units
   * @param precision the error allowed in the value, as a share of it
   */
  public BoundedBfgs(Maximand<P> objective, Box box, double precision) {
    this.objective = objective;
    this.box = box;
    this.precision = precision;
    free = box.free();
  }

  /** A point at least as good as the start, with its slopes. */
  public P from(P start) {
    P point = objective.sloped(start);
    double[][] inverse = null;
    boolean[] held = held(point);
    for (int iteration = 0; iteration < 60 + 20 * free.length; iteration++) {
      boolean fresh = inverse == null;
      double[] gradient = gradient(point, held);
      double[] direction = fresh ? steepest(point, gradient) : times(inverse, gradient);
      double gain = dot(direction, gradient);
      if (!(gain > precision * NEGLIGIBLE * Math.abs(objective.value(point)))) {
        break;
      }
      P next = step(point, direction);
      if (next == point && fresh) {
        break;
      }
      boolean[] nowHeld = held(next);
      inverse =
          next == point || !Arrays.equals(held, nowHeld)
              ? null
              : updated(inverse, point, next, held);
      held = nowHeld;
      point = next;
    }
    return point;
  }

  /** Whether the slopes vanish or point out of the box, as they do not on a ridge or a cliff. */
  public boolean isStationary(P point) {
    double[] gradient = gradient(point, held(point));
    double size = Math.abs(objective.value(point));
    return IntStream.range(0, free.length)
        .allMatch(a -> Math.abs(gradient[a]) * scale(point, a) <= 10 * Math.sqrt(precision) * size);
  }

  private P step(P point, double[] direction) {
    double[] gradient = gradient(point, new boolean[free.length]);
    double value = objective.value(point);
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double length = 1;
    P accepted = point;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      double[] position = objective.position(point).clone();
      for (int a = 0; a < free.length; a++) {
        position[free[a]] = box.clamp(free[a], position[free[a]] + length * direction[a]);
      }
      double[] move = difference(position, objective.position(point));
      double gain = dot(gradient, move);
      if (Arrays.equals(position, objective.position(accepted))
          || Math.abs(gain) < precision * NEGLIGIBLE * Math.abs(value)) {
        break;
      }
      P next = objective.at(position, accepted);
      if (objective.value(next) > value + SUFFICIENT * Math.abs(gain)) {
        accepted = objective.sloped(next);
        if (dot(gradient(accepted, held(accepted)), move) <= FLATTENED * gain) {
          break;
        }
        low = length;
      } else {
        high = length;
      }
      length = Double.isInfinite(high) ? 3 * length : (low + high) / 2;
    }
    return accepted;
  }

  private double[][] updated(double[][] old, P point, P next, boolean[] held) {
    double[] move = difference(objective.position(next), objective.position(point));
    double[] change = gradient(point, held);
    double[] after = gradient(next, held);
    Arrays.setAll(change, a -> change[a] - after[a]);
    double curvature = dot(move, change);
    if (!(curvature > 0)) {
      return null;
    }
    double[][] inverse = old == null ? firstInverse(change, curvature) : old;
    double[] image = times(inverse, change);
    double factor = 1 + dot(change, image) / curvature;
    for (int a = 0; a < free.length; a++) {
      for (int b = 0; b < free.length; b++) {
        inverse[a][b] +=
            (factor * move[a] * move[b] - image[a] * move[b] - move[a] * image[b]) / curvature;
      }
    }
    return inverse;
  }

  private double[][] firstInverse(double[] change, double curvature) {
    double squares = 0;
    for (int a = 0; a < free.length; a++) {
      squares += Math.pow(change[a] * box.width(free[a]), 2);
    }
    double[][] inverse = new double[free.length][free.length];
    for (int a = 0; a < free.length; a++) {
      inverse[a][a] = curvature / squares * Math.pow(box.width(free[a]), 2);
    }
    return inverse;
  }

  private double[] steepest(P point, double[] gradient) {
    double[] direction = new double[free.length];
    double steepness = 0;
    double size = 0;
    for (int a = 0; a < free.length; a++) {
      steepness = Math.max(steepness, Math.abs(gradient[a]) * box.width(free[a]));
      size = Math.max(size, scale(point, a) / box.width(free[a]));
    }
    for (int a = 0; a < free.length; a++) {
      direction[a] = FIRST_STEP * size * gradient[a] * Math.pow(box.width(free[a]), 2) / steepness;
    }
    return direction;
  }

  private boolean[] held(P point) {
    boolean[] held = new boolean[free.length];
    for (int a = 0; a < free.length; a++) {
      held[a] =
          box.blocks(free[a], objective.position(point)[free[a]], objective.slope(point, free[a]));
    }
    return held;
  }

  private double[] gradient(P point, boolean[] held) {
    double[] gradient = new double[free.length];
    Arrays.setAll(gradient, a -> held[a] ? 0 : objective.slope(point, free[a]));
    return gradient;
  }

  private double scale(P point, int place) {
    return box.scale(free[place], objective.position(point)[free[place]]);
  }

  private double[] difference(double[] to, double[] from) {
    double[] move = new double[free.length];
    Arrays.setAll(move, a -> to[free[a]] - from[free[a]]);
    return move;
  }
}
