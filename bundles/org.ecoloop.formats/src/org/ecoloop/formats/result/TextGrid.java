package org.ecoloop.formats.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * Lays a grid out for a terminal. Wide cells are wrapped, a wide matrix gets numbers for its
 * columns, and columns that still do not fit go on in a further panel.
 */
final class TextGrid {
  private static final int NARROWEST_WRAPPED = 18;

  private final CellRows grid;
  private final int width;
  private final List<String[]> rows = new ArrayList<>();
  private final StringBuilder out = new StringBuilder();
  private int[] widths;
  private int gap = 2;

  TextGrid(CellRows grid, int width) {
    this.grid = grid;
    this.width = width;
    rows.add(grid.columns().toArray(String[]::new));
    for (int row = 0; row < grid.rows(); row++) {
      String[] cells = new String[grid.columns().size()];
      for (int column = 0; column < cells.length; column++) {
        cells[column] = grid.cells().at(row, column).text();
      }
      rows.add(cells);
    }
  }

  String write() {
    measure(false);
    if (total() > width && grid.matrix()) {
      numberColumns();
    }
    if (total() > width) {
      measure(true);
      narrow();
    }
    int next = 1;
    do {
      List<Integer> panel = new ArrayList<>(List.of(0));
      int used = widths[0];
      while (next < widths.length && (panel.size() == 1 || used + gap + widths[next] <= width)) {
        used += gap + widths[next];
        panel.add(next++);
      }
      panel(panel);
    } while (next < widths.length);
    return out.toString();
  }

  private void measure(boolean wrapHeader) {
    widths = new int[grid.columns().size()];
    for (String[] row : rows) {
      for (int column = 0; column < widths.length; column++) {
        boolean wrapped = wrapHeader && row == rows.get(0);
        for (String piece : wrapped ? row[column].split(" ") : new String[] {row[column]}) {
          widths[column] = Math.max(widths[column], Math.max(1, Wrapping.width(piece)));
        }
      }
    }
  }

  private int total() {
    return Arrays.stream(widths).sum() + gap * (widths.length - 1);
  }

  private void numberColumns() {
    String[] header = rows.get(0);
    boolean square = grid.isSquare();
    StringJoiner legend = new StringJoiner("; ", "Columns: ", ".");
    int digits = Integer.toString(header.length - 1).length();
    for (int column = 1; column < header.length; column++) {
      legend.add(column + " " + header[column]);
      header[column] = Integer.toString(column);
      if (square) {
        String number = " ".repeat(digits - header[column].length()) + column;
        rows.get(column)[0] = number + " " + rows.get(column)[0];
      }
    }
    Wrapping.lines(square ? "Columns are numbered as the rows are." : legend.toString(), width)
        .forEach(line -> out.append(line).append('\n'));
    gap = 1;
    measure(false);
  }

  /** Takes from the widest column until all fit; numbers are broken only if no panel holds them. */
  private void narrow() {
    widths[0] = Math.min(widths[0], width * 2 / 5);
    for (int column = 1; column < widths.length; column++) {
      widths[column] = Math.min(widths[column], width - widths[0] - gap);
    }
    while (!grid.matrix() && total() > width) {
      int widest =
          IntStream.range(0, widths.length)
              .filter(column -> widths[column] > NARROWEST_WRAPPED && !grid.isNumeric(column))
              .boxed()
              .max(Comparator.comparingInt(column -> widths[column]))
              .orElse(-1);
      if (widest < 0) {
        return;
      }
      widths[widest]--;
    }
  }

  private void panel(List<Integer> columns) {
    int[] shown = columns.stream().mapToInt(column -> widths[column]).toArray();
    boolean[] right = new boolean[shown.length];
    for (int i = 0; i < shown.length; i++) {
      right[i] = grid.isNumeric(columns.get(i));
    }
    for (String[] row : rows) {
      out.append(Wrapping.row(columns.stream().map(c -> row[c]).toList(), shown, right, gap));
      if (row == rows.get(0)) {
        List<String> rule = Arrays.stream(shown).mapToObj("-"::repeat).toList();
        out.append(Wrapping.row(rule, shown, right, gap));
      }
    }
    out.append('\n');
  }
}
