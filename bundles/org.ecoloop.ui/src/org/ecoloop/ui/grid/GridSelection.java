package org.ecoloop.ui.grid;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** The cursor of a grid, the block between it and an anchor, and rows that were added with Ctrl. */
final class GridSelection {
  private final BitSet added = new BitSet();
  private Point cursor = new Point(0, -1);
  private Point anchor = cursor;

  /** The cursor's row, or -1 if nothing is chosen. */
  int row() {
    return cursor.y;
  }

  int column() {
    return cursor.x;
  }

  void move(int row, int column, boolean extending) {
    cursor = new Point(column, row);
    anchor = extending && anchor.y >= 0 && row >= 0 ? anchor : cursor;
    added.clear();
  }

  /** Moves the cursor and keeps the rows that are chosen. */
  void add(int row, int column) {
    int[] kept = rows().toArray();
    move(row, column, false);
    IntStream.of(kept).forEach(added::set);
  }

  /** Columns are x and rows y. */
  Rectangle block() {
    return new Rectangle(
        Math.min(cursor.x, anchor.x),
        Math.min(cursor.y, anchor.y),
        Math.abs(cursor.x - anchor.x) + 1,
        cursor.y < 0 ? 0 : Math.abs(cursor.y - anchor.y) + 1);
  }

  boolean isSeveral() {
    return !cursor.equals(anchor) || !added.isEmpty();
  }

  boolean hasRow(int row) {
    return added.get(row) || block().contains(cursor.x, row);
  }

  IntStream rows() {
    Rectangle block = block();
    return IntStream.concat(added.stream(), IntStream.range(block.y, block.y + block.height))
        .distinct()
        .sorted();
  }

  /** Keeps it within a grid that may have shrunk. */
  void confine(int rows, int columns) {
    if (rows().anyMatch(row -> row >= rows) || Math.max(cursor.x, anchor.x) >= columns) {
      move(
          columns == 0 ? -1 : Math.min(cursor.y, rows - 1),
          Math.max(0, Math.min(cursor.x, columns - 1)),
          false);
    }
  }
}
