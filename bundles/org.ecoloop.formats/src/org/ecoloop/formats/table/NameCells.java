package org.ecoloop.formats.table;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoloop.formats.sheet.Sheet;
import org.ecoloop.formats.sketch.Signs;
import org.ecoloop.formats.text.Numerals;

/** Tells the cells of a table that hold names from those that hold values. */
final class NameCells {
  private static final int MOST_NAME_COLUMNS = 3;

  private NameCells() {}

  /** Whether a cell is text that cannot be a value of the matrix. */
  static boolean isName(Sheet sheet, int row, int column) {
    String text = sheet.text(row, column);
    return !text.equals("0")
        && !sheet.isBlank(row, column)
        && !Numerals.isNumeral(text)
        && !sheet.isFlawed(row, column)
        && Signs.parseUnmistakable(text)
            .filter(sign -> text.length() > 3 || !text.matches("\\p{L}++"))
            .isEmpty();
  }

  /** Whether a cell could be a value, though it may also be a name, as N or 50% may. */
  static boolean isValue(Sheet sheet, int row, int column) {
    String text = sheet.text(row, column);
    return !isName(sheet, row, column) || MatrixCells.isTick(text) || Signs.parse(text).isPresent();
  }

  /** Whether a row has cells after its first, and all could be values. */
  static boolean hasValues(Sheet sheet, int row) {
    return IntStream.range(1, sheet.columns()).allMatch(column -> isValue(sheet, row, column))
        && IntStream.range(1, sheet.columns())
            .anyMatch(column -> !sheet.text(row, column).isEmpty());
  }

  /** Whether this row heads columns with most of the names that an early column has below it. */
  static boolean namesRows(Sheet sheet, int header) {
    Set<String> above = cells(sheet, header).map(Sheet::key).collect(Collectors.toSet());
    int count = sheet.rows() - header - 1;
    if (count == 1) {
      return sheet.columns() == 2
          && isName(sheet, header, 1)
          && sheet.text(header, 1).equalsIgnoreCase(sheet.text(header + 1, 0))
          && isValue(sheet, header + 1, 1);
    }
    for (int column = 0;
        column < Math.min(MOST_NAME_COLUMNS, sheet.columns()) && count <= 4 * above.size();
        column++) {
      Set<String> found = new HashSet<>();
      for (int row = header + 1; row < sheet.rows(); row++) {
        if (isName(sheet, row, column)) {
          found.add(Sheet.key(sheet.text(row, column)));
        }
      }
      found.retainAll(above);
      if (2 * found.size() > count
          && 2 * found.size() >= above.size() - 1
          && !hasSecondNames(sheet, header, column)) {
        return true;
      }
    }
    return false;
  }

  /** In a short list without a header, the first row's names recur too, but in two columns. */
  private static boolean hasSecondNames(Sheet sheet, int header, int first) {
    return IntStream.range(0, Math.min(MOST_NAME_COLUMNS, sheet.columns()))
        .filter(column -> column != first)
        .anyMatch(
            column ->
                !sheet.text(header, column).isEmpty()
                    && !sheet.text(header, first).isEmpty()
                    && IntStream.range(header + 1, sheet.rows())
                        .allMatch(row -> !isValue(sheet, row, column))
                    && (sheet.columns() == 2 || names(sheet, header) < sheet.filled(header)));
  }

  static int names(Sheet sheet, int row) {
    return (int)
        IntStream.range(0, sheet.columns()).filter(column -> isName(sheet, row, column)).count();
  }

  static Stream<String> cells(Sheet sheet, int row) {
    return IntStream.range(0, sheet.columns())
        .mapToObj(column -> sheet.text(row, column))
        .filter(text -> !text.isEmpty());
  }
}
