package org.ecoloop.ui.grid;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.Transform;
import org.ecoloop.ui.widgets.Colours;
import org.ecoloop.ui.widgets.Fonts;

/** Paints the cells that are in sight, under headings and beside row names that do not scroll. */
record GridPainter(
    GC gc, GridContent content, GridGeometry geometry, CellLayout text, GridSelection selection) {
  private static final int PADDING = CellLayout.PADDING;
  private static final int MARGIN = GridGeometry.MARGIN;

  /** Paints from a row on, with the columns scrolled by so many pixels. */
  void paint(Rectangle area, int firstRow, int scrolled, boolean focused) {
    gc.setBackground(Colours.paper());
    gc.fillRectangle(area);
    int first = geometry.columnAt(scrolled);
    int end = Math.min(content.columns().size(), geometry.columnAt(scrolled + area.width) + 1);
    int origin = geometry.left() - scrolled;
    int right = content.isMatrix() ? origin + geometry.width() : area.width;
    int y = geometry.top();
    for (int row = firstRow; row < content.rowCount() && y < area.height; row++) {
      Rectangle band = new Rectangle(0, y, right, geometry.height(row));
      if (!content.isMatrix() && selection.hasRow(row)) {
        fill(band, Colours.tint(Colours.ACCENT, 0.12));
      }
      for (int column = first; column < end; column++) {
        cell(
            row,
            column,
            new Rectangle(origin + geometry.edge(column), y, geometry.width(column), band.height),
            focused);
      }
      if (geometry.isLettered()) {
        rowName(row, band);
      }
      y += band.height;
    }
    if (geometry.isLettered()) {
      fill(new Rectangle(0, 0, right, geometry.top()), band());
      for (int column = first; column < end; column++) {
        heading(
            column,
            new Rectangle(
                origin + geometry.edge(column), 0, geometry.width(column), geometry.top()));
      }
      corner();
    }
  }

  private void cell(int row, int column, Rectangle box, boolean focused) {
    GridCell cell = content.cell(row, column);
    boolean inBlock = selection.isSeveral() && selection.block().contains(column, row);
    fill(box, inBlock ? Colours.tint(Colours.ACCENT, 0.25) : cell.fill());
    if (geometry.isLettered()) {
      fill(new Rectangle(box.x, box.y, 3, box.height), cell.bar());
      gc.setForeground(cell.ink());
      if (cell.kind() == GridCell.Kind.TICK) {
        tick(box.x + PADDING + 2, box.y + MARGIN + 2, Boolean.parseBoolean(cell.text()));
      } else if (!cell.text().isEmpty()) {
        geometry.layout(cell, column).draw(gc, box.x + PADDING, box.y + MARGIN);
      }
      if (content.isMatrix() || content.isEditable()) {
        fill(new Rectangle(box.x + box.width - 1, box.y, 1, box.height), Colours.line());
      }
    } else if (cell.fill() == null
        && cell.kind() == GridCell.Kind.NUMBER
        && !cell.copied().equals("0")) {
      fill(box, Colours.shade(cell.copied().startsWith("-") ? -1 : 1));
    }
    if (row == selection.row() && column == selection.column()) {
      cursor(box, focused);
    }
  }

  private void cursor(Rectangle box, boolean focused) {
    if (content.isMatrix() || focused && content.isEditable()) {
      gc.setForeground(content.isEditable() ? new Color(Colours.ACCENT) : Colours.ink());
      gc.drawRectangle(box.x, box.y, box.width - 1, box.height - 2);
      gc.drawRectangle(box.x + 1, box.y + 1, box.width - 3, box.height - 4);
    }
  }

  private void rowName(int row, Rectangle band) {
    if (content.isMatrix()) {
      fill(
          new Rectangle(0, band.y, geometry.left(), band.height),
          row == selection.row() ? lit() : band());
      name(content.rowNames().get(row), geometry.left(), SWT.RIGHT)
          .draw(gc, PADDING, band.y + MARGIN);
    }
    fill(new Rectangle(0, band.y + band.height - 1, band.width, 1), Colours.line());
  }

  private void heading(int column, Rectangle box) {
    String title = content.columns().get(column).title();
    if (content.isMatrix() && selection.row() >= 0 && column == selection.column()) {
      fill(box, lit());
    }
    if (geometry.isTurned()) {
      TextLayout name = name(title, box.height, SWT.LEFT);
      Transform upwards = new Transform(gc.getDevice());
      upwards.translate(box.x + (box.width - name.getBounds().height) / 2, box.height - PADDING);
      upwards.rotate(-90);
      gc.setTransform(upwards);
      name.draw(gc, 0, 0);
      gc.setTransform(null);
      upwards.dispose();
    } else {
      gc.setForeground(Colours.muted());
      TextLayout name =
          content.isMatrix() ? name(title, box.width, SWT.CENTER) : geometry.heading(column);
      name.draw(gc, box.x + PADDING, box.height - MARGIN - name.getBounds().height);
    }
    if (content.order(column) != 0) {
      int middle = box.x + box.width / 2;
      int base = content.order(column) < 0 ? 0 : 5;
      gc.setBackground(new Color(Colours.ACCENT));
      gc.fillPolygon(new int[] {middle - 5, base, middle + 5, base, middle, 5 - base});
    }
  }

  private void corner() {
    fill(new Rectangle(0, 0, geometry.left(), geometry.top()), band());
    gc.setForeground(Colours.muted());
    TextLayout words =
        text.wrapped(
            content.corner(),
            Fonts.scaled(0.9, SWT.NORMAL),
            geometry.left() - 2 * PADDING,
            SWT.RIGHT);
    words.draw(gc, PADDING, geometry.top() - MARGIN - words.getBounds().height);
  }

  private TextLayout name(String name, int length, int alignment) {
    gc.setForeground(Colours.ink());
    return text.of(
        GridCell.of(name, name, GridCell.Kind.TEXT), length - 2 * PADDING, alignment, false);
  }

  private void tick(int x, int y, boolean ticked) {
    if (ticked) {
      gc.setAntialias(SWT.ON);
      gc.setLineWidth(2);
      gc.drawPolyline(new int[] {x + 3, y + 7, x + 6, y + 10, x + 11, y + 3});
      gc.setLineWidth(0);
    }
    gc.setForeground(Colours.muted());
    gc.drawRectangle(x, y, 13, 13);
  }

  private void fill(Rectangle box, Color colour) {
    if (colour != null) {
      gc.setBackground(colour);
      gc.fillRectangle(box);
    }
  }

  private static Color band() {
    return Colours.tint(Colours.ink().getRGB(), 0.05);
  }

  private static Color lit() {
    return Colours.tint(Colours.ACCENT, 0.18);
  }
}
