package org.ecoloop.sirius.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.sirius.bridge.Sirius;

/** The GEF viewer of a diagram editor: what is selected, and where things are on the screen. */
final class Viewer {
  private static final int MARGIN = 24;

  private final Object handle;
  private final Control control;

  Viewer(Object handle) {
    this.handle = handle;
    control = handle == null ? null : (Control) Sirius.call(handle, "getControl");
  }

  Object handle() {
    return handle;
  }

  ISelectionProvider selections() {
    return (ISelectionProvider) handle;
  }

  Control control() {
    return control;
  }

  /** GEF's edit parts, in the order in which they were selected. */
  List<Object> selectedParts() {
    return Sirius.list(Sirius.call(handle, "getSelectedEditParts"), Object.class);
  }

  /** GMF's views of those. */
  List<EObject> selectedViews() {
    return Sirius.list(
        selectedParts().stream().map(part -> Sirius.call(part, "getModel")).toList(),
        EObject.class);
  }

  /** Tells the menus and keys at once of a selection that GMF would announce later. */
  void announceSelection() {
    if (!control.isDisposed()) {
      Sirius.call(handle, "flush");
    }
  }

  /** Sirius leaves the ends of a line as they are while it or one of its labels is selected. */
  void redrawSelectedLines() {
    Class<?> line = Sirius.type("org.eclipse.sirius.diagram.ui.edit.api.part.IDiagramEdgeEditPart");
    for (Object part : selectedParts()) {
      Object owner = line.isInstance(part) ? part : Sirius.call(part, "getParent");
      if (line.isInstance(owner)) {
        Object state = Sirius.call(part, "getSelected");
        Sirius.call(part, "setSelected", 0);
        Sirius.call(owner, "refreshSourceDecoration");
        Sirius.call(owner, "refreshTargetDecoration");
        Sirius.call(part, "setSelected", state);
      }
    }
  }

  /** Stores the text of a label that is being typed, as leaving its field does. */
  void commitTyping() {
    commitTyping(control);
  }

  private static void commitTyping(Control within) {
    if (within instanceof Text || within instanceof StyledText) {
      within.notifyListeners(SWT.FocusOut, new Event());
    } else if (within instanceof Composite parent && !parent.isDisposed()) {
      Stream.of(parent.getChildren()).filter(Control::getVisible).forEach(Viewer::commitTyping);
    }
  }

  /** Whether a tool of the palette is waiting for a click. */
  boolean hasToolInHand() {
    Object palette = Sirius.call(Sirius.call(handle, "getEditDomain"), "getPaletteViewer");
    return palette != null
        && Sirius.call(palette, "getActiveTool")
            != Sirius.call(Sirius.call(palette, "getPaletteRoot"), "getDefaultEntry");
  }

  /** With no selection at all, Sirius's toolbar would offer nothing. */
  void selectBackground() {
    Sirius.call(handle, "select", Sirius.call(handle, "getContents"));
  }

  /** The zoom at which a part of the diagram fills the control. */
  double fittingZoom(Box part) {
    Box box = part.grown(MARGIN);
    return Math.min(control.getSize().x / box.width(), control.getSize().y / box.height());
  }

  /** Zooms, and scrolls a point of the diagram as near to the middle as it goes. */
  void show(Point middle, double zoom) {
    Sirius.call(zooms(), "setZoom", zoom);
    Sirius.call(handle, "flush");
    Sirius.call(
        control,
        "scrollTo",
        (int) (middle.x() * zoom) - control.getSize().x / 2,
        (int) (middle.y() * zoom) - control.getSize().y / 2);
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

  /** False if a filter hides the view. */
  boolean shows(EObject view) {
    return figure(view).isPresent();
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
