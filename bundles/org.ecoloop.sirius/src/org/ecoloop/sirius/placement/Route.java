package org.ecoloop.sirius.placement;

import java.util.List;
import java.util.stream.IntStream;
import org.ecoloop.model.End;
import org.ecoloop.render.diagram.Scene;
import org.ecoloop.render.diagram.Wire;
import org.ecoloop.render.drawing.Curve;
import org.ecoloop.render.drawing.Point;

/**
 * The built-in editor's curve as a few points through which GMF draws a smooth line.
 *
 * @param points from the outline of the source to that of the target
 */
record Route(
    List<Point> points,
    NodeBounds source,
    NodeBounds target,
    int sourceSignOffset,
    int targetSignOffset) {
  /** GMF drops a bend that is slighter. */
  private static final double LEAST_BEND = 4;

  private static final double WIDE_BEND = 24;

  static Route of(Wire wire, Scene scene, SignSides sides) {
    Curve curve = wire.curve();
    double bend = curve.at(0.5).distance(curve.start().towards(curve.end(), 0.5));
    int segments = wire.isLoop() || bend > WIDE_BEND ? 4 : bend > LEAST_BEND ? 2 : 1;
    return new Route(
        curve.points(segments).stream()
            .map(point -> new Point(Math.round(point.x()), Math.round(point.y())))
            .toList(),
        NodeBounds.of(scene.figure(wire.line().getSource())),
        NodeBounds.of(scene.figure(wire.line().getTarget())),
        sides.offset(wire.line(), End.SOURCE),
        sides.offset(wire.line(), End.TARGET));
  }

  Point tip(End end) {
    return points.get(end == End.SOURCE ? 0 : points.size() - 1);
  }

  /** Where a tip lies in the rectangle of its node, as shares of the width and the height. */
  Point anchor(End end) {
    NodeBounds box = end == End.SOURCE ? source : target;
    return new Point(
        share(tip(end).x() - box.left(), box.width()),
        share(tip(end).y() - box.top(), box.height()));
  }

  double length() {
    return IntStream.range(1, points.size())
        .mapToDouble(i -> points.get(i).distance(points.get(i - 1)))
        .sum();
  }

  /** Just inside the rectangle, as GMF takes an anchor on its edge for one outside. */
  private static double share(double part, int whole) {
    return Math.max(0.02, Math.min(0.98, part / whole));
  }
}
