package org.ecoloop.ui.grid;

import java.util.List;
import java.util.stream.IntStream;

/** Shares a width among columns: short ones stay on one line, long ones wrap, and headings last. */
final class ColumnWidths {
  /**
   * What a column asks for, in pixels; each is at least the one before.
   *
   * @param least below this it cannot be read, so the table scrolls instead
   * @param cells with this no cell wraps
   * @param heading with this the heading does not wrap either
   */
  record Wish(int least, int cells, int heading) {}

  private ColumnWidths() {}

  static int[] share(List<Wish> wishes, int width) {
    int[] widths = wishes.stream().mapToInt(Wish::least).toArray();
    raise(widths, wishes.stream().mapToInt(Wish::cells).toArray(), width);
    raise(widths, wishes.stream().mapToInt(Wish::heading).toArray(), width);
    return widths;
  }

  /** Gives each spare pixel to the narrowest column that still wants one. */
  private static void raise(int[] widths, int[] wanted, int width) {
    for (int spare = width - IntStream.of(widths).sum(); spare > 0; spare--) {
      int narrowest = -1;
      for (int i = 0; i < widths.length; i++) {
        if (widths[i] < wanted[i] && (narrowest < 0 || widths[i] < widths[narrowest])) {
          narrowest = i;
        }
      }
      if (narrowest < 0) {
        return;
      }
      widths[narrowest]++;
    }
  }
}
