package org.ecoloop.sirius.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.model.End;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.render.diagram.DiagramPainter;
import org.ecoloop.render.diagram.Form;
import org.ecoloop.render.diagram.Scene;
import org.ecoloop.render.drawing.Colour;
import org.ecoloop.render.drawing.Outline;
import org.ecoloop.render.drawing.Pen;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.render.drawing.Surface;
import org.ecoloop.sirius.bridge.Diagram;
import org.ecoloop.ui.drawing.SwtSurface;

/**
 * Paints results over a diagram. Sirius's styles would do it by an edit, which would have to be
 * saved and could be undone.
 */
final class ResultOverlay {
  private static final int HALO_WIDTH = 9;

  /** Like a highlighter pen, so that the line and its signs show through. */
  private static final Pen HALO = new Pen(Colour.of(0xffc400).withAlpha(105), HALO_WIDTH);

  private final Viewer viewer;
  private final Supplier<Optional<Diagram>> diagram;
  private Focus focus = Focus.NONE;
  private Scene scene;

  ResultOverlay(Viewer viewer, Supplier<Optional<Diagram>> diagram) {
    this.viewer = viewer;
    this.diagram = diagram;
    viewer.control().addPaintListener(this::paint);
  }

  void show(Focus next) {
    focus = next;
    repaint();
  }

  void repaint() {
    scene = null;
    if (!viewer.control().isDisposed()) {
      viewer.control().redraw();
    }
  }

  /** Whether a line carries one of the effects in focus. */
  static boolean isLit(Interaction line, ScenarioView view, Focus focus) {
    return Stream.of(End.values())
        .filter(end -> view.sign(line, end) != Sign.NONE)
        .map(end -> new Focus.Arc(end.cause(line).getId(), end.affected(line).getId()))
        .anyMatch(focus.links()::contains);
  }

  private void paint(PaintEvent event) {
    Optional<Diagram> shown = focus.isEmpty() ? Optional.empty() : diagram.get();
    if (shown.isPresent()) {
      // Draw2d leaves the GC as its last figure needed it.
      event.gc.setTransform(null);
      event.gc.setClipping(event.x, event.y, event.width, event.height);
      try (var surface = new SwtSurface(event.gc, 1, Point.ORIGIN)) {
        paintLines(surface, shown.get());
        shown.get().nodes().forEach(node -> paintNode(surface, node));
      }
      if (!focus.marks().isEmpty()) {
        paintBadges(event.gc, shown.get());
      }
    }
  }

  private void paintLines(Surface surface, Diagram shown) {
    ScenarioView view = ScenarioView.shown(shown.network());
    for (EObject edge : shown.edges()) {
      if (Diagram.shownBy(edge) instanceof Interaction line
          && line.eContainer() != null
          && isLit(line, view, focus)) {
        List<Point> points = viewer.points(edge);
        if (!points.isEmpty()) {
          surface.stroke(Outline.polyline(points), HALO);
        }
      }
    }
  }

  private void paintNode(Surface surface, EObject node) {
    if (Diagram.shownBy(node) instanceof Variable variable
        && focus.variables().contains(variable.getId())) {
      Form form = Form.of(variable.getKind());
      viewer.box(node).ifPresent(box -> surface.stroke(form.outline(box.grown(3)), HALO));
    }
  }

  /** In the model's coordinates, which the diagram shares, so that they hide no end of a line. */
  private void paintBadges(GC gc, Diagram shown) {
    if (scene == null) {
      scene = Scene.of(shown.network());
    }
    DiagramPainter painter = new DiagramPainter(scene, focus);
    try (var surface = new SwtSurface(gc, viewer.zoom(), viewer.origin())) {
      for (EObject node : shown.nodes()) {
        if (Diagram.shownBy(node) instanceof Variable variable
            && scene.shows(variable)
            && viewer.box(node).isPresent()) {
          painter.badge(surface, scene.figure(variable));
        }
      }
    }
  }
}
