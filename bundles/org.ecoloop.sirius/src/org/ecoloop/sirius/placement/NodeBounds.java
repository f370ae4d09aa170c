package org.ecoloop.sirius.placement;

import org.ecoloop.model.Placed;
import org.ecoloop.render.diagram.Figure;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.sirius.bridge.Sirius;

/** The rectangle of a node, in whole pixels. */
public record NodeBounds(int left, int top, int width, int height) {
  /** The unit of width for a node that cannot be resized. */
  public static final int UNIT = 10;

  /** Reads a rectangle of Draw2d's. */
  public static NodeBounds read(Object rectangle) {
    return new NodeBounds(
        (Integer) Sirius.call(rectangle, "x"),
        (Integer) Sirius.call(rectangle, "y"),
        (Integer) Sirius.call(rectangle, "width"),
        (Integer) Sirius.call(rectangle, "height"));
  }

  /** The built-in editor's box, widened to what Sirius can draw. */
  public static NodeBounds of(Figure figure) {
    Box box = figure.box();
    int width = UNIT * (int) Math.ceil(box.width() / UNIT);
    int height = (int) Math.ceil(box.height());
    Placed element = figure.element();
    return new NodeBounds(element.getX() - width / 2, element.getY() - height / 2, width, height);
  }
}
