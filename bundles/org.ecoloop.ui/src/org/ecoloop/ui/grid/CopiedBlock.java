package org.ecoloop.ui.grid;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoloop.model.Names;

/** Cells as tab-separated text: numbers in full, and text that is not taken for a formula. */
final class CopiedBlock {
  static final Pattern FORMULA = Pattern.compile("[=@].*|[+-].*[\\p{L}(].*");

  private CopiedBlock() {}

  /** Some rows, from one column to before another. */
  static String cells(GridContent content, IntStream rows, int from, int to) {
    return rows.mapToObj(row -> line(fields(content, row, from, to))).collect(Collectors.joining());
  }

  /** Whole rows under the headings, and after their names if they have any. */
  static String headed(GridContent content, IntStream rows) {
    int count = content.columns().size();
    return (content.isMatrix() ? "\t" : "")
        + line(content.columns().stream().map(column -> field(column.title())))
        + rows.mapToObj(
                row ->
                    (content.isMatrix() ? field(content.rowNames().get(row)) + "\t" : "")
                        + line(fields(content, row, 0, count)))
            .collect(Collectors.joining());
  }

  static String field(String value) {
    String text = Names.oneLine(value);
    if (FORMULA.matcher(text).matches()) {
      return "'" + text;
    }
    return text.startsWith("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private static Stream<String> fields(GridContent content, int row, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(column -> content.cell(row, column))
        .map(cell -> cell.kind() == GridCell.Kind.NUMBER ? cell.copied() : field(cell.copied()));
  }

  private static String line(Stream<String> fields) {
    return fields.collect(Collectors.joining("\t", "", "\n"));
  }
}
