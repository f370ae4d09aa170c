package org.ecoloop.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoloop.formats.sheet.Sheet;
import org.ecoloop.formats.sketch.Sketch;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.model.Names;

/**
 * The variables of a matrix, in the order of its rows.
 *
 * @param rowOf for each variable, its row; -1 if it has none
 * @param columnOf for each variable, its column; -1 if it has none
 */
record MatrixNames(List<String> labels, int[] rowOf, int[] columnOf) {
  private static final Pattern NUMBERED = Pattern.compile("(?i)[VX]?\\d{1,9}");
  private static final Pattern SUM = Pattern.compile("(?i)(grand )?totals?|sum");
  private static final Pattern NO_SPECIES = Pattern.compile("(grand)?totals?|1?sum|imports?");

  private MatrixNames(List<String> labels, int[] columnOf) {
    this(labels, IntStream.range(0, labels.size()).toArray(), columnOf);
  }

  /** The variables of a matrix of who eats whom, which need not have both a row and a column. */
  static MatrixNames ofDiets(MatrixLayout layout, Sketch sketch) {
    List<String> rows = rows(layout);
    List<String> columns = columns(layout);
    if (layout.left() == 0 || layout.top() == 0 || isNumbering(rows) || isNumbering(columns)) {
      return of(layout);
    }
    int[] matched = match(rows, columns);
    Set<Integer> free = unmatched(columns, matched);
    List<int[]> places = new ArrayList<>();
    IntStream.range(0, rows.size()).forEach(row -> places.add(new int[] {row, matched[row]}));
    free.forEach(column -> places.add(new int[] {-1, column}));
    Function<int[], String> label =
        place -> place[0] < 0 ? columns.get(place[1]) : rows.get(place[0]);
    Map<Boolean, List<int[]>> bySort =
        places.stream()
            .collect(
                Collectors.partitioningBy(
                    place -> NO_SPECIES.matcher(Sheet.key(label.apply(place))).matches()));
    bySort
        .get(true)
        .forEach(
            place ->
                sketch.notice(
                    "%s is no species and was skipped.", Lines.quoted(label.apply(place))));
    List<int[]> species = bySort.get(false);
    return new MatrixNames(
        species.stream().map(label).toList(),
        species.stream().mapToInt(place -> place[0]).toArray(),
        species.stream().mapToInt(place -> place[1]).toArray());
  }

  /** The variables of a square matrix. */
  static MatrixNames of(MatrixLayout layout) {
    List<String> rows = rows(layout);
    List<String> columns = columns(layout);
    for (String last : List.of(rows.get(rows.size() - 1), columns.get(columns.size() - 1))) {
      if (SUM.matcher(last).matches()) {
        boolean row = rows.contains(last);
        throw layout
            .sheet()
            .fault(
                row ? layout.sheet().rows() - 1 : 0,
                row ? 0 : layout.sheet().columns() - 1,
                "the %s %s looks like a sum and not a variable. Remove or rename it."
                    .formatted(row ? "row" : "column", Lines.quoted(last)));
      }
    }
    boolean rowsNamed = layout.left() == 1 && !isNumbering(rows);
    boolean columnsNamed = layout.top() == 1 && !isNumbering(columns);
    if (rowsNamed && columnsNamed
        || Set.copyOf(rows).equals(Set.copyOf(columns)) && layout.top() == 1) {
      return new MatrixNames(rows, matchAll(layout, rows, columns));
    }
    if (rows.size() != columns.size()) {
      throw layout
          .sheet()
          .fault(
              layout.sheet().rows() - 1,
              0,
              "a matrix must be square, but this has %s rows and %s columns of values. An edge list needs columns called From and To."
                  .formatted(rows.size(), columns.size()));
    }
    List<String> numbered = IntStream.rangeClosed(1, rows.size()).mapToObj(i -> "V" + i).toList();
    return new MatrixNames(
        rowsNamed ? rows : layout.top() == 1 ? columns : numbered,
        IntStream.range(0, rows.size()).toArray());
  }

  private static List<String> rows(MatrixLayout layout) {
    List<String> rows =
        IntStream.range(0, layout.rows()).mapToObj(layout::rowName).map(Names::oneLine).toList();
    if (layout.left() == 1) {
      checkNames(layout.sheet(), rows, row -> new int[] {layout.top() + row, 0}, "row");
    }
    return rows;
  }

