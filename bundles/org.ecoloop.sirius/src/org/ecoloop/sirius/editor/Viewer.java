package org.ecoloop.sirius.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.sirius.bridge.Sirius;
import org.ecoloop.sirius.placement.Bounds;

/** The GEF viewer of a diagram editor: what is selected, and where things are on the screen. */
final class Viewer {
  private static final int MARGIN = 24;
  private static final int RIGHT_BUTTON = 3;

  /** Below this the dot shrinks to nothing, at which GTK stops painting the remaining lines. */
  private static final double LEAST_ZOOM = 0.25;

  private final Object handle;
  private final Control control;

  Viewer(Object handle) {
    this.handle = handle;
    control = handle == null ? null : (Control) Sirius.call(handle, "getControl");
  }

  Object handle() {
    return handle;
  }

  Control control() {
    return control;
  }

  /** GTK closes Sirius's context menu at once if the button is up before the menu is built. */
  void openMenuOnRelease() {
    if (SWT.getPlatform().equals("gtk")) {
      control.addListener(SWT.MenuDetect, event -> event.doit &= event.detail != SWT.MENU_MOUSE);
      control.addListener(
          SWT.MouseUp,
          event -> {
            if (event.button == RIGHT_BUTTON && control.getMenu() != null) {
              control.getMenu().setVisible(true);
            }
          });
    }
  }

  /** GMF's views, in the order in which they were selected. */
  List<EObject> selectedViews() {
    return Sirius.list(
        Sirius.list(Sirius.call(handle, "getSelectedEditParts"), Object.class).stream()
            .map(part -> Sirius.call(part, "getModel"))
            .toList(),
        EObject.class);
  }

  /** With no selection at all, Sirius's toolbar would offer nothing. */
  void selectBackground() {
    Sirius.call(handle, "select", Sirius.call(handle, "getContents"));
  }

  /** Scrolls, and zooms out if need be, so that a part of the diagram can be seen. */
  void fit(Box part) {
    if (control.isDisposed() || control.getSize().x == 0 || control.getSize().y == 0) {
      return;
    }
    Box box = part.grown(MARGIN);
    double fitting =
        Math.min(control.getSize().x / box.width(), control.getSize().y / box.height());
    double zoom = Math.max(LEAST_ZOOM, Math.min(1, fitting));
    Sirius.call(zooms(), "setZoom", zoom);
    Sirius.call(handle, "flush");
    Sirius.call(control, "scrollTo", (int) (box.left() * zoom), (int) (box.top() * zoom));
  }

  double zoom() {
    return (Double) Sirius.call(zooms(), "getZoom");
  }

  /** The point of the diagram that lies at the top left corner of the control. */
  Point origin() {
    Object corner = Sirius.call(Sirius.call(control, "getViewport"), "getViewLocation");
    return new Point((Integer) Sirius.call(corner, "x"), (Integer) Sirius.call(corner, "y"))
        .times(1 / zoom());
  }

  /** A node's rectangle on the control; empty if a filter hides it. */
  Optional<Box> box(EObject node) {
    return figure(node)
        .map(figure -> Bounds.read(onControl(figure, "getBounds")))
        .map(at -> new Box(at.left(), at.top(), at.left() + at.width(), at.top() + at.height()));
  }

  /** An edge's points on the control; none if a filter hides it. */
  List<Point> points(EObject edge) {
    int[] xy =
        figure(edge)
            .map(figure -> (int[]) Sirius.call(onControl(figure, "getSmoothPoints"), "toIntArray"))
            .orElse(new int[0]);
    return IntStream.range(0, xy.length / 2)
        .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
        .toList();
  }

  private Object zooms() {
    return Sirius.call(Sirius.call(handle, "getRootEditPart"), "getZoomManager");
  }

  private static Object onControl(Object figure, String getter) {
    Object geometry = Sirius.call(Sirius.call(figure, getter), "getCopy");
    Sirius.call(figure, "translateToAbsolute", geometry);
    return geometry;
  }

  private Optional<Object> figure(EObject view) {
    Map<?, ?> parts = (Map<?, ?>) Sirius.call(handle, "getEditPartRegistry");
    return Optional.ofNullable(parts.get(view))
        .map(part -> Sirius.call(part, "getFigure"))
        .filter(figure -> (Boolean) Sirius.call(figure, "isShowing"));
  }
}
