package org.ecoloop.render.drawing;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A cubic Bézier curve, with a parameter from 0 at its start to 1 at its end. */
public record Curve(Point start, Point first, Point second, Point end) {
  private static final int STEPS = 24;

  /** The parabola whose middle lies {@code bend} to the right of the straight way. */
  public static Curve bent(Point start, Point end, double bend) {
    Point control = start.towards(end, 0.5).plus(end.minus(start).unit().normal().times(2 * bend));
    return new Curve(start, start.towards(control, 2.0 / 3), end.towards(control, 2.0 / 3), end);
  }

  public Point at(double t) {
    return blossom(t, t, t);
  }

  /** The piece between two parameters. */
  public Curve part(double from, double to) {
    return new Curve(at(from), blossom(from, from, to), blossom(from, to, to), at(to));
  }

  public Curve movedBy(Point offset) {
    return new Curve(start.plus(offset), first.plus(offset), second.plus(offset), end.plus(offset));
  }

  public Curve times(double factor) {
    return new Curve(
        start.times(factor), first.times(factor), second.times(factor), end.times(factor));
  }

  public Curve reversed() {
    return new Curve(end, second, first, start);
  }

  /** The corners of a polyline of so many segments that follows the curve. */
  public List<Point> points(int segments) {
    return IntStream.rangeClosed(0, segments).mapToObj(i -> at((double) i / segments)).toList();
  }

  /** A box that holds the curve, with some room to spare where it bends. */
  public Box hull() {
    return Box.between(start, end).union(Box.between(first, second));
  }

  /** The parameter at which the curve first leaves a region that holds its start; else 1. */
  public double exit(Predicate<Point> region) {
    double inside = 0;
    double outside = 1.0 / STEPS;
    while (outside < 1 && region.test(at(outside))) {
      inside = outside;
      outside = Math.min(1, outside + 1.0 / STEPS);
    }
    for (int i = 0; i < 12; i++) {
      double middle = (inside + outside) / 2;
      if (region.test(at(middle))) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return outside;
  }

  public double distance(Point point) {
    double least = Double.POSITIVE_INFINITY;
    Point from = start;
    for (int i = 1; i <= STEPS; i++) {
      Point to = at((double) i / STEPS);
      Point step = to.minus(from);
      double share = point.minus(from).dot(step) / Math.max(1e-9, step.dot(step));
      least = Math.min(least, from.towards(to, Math.max(0, Math.min(1, share))).distance(point));
      from = to;
    }
    return least;
  }

  private Point blossom(double a, double b, double c) {
    double w0 = (1 - a) * (1 - b) * (1 - c);
    double w1 = a * (1 - b) * (1 - c) + (1 - a) * b * (1 - c) + (1 - a) * (1 - b) * c;
    double w3 = a * b * c;
    double w2 = 1 - w0 - w1 - w3;
    return new Point(
        w0 * start.x() + w1 * first.x() + w2 * second.x() + w3 * end.x(),
        w0 * start.y() + w1 * first.y() + w2 * second.y() + w3 * end.y());
  }
}