  private static List<String> columns(MatrixLayout layout) {
    List<String> columns =
        IntStream.range(0, layout.columns())
            .mapToObj(layout::columnName)
            .map(Names::oneLine)
            .toList();
    if (layout.top() == 1) {
      checkNames(
          layout.sheet(),
          columns,
          column -> new int[] {0, layout.left() + column - layout.shift()},
          "column");
    }
    return columns;
  }

  private static Set<Integer> unmatched(List<String> columns, int[] columnOf) {
    Set<Integer> free =
        IntStream.range(0, columns.size()).boxed().collect(Collectors.toCollection(TreeSet::new));
    Arrays.stream(columnOf).forEach(free::remove);
    return free;
  }

  private static void checkNames(
      Sheet sheet, List<String> names, IntFunction<int[]> cell, String what) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      String fault = null;
      if (name.isEmpty()) {
        fault = "this " + what + " has values but no name. Name it, or remove it.";
      } else if (!seen.add(name)) {
        fault = "two " + what + "s are called " + Lines.quoted(name) + ". Rename one.";
      }
      sheet.check(cell.apply(i)[0], cell.apply(i)[1]);
      if (fault != null) {
        throw sheet.fault(cell.apply(i)[0], cell.apply(i)[1], fault);
      }
    }
  }

  /** Whether the names only count up, as 1, 2, 3 or V1, V2, V3 do. */
  private static boolean isNumbering(List<String> names) {
    if (!names.stream().allMatch(name -> NUMBERED.matcher(name).matches())) {
      return false;
    }
    int[] numbers =
        names.stream().mapToInt(name -> Integer.parseInt(name.replaceAll("\\D", ""))).toArray();
    return IntStream.range(0, numbers.length)
        .allMatch(i -> numbers[0] <= 1 && numbers[i] == numbers[0] + i);
  }

  /** Exact names first; then without case and punctuation, and without the X that R puts first. */
  private static int[] match(List<String> rows, List<String> columns) {
    int[] columnOf = new int[rows.size()];
    Arrays.fill(columnOf, -1);
    Set<Integer> free = unmatched(columns, columnOf);
    List<UnaryOperator<String>> spellings =
        List.of(
            name -> name,
            name -> name.toLowerCase(Locale.ROOT),
            Sheet::key,
            name -> Sheet.key(name).replaceFirst("^x", ""));
    for (UnaryOperator<String> spelling : spellings) {
      Map<String, List<Integer>> byName =
          free.stream()
              .collect(Collectors.groupingBy(column -> spelling.apply(columns.get(column))));
      for (int row = 0; row < rows.size(); row++) {
        List<Integer> found = byName.getOrDefault(spelling.apply(rows.get(row)), List.of());
        if (columnOf[row] < 0 && found.size() == 1 && free.remove(found.get(0))) {
          columnOf[row] = found.get(0);
        }
      }
    }
    return columnOf;
  }

  private static int[] matchAll(MatrixLayout layout, List<String> rows, List<String> columns) {
    int[] columnOf = match(rows, columns);
    Set<Integer> free = unmatched(columns, columnOf);
    for (int row = 0; row < rows.size(); row++) {
      if (columnOf[row] < 0) {
        String spare =
            free.isEmpty()
                ? ""
                : " Columns without a row: "
                    + Names.listed(free.stream().map(columns::get).map(Lines::quoted).toList())
                    + ".";
        throw layout
            .sheet()
            .fault(
                layout.top() + row,
                0,
                "the row %s has no column of that name.%s A matrix needs the same names on both sides, unless it says who eats whom (--feeding); an edge list needs columns called From and To."
                    .formatted(Lines.quoted(rows.get(row)), spare));
      }
    }
    for (int column : free) {
      throw layout
          .sheet()
          .fault(
              0,
              layout.left() + column - layout.shift(),
              "the column "
                  + Lines.quoted(columns.get(column))
                  + " has no row of that name; the file may be cut off. If the matrix says who eats whom, read it as feeding links (--feeding).");
    }
    return columnOf;
  }
}
