package org.ecoloop.ui.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;
import org.ecoloop.ui.widgets.ScrolledPage;
import org.ecoloop.ui.widgets.Widgets;

/** The part of a grid that is in sight. It scrolls down by whole rows and across by pixels. */
final class GridViewport {
  private static final int STEP = 24;
  private static final int WIDTHS_KEPT = 4;

  private final Canvas canvas;
  private final GridContent content;
  private final CellLayout text;
  private final Map<Integer, GridGeometry> byWidth = new HashMap<>();
  private List<ColumnWidths.Wish> wishes;
  private GridGeometry geometry;
  private boolean overview;
  private boolean wide;
  private boolean fitting;

  GridViewport(Canvas canvas, GridContent content) {
    this.canvas = canvas;
    this.content = content;
    text = new CellLayout(canvas);
    Widgets.plainBars(canvas);
    canvas.addListener(SWT.Resize, event -> fitBars());
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event ->
            event.doit = down().getVisible() || !ScrolledPage.scrollAround(canvas, event.count));
    across().addListener(SWT.Selection, event -> canvas.redraw());
    down().addListener(SWT.Selection, event -> canvas.redraw());
    measure();
  }

  /** Forgets all sizes, as the content has changed. */
  void measure() {
    byWidth.clear();
    wishes = content.isMatrix() ? List.of() : GridGeometry.wishes(content, text);
    fitBars();
  }

  void setOverview(boolean on) {
    overview = on;
    fitBars();
  }

  void paint(GC gc, GridSelection selection) {
    new GridPainter(gc, content, geometry, text, selection)
        .paint(
            canvas.getClientArea(),
            down().getSelection(),
            across().getSelection(),
            canvas.isFocusControl());
  }

  /** The height that shows the first rows at a width. */
  int heightOf(int rows, int width) {
    int shown = Math.min(rows, content.rowCount());
    int room = shown < content.rowCount() ? width - Widgets.BAR : width;
    GridGeometry sizes = geometry(room);
    int bar = sizes.left() + sizes.width() > room ? Widgets.BAR : 0;
    return sizes.top() + IntStream.range(0, shown).map(sizes::height).sum() + bar + 1;
  }

  /** The row at a height: -1 in the headings, and their number below the last. */
  int rowAt(int y) {
    if (y < geometry.top()) {
      return -1;
    }
    int row = down().getSelection();
    for (int rest = y - geometry.top();
        row < content.rowCount() && rest >= geometry.height(row);
        row++) {
      rest -= geometry.height(row);
    }
    return row;
  }

  /** The column at a pixel: -1 in the row names, and their number beyond the last. */
  int columnAt(int x) {
    return x < geometry.left()
        ? -1
        : geometry.columnAt(x - geometry.left() + across().getSelection());
  }

  /** Where a cell is. One that has scrolled away is put at the nearest edge. */
  Rectangle bounds(int row, int column) {
    int y = geometry.top();
    for (int above = down().getSelection(); above < row && y < canvas.getSize().y; above++) {
      y += geometry.height(above);
    }
    return new Rectangle(
        geometry.left() + geometry.edge(column) - across().getSelection(),
        Math.max(0, Math.min(y, canvas.getSize().y - geometry.height(row))),
        geometry.width(column),
        geometry.height(row));
  }

  void reveal(int row, int column) {
    down().setSelection(Math.max(Math.min(down().getSelection(), row), topFor(row)));
    int hidden = geometry.edge(column + 1) - across().getThumb();
    across()
        .setSelection(Math.min(geometry.edge(column), Math.max(across().getSelection(), hidden)));
  }

  private GridGeometry geometry(int width) {
    if (content.isMatrix()) {
      return byWidth.computeIfAbsent(0, any -> GridGeometry.matrix(content, text));
    }
    if (byWidth.size() > WIDTHS_KEPT) {
      byWidth.clear();
    }
    return byWidth.computeIfAbsent(width, key -> GridGeometry.table(content, text, wishes, width));
  }

  /** From the outer size, or a bar could stay needed only because it takes room. */
  private void fitBars() {
    // A bar that comes or goes sends a resize of its own.
    if (fitting) {
      return;
    }
    int rows = content.rowCount();
    int width = canvas.getSize().x;
    fitWidth(width);
    if (topFor(rows - 1) > 0) {
      width -= Widgets.BAR;
      fitWidth(width);
    }
    int inSight = rows - topFor(rows - 1);
    fitting = true;
    Widgets.fit(across(), geometry.width(), width - geometry.left(), STEP);
    Widgets.fit(down(), rows, inSight, 1);
    fitting = false;
    canvas.redraw();
  }

  private void fitWidth(int width) {
    geometry = overview ? GridGeometry.overview(content, text, canvas.getSize()) : geometry(width);
    wide = geometry.left() + geometry.width() > width;
  }

  /** The first row in sight when this one is the last. */
  private int topFor(int last) {
    int room = canvas.getSize().y - geometry.top() - (wide ? Widgets.BAR : 0);
    int top = last + 1;
    while (top > 0 && (room -= geometry.height(top - 1)) >= 0) {
      top--;
    }
    return Math.max(0, Math.min(top, last));
  }

  private ScrollBar across() {
    return canvas.getHorizontalBar();
  }

  private ScrollBar down() {
    return canvas.getVerticalBar();
  }
}
