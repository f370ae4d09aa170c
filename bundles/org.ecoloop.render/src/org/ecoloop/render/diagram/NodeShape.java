package org.ecoloop.render.diagram;

import java.util.List;
import org.ecoloop.model.Kind;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Outline;
import org.ecoloop.render.drawing.Point;

/** The convex shapes that stand on a diagram. */
public enum NodeShape {
  ELLIPSE,
  RECTANGLE,
  HEXAGON,
  /** A trapezium that narrows downwards, like a boat's. */
  HULL,
  /** A sheet with a folded corner. */
  SHEET,
  /** A rectangle with round corners, which stands for the ellipse where room is short. */
  ROUNDED;

  static final double FOLD = 9;

  /** How far a slanted side leans, as a share of the shape's height. */
  private static final double POINT = 0.3;

  public static NodeShape of(Kind kind) {
    return switch (kind) {
      case ECOLOGICAL -> ELLIPSE;
      case SOCIAL -> RECTANGLE;
      case ECONOMIC -> HEXAGON;
    };
  }

  /** The bounds of the shape that holds a block of text. */
  Box around(Point centre, double width, double height) {
    return switch (this) {
      case ELLIPSE -> even(centre, Math.max(44, 1.25 * width + 20), Math.max(44, 1.6 * height + 8));
      case RECTANGLE, ROUNDED -> even(centre, Math.max(44, width + 24), Math.max(40, height + 18));
      case HEXAGON ->
          even(centre, Math.max(50, width + 2 * POINT * height + 26), Math.max(42, height + 18));
      case HULL ->
          even(centre, Math.max(56, width + 2 * POINT * height + 30), Math.max(40, height + 18));
      case SHEET -> even(centre, Math.max(44, width + 28), height + 16);
    };
  }

  /** The bounds of the shape that only just holds a block of text. */
  Box hugging(Point centre, double width, double height) {
    double slant = this == HEXAGON || this == HULL ? POINT * height : 0;
    return even(centre, Math.max(24, width + slant + 10), height + 5);
  }

  public Outline outline(Box box) {
    double radius = Math.min(box.width() / 5, box.height() / 2.2);
    return switch (this) {
      case ELLIPSE -> Outline.ellipse(box);
      case ROUNDED -> Outline.rounded(box, radius, radius);
      default -> Outline.polygon(corners(box));
    };
  }

  /** Clockwise; none for an ellipse. */
  List<Point> corners(Box box) {
    double inset = POINT * box.height();
    double middle = box.centre().y();
    return switch (this) {
      case ELLIPSE -> List.of();
      case RECTANGLE, ROUNDED ->
          List.of(
              new Point(box.left(), box.top()),
              new Point(box.right(), box.top()),
              new Point(box.right(), box.bottom()),
              new Point(box.left(), box.bottom()));
      case HEXAGON ->
          List.of(
              new Point(box.left(), middle),
              new Point(box.left() + inset, box.top()),
              new Point(box.right() - inset, box.top()),
              new Point(box.right(), middle),
              new Point(box.right() - inset, box.bottom()),
              new Point(box.left() + inset, box.bottom()));
      case HULL ->
          List.of(
              new Point(box.left(), box.top()),
              new Point(box.right(), box.top()),
              new Point(box.right() - inset, box.bottom()),
              new Point(box.left() + inset, box.bottom()));
      case SHEET ->
          List.of(
              new Point(box.left(), box.top()),
              new Point(box.right() - FOLD, box.top()),
              new Point(box.right(), box.top() + FOLD),
              new Point(box.right(), box.bottom()),
              new Point(box.left(), box.bottom()));
    };
  }

  /** The factor by which the shape must grow about its centre to reach the point. */
  double gauge(Box box, Point point) {
    double x = Math.abs(2 * point.x() - box.left() - box.right()) / box.width();
    double y = Math.abs(2 * point.y() - box.top() - box.bottom()) / box.height();
    return switch (this) {
      case ELLIPSE -> Math.sqrt(x * x + y * y);
      case HEXAGON -> Math.max(y, x + y * 2 * POINT * box.height() / box.width());
      case HULL -> {
        double slant = POINT * box.height() / box.width();
        yield Math.max(
            y, (x + Math.copySign(slant * y, point.y() - box.centre().y())) / (1 - slant));
      }
      case RECTANGLE, ROUNDED, SHEET -> Math.max(x, y);
    };
  }

  private static Box even(Point centre, double width, double height) {
    return Box.around(centre, 2 * Math.ceil(width / 2), 2 * Math.ceil(height / 2));
  }
}
