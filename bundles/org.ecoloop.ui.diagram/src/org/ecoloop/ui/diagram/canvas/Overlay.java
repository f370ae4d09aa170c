package org.ecoloop.ui.diagram.canvas;

import java.util.List;
import org.eclipse.swt.graphics.Rectangle;
import org.ecoloop.model.End;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Note;
import org.ecoloop.model.Sign;
import org.ecoloop.model.validation.Finding;
import org.ecoloop.render.Palette;
import org.ecoloop.render.diagram.Figure;
import org.ecoloop.render.diagram.Notation;
import org.ecoloop.render.diagram.Scene;
import org.ecoloop.render.diagram.SelectionPainter;
import org.ecoloop.render.diagram.Wire;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Curve;
import org.ecoloop.render.drawing.Lettering;
import org.ecoloop.render.drawing.Outline;
import org.ecoloop.render.drawing.Pen;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.render.drawing.Surface;

/** What the editor paints over a diagram and no export has: selection, hover and problems. */
final class Overlay {
  private static final Pen HOVERED = new Pen(Palette.SELECTION.withAlpha(50), 6);
  private static final List<String> FIRST_STEPS =
      List.of(
          "Then drag one variable onto another to link them.",
          "The tools on the left choose the kind of link.",
          "Right-click to analyse the model.");

  private Overlay() {}

  /** The rings by which the ends of a selected line are dragged. */
  static void handles(Surface surface, Wire wire) {
    if (!wire.isLoop()) {
      for (End end : End.values()) {
        surface.stroke(
            Outline.circle(Hit.handle(wire, end), Hit.HANDLE), new Pen(Palette.SELECTION, 1.5));
      }
    }
  }

  /** A variable gets its ring, and its lines stand out from a dense web. */
  static void hovered(Surface surface, Scene scene, Hit hit, double zoom) {
    Figure figure = scene.figure(hit.element());
    if (figure != null) {
      double ring = hit.element() instanceof Note ? 4 : Hit.ring(zoom);
      surface.stroke(
          figure.form().outline(figure.box().grown(ring / 2)),
          new Pen(Palette.SELECTION.withAlpha(hit.rim() ? 110 : 45), ring));
    }
    for (Wire wire : scene.wires()) {
      Interaction line = wire.line();
      if (line == hit.element()
          || line.getSource() == hit.element()
          || line.getTarget() == hit.element()) {
        surface.stroke(
            Outline.curve(wire.curve()),
            new Pen(HOVERED.colour(), HOVERED.width() * scene.projection().magnification()));
      }
    }
  }

  /** A line that is being drawn, to a target if there is one and otherwise to a point. */
  static void draft(
      Surface surface, Figure source, Figure target, Point point, Sign atSource, Sign atTarget) {
    Pen pen = new Pen(Palette.SELECTION, 2);
    if (target != null) {
      SelectionPainter.paint(surface, target);
      Notation.line(surface, Scene.draft(source, target), atSource, atTarget, pen);
    } else if (!source.contains(point)) {
      Notation.line(
          surface,
          Curve.bent(source.rim(point.minus(source.centre())), point, 0),
          atSource,
          atTarget,
          pen);
    }
  }

  /** A cross in a square for an error, an exclamation mark in a triangle for a warning. */
  static void finding(Surface surface, Scene scene, Finding finding) {
    Figure figure = scene.figure(finding.element());
    Point at =
        figure == null
            ? scene.wire(finding.element()).curve().at(0.35)
            : scene.freeSpot(figure, Box.around(Point.ORIGIN, 16, 16), -0.75 * Math.PI);
    Pen border = new Pen(Palette.INK, 1);
    if (finding.severity() == Finding.Severity.ERROR) {
      surface.shape(Outline.rounded(Box.around(at, 15, 15), 3, 3), Palette.shade(-1), border);
      surface.stroke(Outline.line(at.plus(-4, -4), at.plus(4, 4)), new Pen(Palette.PAPER, 2));
      surface.stroke(Outline.line(at.plus(-4, 4), at.plus(4, -4)), new Pen(Palette.PAPER, 2));
    } else {
      surface.shape(
          Outline.polygon(List.of(at.plus(0, -9), at.plus(9, 7), at.plus(-9, 7))),
          Palette.HALO,
          border);
      surface.text("!", at.plus(0, 1.5), new Lettering(Palette.INK, 11).inBold());
    }
  }

  static void firstSteps(Surface surface, Rectangle area) {
    Point at = new Point(area.width / 2.0, area.height / 2.0 - 40);
    surface.text("Double-click to add a variable", at, new Lettering(Palette.MUTED, 22));
    for (int i = 0; i < FIRST_STEPS.size(); i++) {
      surface.text(FIRST_STEPS.get(i), at.plus(0, 36 + 22 * i), new Lettering(Palette.MUTED, 14));
    }
  }
}
