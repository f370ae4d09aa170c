package org.ecoloop.render.diagram;

import org.ecoloop.render.drawing.Point;

/**
 * How a scene departs from the positions and sizes in the model.
 *
 * @param magnification of text, marks and lines
 * @param stretch of the distances from the pivot, across and down
 */
public record Projection(double magnification, Point pivot, Point stretch) {
  static final Projection NONE = new Projection(1, Point.ORIGIN, new Point(1, 1));

  public boolean isOverview() {
    return magnification > 1;
  }

  /** The position in the model of a point of the scene. */
  public Point toModel(Point point) {
    return pivot.plus(offsetInModel(point.minus(pivot)));
  }

  public Point offsetInModel(Point offset) {
    return new Point(offset.x() / stretch.x(), offset.y() / stretch.y());
  }

  Point toScene(Point position) {
    Point offset = position.minus(pivot);
    return pivot.plus(offset.x() * stretch.x(), offset.y() * stretch.y());
  }
}
