package org.ecoloop.sirius.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.ecoloop.model.Element;
import org.ecoloop.render.Palette;
import org.ecoloop.render.diagram.DiagramPainter;
import org.ecoloop.render.diagram.Figure;
import org.ecoloop.render.diagram.Overview;
import org.ecoloop.render.diagram.Scene;
import org.ecoloop.render.diagram.SelectionPainter;
import org.ecoloop.render.diagram.Wire;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.sirius.bridge.UiThread;
import org.ecoloop.ui.drawing.SwtSurface;
import org.ecoloop.ui.widgets.Widgets;

/**
 * Lies over Sirius's canvas and shows a large diagram whole, with labels that can be read. Clicks
 * select in Sirius, and anything that needs Sirius's own figures takes the cover away.
 */
final class OverviewCover {
  private static final int RIGHT_BUTTON = 3;
  private static final double MARGIN = 24;
  private static final double LINE_PIXELS = 4;

  private final SiriusEditor editor;
  private final Control covered;
  private final Canvas canvas;
  private final Runnable toggled;
  private Scene scene;
  private double zoom;
  private Point origin;

  OverviewCover(SiriusEditor editor, Runnable toggled) {
    this.editor = editor;
    this.toggled = toggled;
    covered = editor.viewer().control();
    canvas = new Canvas(covered.getParent(), SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    canvas.setVisible(false);
    covered.addListener(SWT.Resize, event -> refresh());
    covered.addListener(SWT.Move, event -> refresh());
    // The field in which a label is typed lies on Sirius's canvas.
    Listener typing =
        event -> {
          if (event.widget instanceof Control field && isInside(field.getParent()) && isShown()) {
            UiThread.later(this::leave);
          }
        };
    canvas.getDisplay().addFilter(SWT.FocusIn, typing);
    canvas.addListener(SWT.Dispose, event -> canvas.getDisplay().removeFilter(SWT.FocusIn, typing));
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, this::pressed);
    canvas.addListener(SWT.MouseUp, this::released);
    canvas.addListener(SWT.MouseDoubleClick, this::zoomIn);
    canvas.addListener(SWT.MouseVerticalWheel, this::zoomIn);
    canvas.addListener(
        SWT.MouseEnter, event -> show(isShown() && !editor.viewer().hasToolInHand()));
    canvas.addListener(SWT.MouseMove, event -> canvas.setToolTipText(tip(event)));
    editor.viewer().selections().addSelectionChangedListener(event -> canvas.redraw());
  }

  boolean isShown() {
    return canvas.getVisible();
  }

  /** Beneath the cover the canvas is at full size, ready for editing. */
  void show(boolean shown) {
    if (shown != isShown()) {
      if (shown) {
        editor.viewer().show(editor.scene().bounds().centre(), 1);
      }
      canvas.setVisible(shown);
      refresh();
      toggled.run();
    }
  }

  /** Goes to Sirius's canvas: at full size round the selection, if there is one. */
  void leave() {
    show(false);
    editor.selection().stream()
        .filter(editor.scene()::shows)
        .findFirst()
        .ifPresent(element -> editor.viewer().show(editor.scene().bounds(element).centre(), 1));
  }

  /** Call it when the model or the focus has changed. */
  void refresh() {
    scene = null;
    canvas.setBounds(covered.getBounds());
    canvas.moveAbove(covered);
    canvas.redraw();
  }

  private boolean isInside(Control control) {
    return control != null && (control == covered || isInside(control.getParent()));
  }

  private Scene scene() {
    if (scene == null) {
      Box all = editor.scene().bounds();
      double width = Math.max(2 * MARGIN, canvas.getSize().x);
      double height = Math.max(2 * MARGIN, canvas.getSize().y);
      zoom =
          Math.min(1, Math.min((width - MARGIN) / all.width(), (height - MARGIN) / all.height()));
      origin = all.centre().plus(-width / zoom / 2, -height / zoom / 2);
      scene = Overview.of(editor.scene(), zoom, width / height, editor.focus());
    }
    return scene;
  }

  private void paint(GC gc) {
    Scene shown = scene();
    gc.setBackground(SwtSurface.color(Palette.PAPER));
    gc.fillRectangle(canvas.getClientArea());
    try (var surface = new SwtSurface(gc, zoom, origin)) {
      new DiagramPainter(shown, editor.focus()).paint(surface, editor.visibleElements()::contains);
      SelectionPainter.paint(surface, shown, editor.selection());
    }
  }

  private void pressed(Event event) {
    canvas.setToolTipText(null);
    covered.setFocus();
    Optional<Element> hit = elementAt(event);
    List<Element> chosen = new ArrayList<>(editor.selection());
    if ((event.stateMask & (SWT.SHIFT | SWT.MOD1)) == 0
        && (event.button != RIGHT_BUTTON || hit.filter(chosen::contains).isEmpty())) {
      chosen.clear();
    }
    hit.ifPresent(chosen::add);
    editor.select(chosen);
  }

  private void released(Event event) {
    if (event.button == RIGHT_BUTTON && covered.getMenu() != null) {
      covered.getMenu().setVisible(true);
    }
  }

  private void zoomIn(Event event) {
    Point place =
        elementAt(event)
            .map(element -> editor.scene().bounds(element).centre())
            .orElseGet(() -> scene().projection().toModel(point(event)));
    show(false);
    editor.viewer().show(place, 1);
  }

  private String tip(Event event) {
    return elementAt(event)
        .map(scene()::figure)
        .map(figure -> Widgets.literal(figure.wholeText()) + "\nDouble-click to zoom in.")
        .orElse(null);
  }

  private Optional<Element> elementAt(Event event) {
    Scene shown = scene();
    Point point = point(event);
    return shown
        .figureAt(point, 0)
        .<Element>map(Figure::element)
        .or(() -> shown.wireAt(point, LINE_PIXELS / zoom).map(Wire::line))
        .filter(editor.visibleElements()::contains);
  }

  private Point point(Event event) {
    return origin.plus(event.x / zoom, event.y / zoom);
  }
}
