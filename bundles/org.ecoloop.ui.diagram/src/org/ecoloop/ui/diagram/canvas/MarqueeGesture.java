package org.ecoloop.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ecoloop.model.Element;
import org.ecoloop.render.Palette;
import org.ecoloop.render.diagram.Figure;
import org.ecoloop.render.diagram.SelectionPainter;
import org.ecoloop.render.diagram.Wire;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Outline;
import org.ecoloop.render.drawing.Pen;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.render.drawing.Surface;

/** Selects what lies in a dragged rectangle: figures by their centres, and whole lines. */
final class MarqueeGesture implements Gesture {
  private final DiagramCanvas canvas;
  private final Point start;
  private Box box;

  MarqueeGesture(DiagramCanvas canvas, Point start) {
    this.canvas = canvas;
    this.start = start;
    box = Box.between(start, start);
  }

  @Override
  public void moveTo(Point point, int modifiers) {
    box = Box.between(start, point);
  }

  @Override
  public void finish() {
    List<Element> chosen = new ArrayList<>(canvas.selection().elements());
    figures().map(Figure::element).forEach(chosen::add);
    canvas.scene().wires().stream()
        .filter(wire -> wire.curve().points(4).stream().allMatch(box::contains))
        .map(Wire::line)
        .forEach(chosen::add);
    canvas.selection().set(chosen);
  }

  @Override
  public String hint() {
    return "Drag round what you want to select. To pan, hold the space bar and drag.";
  }

  @Override
  public void paint(Surface surface) {
    surface.shape(
        Outline.rectangle(box),
        Palette.SELECTION.withAlpha(25),
        new Pen(Palette.SELECTION, 1 / canvas.viewport().zoom()));
    figures().forEach(figure -> SelectionPainter.paint(surface, figure));
  }

  private Stream<Figure> figures() {
    return canvas.scene().figures().stream().filter(figure -> box.contains(figure.centre()));
  }
}
