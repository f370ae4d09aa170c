package org.ecoloop.analysis.foodweb.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Target;

/** Collects a tidy table cell by cell. A missing number is an empty cell. */
final class TableBuilder {
  /** More would only show the integrator's error. */
  private static final MathContext DIGITS = new MathContext(7);

  private final String id;
  private final List<String> columns;
  private final List<Table.Row> rows = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();

  TableBuilder(String id, List<String> columns) {
    this.id = id;
    this.columns = columns;
  }

  TableBuilder number(double value) {
    return add(
        Double.isFinite(value)
            ? Cell.number(new BigDecimal(value).round(DIGITS).doubleValue())
            : Cell.text(""));
  }

  TableBuilder count(long value) {
    return add(Cell.integer(value));
  }

  TableBuilder text(String value) {
    return add(Cell.text(value));
  }

  private TableBuilder add(Cell cell) {
    cells.add(cell);
    if (cells.size() == columns.size()) {
      rows.add(new Table.Row(cells, Target.NONE));
      cells.clear();
    }
    return this;
  }

  Table table() {
    if (!cells.isEmpty()) {
      throw new IllegalStateException("The last row of " + id + " is not full");
    }
    return new Table(id, id, "", columns, rows);
  }
}
