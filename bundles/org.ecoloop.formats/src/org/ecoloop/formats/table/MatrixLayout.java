package org.ecoloop.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoloop.formats.sheet.Sheet;

/**
 * Where a matrix lies in a table, below any title and above any footnote.
 *
 * @param sheet the table without those
 * @param top 1 if the first row names the columns, otherwise 0
 * @param left 1 if the first column names the rows, otherwise 0
 * @param shift 1 if the header lacks its corner cell, as R's write.table leaves it
 * @param skipped the text of the rows around the matrix
 * @param numbered the rows' names by the numbers before them, where those head the columns
 */
record MatrixLayout(
    Sheet sheet, int top, int left, int shift, List<String> skipped, Map<String, String> numbered) {

  static MatrixLayout of(Sheet whole) {
    int from = firstRow(whole);
    int to = whole.rows();
    Set<String> names = new HashSet<>();
    IntStream.range(0, whole.columns())
        .forEach(column -> names.add(Sheet.key(whole.text(from, column))));
    while (to > from + 2 && isFootnote(whole, to - 1, names)) {
      to--;
    }
    List<String> skipped =
        IntStream.concat(IntStream.range(0, from), IntStream.range(to, whole.rows()))
            .mapToObj(row -> String.join(" ", NameCells.cells(whole, row).toList()))
            .collect(Collectors.toCollection(ArrayList::new));
    Sheet part = whole.part(from, to);
    Map<String, String> numbered = numberedRows(part);
    if (!numbered.isEmpty()) {
      List<Integer> rest = IntStream.range(1, part.columns()).boxed().toList();
      return new MatrixLayout(part.withColumns(rest), 1, 1, 0, skipped, numbered);
    }
    Sheet sheet = withNamesFirst(part, skipped);
    boolean header = hasHeader(sheet);
    int top = header ? 1 : 0;
    long named =
        IntStream.range(top, sheet.rows()).filter(row -> NameCells.isName(sheet, row, 0)).count();
    boolean rowNames =
        sheet.columns() > 1 && 2 * named > sheet.rows() - top
            || header
                && (sheet.text(0, 0).isEmpty()
                    || sheet.columns() == sheet.rows() && areDistinct(sheet));
    boolean shifted =
        header
            && rowNames
            && !sheet.text(0, 0).isEmpty()
            && sheet.text(0, sheet.columns() - 1).isEmpty()
            && sheet.isShort(0);
    return new MatrixLayout(sheet, top, rowNames ? 1 : 0, shifted ? 1 : 0, skipped, Map.of());
  }

  /** Diet tables often number their rows, and head the columns with those numbers. */
  private static Map<String, String> numberedRows(Sheet sheet) {
    Map<String, String> names = new HashMap<>();
    for (int row = 1; row < sheet.rows() && NameCells.isName(sheet, row, 1); row++) {
      if (!sheet.text(row, 0).isEmpty()
          && names.put(sheet.text(row, 0), sheet.text(row, 1)) != null) {
        return Map.of();
      }
    }
    boolean numbered =
        sheet.columns() > 2
            && names.keySet().stream().allMatch(number -> number.matches("\\d++"))
            && IntStream.range(2, sheet.columns())
                .allMatch(column -> names.containsKey(sheet.text(0, column)));
    return numbered ? names : Map.of();
  }

  /** Whether the table could not as well be a list of links between numbered variables. */
  boolean isPlainlyMatrix() {
    return (rows() == columns() || left == 1 && corner().isEmpty()) && holdsValues();
  }

  /** Whether the cells are signs, numbers or ticks for the most part, or there are only names. */
  boolean holdsValues() {
    int balance = 0;
    for (int row = top; row < sheet.rows(); row++) {
      for (int column = left; column < sheet.columns(); column++) {
        String text = sheet.text(row, column);
        if (!text.isEmpty()) {
          balance += NameCells.isValue(sheet, row, column) ? 1 : -1;
        }
      }
    }
    return rows() > 0 && columns() > 0 && (balance > 0 || NameCells.namesRows(sheet, 0));
  }

  int rows() {
    return sheet.rows() - top;
  }

  int columns() {
    return sheet.columns() - left;
  }

  String corner() {
    return top == 1 && left == 1 && shift == 0 ? sheet.text(0, 0) : "";
  }

  /** Empty without a header. */
  String columnName(int column) {
    String name = top == 0 ? "" : sheet.text(0, left + column - shift);
    return numbered.getOrDefault(name, name);
  }

  String rowName(int row) {
    return left == 0 ? "" : sheet.text(top + row, 0);
  }

  /** Moves the column that names the rows to the front, and skips other columns of text. */
  private static Sheet withNamesFirst(Sheet sheet, List<String> skipped) {
    Set<String> header = NameCells.cells(sheet, 0).map(Sheet::key).collect(Collectors.toSet());
    List<Integer> text =
        IntStream.range(0, sheet.columns())
            .filter(column -> holdsText(sheet, column))
            .boxed()
            .toList();
    Optional<Integer> names =
        text.stream()
            .filter(column -> areMostlyAmong(keysBelow(sheet, column), header))
            .findFirst()
            .or(() -> text.stream().filter(column -> isCorner(sheet.text(0, column))).findFirst());
    if (names.isEmpty()) {
      return sheet;
    }
    Set<String> variables = keysBelow(sheet, names.get());
    List<Integer> chosen = new ArrayList<>(List.of(names.get()));
    for (int column = 0; column < sheet.columns(); column++) {
      if (column == names.get()) {
        continue;
      }
      if (text.contains(column) && !variables.contains(Sheet.key(sheet.text(0, column)))) {
        skipped.add("column " + sheet.text(0, column));
      } else {
        chosen.add(column);
      }
    }
    return sheet.withColumns(chosen);
  }

  /** The rows of a diet matrix have other names than its columns, so only its corner tells. */
  private static boolean isCorner(String text) {
    return text.isEmpty() || MatrixTable.saysFeeding(text);
  }

  /** A few misspelt names are left for the error that names them. */
  private static boolean areMostlyAmong(Set<String> names, Set<String> header) {
    return 10 * names.stream().filter(header::contains).count() >= 9L * names.size();
  }

  private static boolean holdsText(Sheet sheet, int column) {
    return IntStream.range(1, sheet.rows())
            .allMatch(row -> sheet.isBlank(row, column) || NameCells.isName(sheet, row, column))
        && IntStream.range(1, sheet.rows()).anyMatch(row -> !NameCells.isValue(sheet, row, column));
  }

  private static Set<String> keysBelow(Sheet sheet, int column) {
    return IntStream.range(1, sheet.rows())
        .mapToObj(row -> Sheet.key(sheet.text(row, column)))
        .collect(Collectors.toSet());
  }

  /** A title is text that fills less of its row than a header does, or stands above a header. */
  private static int firstRow(Sheet sheet) {
    int fullest = IntStream.range(0, sheet.rows()).map(sheet::filled).max().orElse(0);
    int row = 0;
    while (row < sheet.rows() - 2 && NameCells.names(sheet, row) > 0) {
      boolean sparse =
          sheet.filled(row) < Math.max(2, fullest - 1)
              && (sheet.filled(row) == 1
                  || sheet.isShort(row)
                  || NameCells.names(sheet, row) == sheet.filled(row));
      boolean aboveHeader =
          NameCells.names(sheet, row + 1) >= Math.max(2, fullest - 1)
              && NameCells.names(sheet, row + 1) == sheet.filled(row + 1)
              && (!NameCells.hasValues(sheet, row + 1) || NameCells.namesRows(sheet, row + 1));
      if (!sparse && !aboveHeader || isHeader(sheet, row)) {
        break;
      }
      row++;
    }
    return row;
  }

  /** A header may be sparse too: above one column of values, or beside two columns of names. */
  private static boolean isHeader(Sheet sheet, int row) {
    return sheet.columns() == 2 && sheet.text(row, 0).isEmpty() || NameCells.namesRows(sheet, row);
  }

  private static boolean isFootnote(Sheet sheet, int row, Set<String> names) {
    String first = NameCells.cells(sheet, row).findFirst().orElse("");
    return NameCells.names(sheet, row) == sheet.filled(row)
        && !NameCells.hasValues(sheet, row)
        && !names.contains(Sheet.key(first))
        && first.contains(" ");
  }

  /** Names beyond the corner, or the numbers that pandas and R put above unnamed columns. */
  private static boolean hasHeader(Sheet sheet) {
    int width = sheet.columns();
    long names =
        IntStream.range(1, width).filter(column -> NameCells.isName(sheet, 0, column)).count();
    if (width == 1) {
      return sheet.rows() == 2 && NameCells.isName(sheet, 0, 0);
    }
    if (names > 0 && 2 * names >= width - 1
        || sheet.rows() == 2 && sheet.isShort(0) && NameCells.isName(sheet, 0, 0)) {
      return true;
    }
    boolean counted =
        IntStream.range(0, width)
            .allMatch(column -> sheet.text(0, column).equals(Integer.toString(column)));
    boolean mirrored =
        sheet.rows() == width
            && (sheet.text(0, 0).isEmpty() && width > 2 || NameCells.isName(sheet, 0, 0))
            && areDistinct(sheet)
            && NameCells.cells(sheet, 0)
                .collect(Collectors.toSet())
                .containsAll(firstColumn(sheet));
    return counted && sheet.rows() == width + 1
        || mirrored && firstColumn(sheet).stream().noneMatch(name -> name.matches("[+?-].*"));
  }

  private static boolean areDistinct(Sheet sheet) {
    Set<String> names = firstColumn(sheet);
    return names.size() == sheet.rows() - 1 && !names.contains("") && !names.contains("-1");
  }

  private static Set<String> firstColumn(Sheet sheet) {
    return IntStream.range(1, sheet.rows())
        .mapToObj(row -> sheet.text(row, 0))
        .collect(Collectors.toSet());
  }
}
