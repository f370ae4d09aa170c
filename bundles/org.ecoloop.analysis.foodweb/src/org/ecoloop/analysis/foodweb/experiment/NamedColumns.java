package org.ecoloop.analysis.foodweb.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.ecoloop.analysis.report.Table;

/** A table read by the names of its columns. An empty cell is NaN. */
record NamedColumns(Table table) {
  int size() {
    return table.rows().size();
  }

  double[] numbers(String column) {
    int index = table.columns().indexOf(column);
    return table.rows().stream()
        .mapToDouble(row -> row.cells().get(index).number().orElse(Double.NaN).doubleValue())
        .toArray();
  }

  /** The rows whose value in a column passes a test. */
  NamedColumns where(String column, DoublePredicate test) {
    double[] values = numbers(column);
    List<Table.Row> rows =
        IntStream.range(0, size())
            .filter(row -> test.test(values[row]))
            .mapToObj(table.rows()::get)
            .toList();
    return new NamedColumns(new Table(table.id(), table.title(), "", table.columns(), rows));
  }

  /** A value from two columns, for each row. */
  double[] combine(String first, String second, DoubleBinaryOperator rule) {
    double[] left = numbers(first);
    double[] right = numbers(second);
    return IntStream.range(0, size())
        .mapToDouble(row -> rule.applyAsDouble(left[row], right[row]))
        .toArray();
  }

  long distinct(String column) {
    return Arrays.stream(numbers(column)).distinct().count();
  }

  double sum(String column) {
    return Arrays.stream(numbers(column)).sum();
  }
}
