package org.ecoloop.analysis.data;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoloop.analysis.InputTable;
import org.ecoloop.model.Names;

/** The row of a table that names its columns, and which column goes by which name. */
record HeaderRow(InputTable table, int row, int matches) {
  /** What a column of times is called, the likeliest first. */
  static final List<String> TIMES =
      List.of(
          "time", "t", "year", "years", "yr", "date", "day", "days", "week", "weeks", "month",
          "months", "age");

  private static final int MOST_TITLE_ROWS = 30;

  /** A heading is taken as it is; then without case and punctuation; then without its unit. */
  private static final List<UnaryOperator<String>> READINGS =
      List.of(Names::oneLine, HeaderRow::key, HeaderRow::bare);

  /** The row near the top that holds most of the names. */
  static HeaderRow of(InputTable table, Collection<String> names) {
    Set<String> wanted =
        Stream.concat(names.stream(), TIMES.stream())
            .map(HeaderRow::bare)
            .collect(Collectors.toSet());
    wanted.remove("");
    HeaderRow best = new HeaderRow(table, 0, 0);
    for (int row = 0; row < Math.min(table.rows(), MOST_TITLE_ROWS); row++) {
      Set<String> found = new HashSet<>();
      for (int column = 0; column < table.columns(); column++) {
        found.add(bare(table.text(row, column)));
      }
      found.retainAll(wanted);
      if (found.size() > best.matches) {
        best = new HeaderRow(table, row, found.size());
      }
    }
    return best;
  }

  String text(int column) {
    return Names.oneLine(table.text(row, column));
  }

  /** The column of each name that has one. A column that fits a name well fits no other loosely. */
  Map<String, Integer> columns(Collection<String> names) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    for (UnaryOperator<String> reading : READINGS) {
      Set<Integer> taken = Set.copyOf(columns.values());
      Map<String, List<Integer>> free =
          IntStream.range(0, table.columns())
              .filter(column -> !taken.contains(column))
              .boxed()
              .collect(Collectors.groupingBy(column -> reading.apply(text(column))));
      free.remove("");
      for (String name : names) {
        List<Integer> fitting = free.getOrDefault(reading.apply(name), List.of());
        if (!columns.containsKey(name) && !fitting.isEmpty()) {
          if (fitting.size() > 1) {
            throw table.fault(
                row,
                fitting.get(1),
                "two columns could be \"%s\". Rename one, or put repeated measurements in rows of their own."
                    .formatted(name));
          }
          columns.put(name, fitting.get(0));
        }
      }
    }
    return columns;
  }

  private static String key(String heading) {
    return Names.oneLine(heading).replaceAll("[^\\p{L}\\p{Nd}]++", "").toLowerCase(Locale.ROOT);
  }

  private static String bare(String heading) {
    return key(heading.replaceFirst("(?s)(?<=.)[(\\[\uFF08].*", ""));
  }
}
