package org.ecoloop.sirius.editor;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.ecoloop.model.Variable;
import org.ecoloop.render.Palette;
import org.ecoloop.render.diagram.DiagramPainter;
import org.ecoloop.render.diagram.Figure;
import org.ecoloop.render.diagram.SelectionPainter;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Colour;
import org.ecoloop.render.drawing.Lettering;
import org.ecoloop.render.drawing.Outline;
import org.ecoloop.render.drawing.Pen;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.render.drawing.Surface;
import org.ecoloop.ui.drawing.SwtSurface;

/**
 * Paints results over a diagram, in the model's coordinates, which the diagram shares. Sirius's
 * styles would do it by an edit, which would have to be saved and could be undone.
 */
final class ResultOverlay {
  /** Like a highlighter pen, so that the outline and the signs show through. */
  private static final Pen HALO = new Pen(Colour.of(0xffc400).withAlpha(105), 9);

  private static final Colour VEIL = Palette.PAPER.withAlpha(185);
  private static final List<String> FIRST_STEPS =
      List.of(
          "Pick a kind of variable in the palette, then click here.",
          "Pick a link there, and click the two variables that it joins.",
          "Right-click to analyse the model.");

  private final SiriusEditor editor;
  private final Viewer viewer;

  ResultOverlay(SiriusEditor editor) {
    this.editor = editor;
    viewer = editor.viewer();
    viewer.control().addListener(SWT.Paint, this::paint);
  }

  private void paint(Event event) {
    boolean isEmpty = editor.diagram().map(shown -> shown.nodes().isEmpty()).orElse(false);
    if (!isEmpty && editor.focus().isEmpty()) {
      return;
    }
    // Draw2d leaves the GC as its last figure needed it.
    event.gc.setTransform(null);
    event.gc.setClipping(event.x, event.y, event.width, event.height);
    Box area = new Box(0, 0, viewer.control().getSize().x, viewer.control().getSize().y);
    DiagramPainter painter = new DiagramPainter(editor.scene(), editor.focus());
    try (var surface = new SwtSurface(event.gc, 1, Point.ORIGIN)) {
      if (isEmpty) {
        for (int i = 0; i < FIRST_STEPS.size(); i++) {
          surface.text(
              FIRST_STEPS.get(i),
              area.centre().plus(0, 24 * (i - 1)),
              new Lettering(Palette.MUTED, 14));
        }
      } else if (painter.fades()) {
        surface.fill(Outline.rectangle(area), VEIL);
      }
    }
    try (var surface = new SwtSurface(event.gc, viewer.zoom(), viewer.origin())) {
      paintFocus(surface, painter);
    }
  }

  /** What is in focus is painted anew over the veil; without one, only halos and badges are. */
  private void paintFocus(Surface surface, DiagramPainter painter) {
    Set<EObject> visible = editor.visibleElements();
    if (painter.fades()) {
      painter.paint(surface, element -> visible.contains(element) && painter.isInFocus(element));
      SelectionPainter.paint(surface, editor.scene(), editor.selection());
      return;
    }
    for (Figure figure : editor.scene().figures()) {
      if (visible.contains(figure.element())) {
        if (figure.element() instanceof Variable variable
            && editor.focus().variables().contains(variable.getId())) {
          surface.stroke(figure.form().outline(figure.box().grown(4)), HALO);
        }
        painter.badge(surface, figure);
      }
    }
  }
}
