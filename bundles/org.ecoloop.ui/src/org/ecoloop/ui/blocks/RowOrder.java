package org.ecoloop.ui.blocks;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Table;

/** Which rows of a table show, and in what order. */
final class RowOrder {
  private final List<Table.Row> all;
  private List<Table.Row> sorted;
  private List<Table.Row> shown;
  private List<String> words = List.of();
  private int column = -1;
  private boolean descending;

  RowOrder(List<Table.Row> rows) {
    all = rows;
    sorted = rows;
    shown = rows;
  }

  List<Table.Row> rows() {
    return shown;
  }

  /** The column that they are sorted by, or -1. */
  int column() {
    return column;
  }

  boolean isDescending() {
    return descending;
  }

  /**
   * Sorts by a column: ascending, on the next call descending, and then as the report had it.
   * Numbers come before text either way, and ties keep the report's order.
   */
  void turn(int index) {
    boolean again = index == column;
    column = again && descending ? -1 : index;
    descending = again && !descending;
    Comparator<Cell> within = descending ? (a, b) -> compare(b, a) : RowOrder::compare;
    Comparator<Cell> order =
        Comparator.<Cell, Boolean>comparing(cell -> cell.number().isEmpty()).thenComparing(within);
    sorted =
        column < 0
            ? all
            : all.stream()
                .sorted(Comparator.comparing(row -> row.cells().get(index), order))
                .toList();
    refilter();
  }

  /** Keeps the rows that hold every word of the text, in any case and any column. */
  void filter(String text) {
    words = List.of(plain(text).strip().split("\\s+"));
    refilter();
  }

  private void refilter() {
    shown =
        String.join("", words).isEmpty() ? sorted : sorted.stream().filter(this::matches).toList();
  }

  private boolean matches(Table.Row row) {
    String text = plain(row.cells().stream().map(Cell::text).collect(Collectors.joining("\n")));
    return words.stream().allMatch(text::contains);
  }

  private static String plain(String text) {
    return text.toLowerCase(Locale.ROOT).replace('\u2212', '-');
  }

  private static int compare(Cell a, Cell b) {
    if (a.number().isEmpty() || b.number().isEmpty()) {
      return String.CASE_INSENSITIVE_ORDER.compare(a.text(), b.text());
    }
    Number x = a.number().get();
    Number y = b.number().get();
    int rough = Double.compare(x.doubleValue(), y.doubleValue());
    if (rough != 0) {
      return rough;
    }
    // Integers past 2^53 can differ though their doubles do not.
    return isFinite(x) && isFinite(y) ? exact(x).compareTo(exact(y)) : endless(x) - endless(y);
  }

  private static boolean isFinite(Number number) {
    return !(number instanceof Double real) || Double.isFinite(real);
  }

  private static int endless(Number number) {
    return isFinite(number) ? 0 : (int) Math.signum(number.doubleValue());
  }

  private static BigDecimal exact(Number number) {
    return number instanceof Double real ? new BigDecimal(real) : new BigDecimal(number.toString());
  }
}
