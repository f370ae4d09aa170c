package org.ecoloop.ui.diagram.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;
import org.ecoloop.render.drawing.Box;
import org.ecoloop.render.drawing.Point;

/** The part of the endless sheet that a canvas shows, with its scroll bars. */
public final class Viewport {
  private static final double LEAST_ZOOM = 0.05;
  private static final double MOST_ZOOM = 4;
  private static final double MARGIN = 24;

  private final Canvas canvas;
  private final Runnable moved;
  private Box content = new Box(0, 0, 0, 0);
  private Box drawn = content;
  private double zoom = 1;
  private Point origin = Point.ORIGIN;
  private Box range = new Box(0, 0, 0, 0);
  private boolean fitting = true;

  Viewport(Canvas canvas, Runnable moved) {
    this.canvas = canvas;
    this.moved = moved;
    canvas
        .getHorizontalBar()
        .addListener(
            SWT.Selection,
            event ->
                scrolled(
                    new Point(
                        range.left() + canvas.getHorizontalBar().getSelection() / zoom,
                        origin.y())));
    canvas
        .getVerticalBar()
        .addListener(
            SWT.Selection,
            event ->
                scrolled(
                    new Point(
                        origin.x(), range.top() + canvas.getVerticalBar().getSelection() / zoom)));
    canvas.addListener(
        SWT.Resize,
        event -> {
          if (fitting) {
            fit();
          } else {
            updateBars();
            moved.run();
          }
        });
  }

  /** Sets what is fitted into the window, and how far it reaches as it is drawn. */
  void setContent(Box fitted, Box reach) {
    content = fitted;
    drawn = reach;
    updateBars();
  }

  boolean isFitting() {
    return fitting;
  }

  public double zoom() {
    return zoom;
  }

  Point origin() {
    return origin;
  }

  Point toSheet(int x, int y) {
    return origin.plus(x / zoom, y / zoom);
  }

  public Point toScreen(Point point) {
    return point.minus(origin).times(zoom);
  }

  Box visible() {
    Rectangle area = canvas.getClientArea();
    return Box.between(origin, toSheet(area.width, area.height));
  }

  /** Shows everything, at no more than full size, and keeps doing so as the editor is resized. */
  void fit() {
    Rectangle area = canvas.getClientArea();
    Box all = content;
    if (area.width > 2 * MARGIN && area.height > 2 * MARGIN) {
      zoom =
          Math.max(
              LEAST_ZOOM,
              Math.min(
                  1,
                  Math.min(
                      (area.width - MARGIN) / all.width(), (area.height - MARGIN) / all.height())));
      Point centred = all.centre().plus(-area.width / zoom / 2, -area.height / zoom / 2);
      moveTo(all.width() == 0 ? Point.ORIGIN : centred);
    }
    fitting = true;
    moved.run();
  }

  /** Zooms so that a point of the sheet stays where it is on the screen. */
  void zoomBy(double factor, Point pivot) {
    Point onScreen = toScreen(pivot);
    double next = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
    zoom = (zoom - 1) * (next - 1) < -1e-6 ? 1 : next;
    moveTo(pivot.minus(onScreen.times(1 / zoom)));
  }

  void zoomBy(double factor) {
    zoomBy(factor, visible().centre());
  }

  void panBy(double screenX, double screenY) {
    moveTo(origin.plus(screenX / zoom, screenY / zoom));
  }

  /** Scrolls as little as brings the box into view. */
  void reveal(Box box) {
    Box seen = visible();
    if (!seen.contains(box) && seen.width() > 0) {
      Box wanted = box.grown(MARGIN / zoom);
      moveTo(
          origin.plus(
              shift(wanted.left() - seen.left(), wanted.right() - seen.right()),
              shift(wanted.top() - seen.top(), wanted.bottom() - seen.bottom())));
    }
  }

  private void updateBars() {
    Box seen = visible();
    range = drawn.union(seen);
    range = range.equals(seen) ? seen : range.union(drawn.grown(MARGIN / zoom));
    set(canvas.getHorizontalBar(), seen.left() - range.left(), seen.width(), range.width());
    set(canvas.getVerticalBar(), seen.top() - range.top(), seen.height(), range.height());
  }

  private static double shift(double start, double end) {
    return start < 0 && end > 0
        ? (start + end) / 2
        : start < 0 ? Math.max(start, end) : Math.max(0, Math.min(start, end));
  }

  private void set(ScrollBar bar, double position, double size, double whole) {
    int thumb = Math.max(1, (int) (size * zoom));
    bar.setValues(
        (int) (position * zoom), 0, Math.max(thumb, (int) (whole * zoom)), thumb, 30, thumb);
  }

  private void moveTo(Point corner) {
    scrolled(corner);
    updateBars();
  }

  private void scrolled(Point corner) {
    origin = new Point(Math.round(corner.x() * zoom) / zoom, Math.round(corner.y() * zoom) / zoom);
    fitting = false;
    moved.run();
  }
}
