package org.ecoloop.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.ecoloop.model.Element;
import org.ecoloop.model.Note;
import org.ecoloop.model.Placed;
import org.ecoloop.render.Palette;
import org.ecoloop.render.diagram.DiagramPainter;
import org.ecoloop.render.diagram.Figure;
import org.ecoloop.render.diagram.Scene;
import org.ecoloop.render.diagram.SelectionPainter;
import org.ecoloop.render.diagram.Tie;
import org.ecoloop.render.diagram.Wire;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Outline;
import org.ecoloop.render.drawing.Pen;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.render.drawing.Surface;

/**
 * Moves the selected figures, and lines them up with others that are near. One variable dropped on
 * another stays where it was and is linked to it.
 */
final class MoveGesture implements Gesture {
  private static final double SNAP_PIXELS = 5;

  private final DiagramCanvas canvas;
  private final Figure grabbed;
  private final Point start;
  private final Set<Placed> moving;
  private final Set<Element> lifted;
  private final LinkGesture link;
  private final List<Outline> guides = new ArrayList<>();
  private Point offset = Point.ORIGIN;

  MoveGesture(DiagramCanvas canvas, Figure grabbed, Point start) {
    this.canvas = canvas;
    this.grabbed = grabbed;
    this.start = start;
    moving = Set.copyOf(canvas.selection().all(Placed.class));
    lifted = new HashSet<>(moving);
    canvas.scene().wires().stream()
        .map(Wire::line)
        .filter(line -> moving.contains(line.getSource()) || moving.contains(line.getTarget()))
        .forEach(lifted::add);
    canvas.scene().ties().stream()
        .filter(tie -> moving.contains(tie.variable()))
        .map(Tie::agent)
        .forEach(lifted::add);
    link = new LinkGesture(canvas, grabbed, canvas.linkTool());
  }

  @Override
  public void moveTo(Point point, int modifiers) {
    offset = new Point(Math.round(point.x() - start.x()), Math.round(point.y() - start.y()));
    guides.clear();
    if (moving.size() == 1 && !(grabbed.element() instanceof Note)) {
      link.moveTo(point, modifiers);
      if (link.hasTarget()
          && !canvas.scene().figureAt(point, 0).filter(figure -> figure != grabbed).isPresent()) {
        link.moveTo(grabbed.centre(), modifiers);
      }
    }
    if ((modifiers & SWT.MOD3) == 0 && !link.hasTarget()) {
      snap(new Point(1, 0));
      snap(new Point(0, 1));
    }
  }

  @Override
  public void finish() {
    if (link.hasTarget()) {
      link.finish();
    } else {
      canvas.commands().move(canvas.scene().projection().offsetInModel(offset));
    }
  }

  @Override
  public String hint() {
    return link.hasTarget()
        ? "Drop to link. " + link.hint()
        : "Alt moves without lining up. Esc cancels.";
  }

  @Override
  public void paint(Surface surface) {
    Scene scene = link.hasTarget() ? canvas.scene() : canvas.scene().moved(moving, offset);
    guides.forEach(
        guide ->
            surface.stroke(
                guide,
                new Pen(Palette.SELECTION.withAlpha(130), 1 / canvas.viewport().zoom())
                    .dashed(4, 4)));
    new DiagramPainter(scene, canvas.focus()).paint(surface, lifted::contains);
    moving.forEach(element -> SelectionPainter.paint(surface, scene.figure(element)));
    if (link.hasTarget()) {
      link.paint(surface);
    }
  }

  @Override
  public Set<Element> lifted() {
    return lifted;
  }

  private void snap(Point axis) {
    Point centre = grabbed.centre().plus(offset);
    Box seen = canvas.viewport().visible();
    canvas.scene().figures().stream()
        .filter(figure -> !moving.contains(figure.element()))
        .map(Figure::centre)
        .filter(
            other ->
                seen.contains(other)
                    && Math.abs(other.minus(centre).dot(axis)) * canvas.viewport().zoom()
                        <= SNAP_PIXELS)
        .min(Comparator.comparingDouble(centre::distance))
        .ifPresent(
            other -> {
              offset = offset.plus(axis.times(other.minus(centre).dot(axis)));
              guides.add(Outline.line(other, grabbed.centre().plus(offset)));
            });
  }
}
