package org.ecoloop.render.diagram;

import java.util.Collection;
import org.ecoloop.model.Element;
import org.ecoloop.render.Palette;
import org.ecoloop.render.drawing.Outline;
import org.ecoloop.render.drawing.Pen;
import org.ecoloop.render.drawing.Surface;

/** Marks the selected shapes and lines of a scene. */
public final class SelectionPainter {
  private SelectionPainter() {}

  public static void paint(Surface surface, Scene scene, Collection<? extends Element> selection) {
    double scale = scene.projection().magnification();
    for (Element element : selection) {
      if (scene.figure(element) != null) {
        paint(surface, scene.figure(element));
      } else if (scene.wire(element) != null) {
        surface.stroke(
            Outline.curve(scene.wire(element).curve()),
            new Pen(Palette.SELECTION.withAlpha(70), 7 * scale));
      }
    }
  }

  public static void paint(Surface surface, Figure figure) {
    double width = 2 * Math.max(1.5, figure.border().width());
    surface.stroke(figure.form().outline(figure.box().grown(2)), new Pen(Palette.SELECTION, width));
  }
}
