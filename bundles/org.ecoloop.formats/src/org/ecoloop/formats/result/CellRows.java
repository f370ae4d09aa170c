package org.ecoloop.formats.result;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Matrix;
import org.ecoloop.analysis.report.Table;

/** A table or a matrix as rows of cells. The first column of a matrix holds its rows' names. */
record CellRows(
    String id,
    String title,
    String caption,
    boolean matrix,
    List<String> columns,
    int rows,
    Matrix.Grid<Cell> cells) {

  static CellRows of(Table table) {
    return new CellRows(
        table.id(),
        table.title(),
        table.caption(),
        false,
        table.columns(),
        table.rows().size(),
        (row, column) -> table.rows().get(row).cells().get(column));
  }

  static CellRows of(Matrix matrix) {
    return new CellRows(
        matrix.id(),
        matrix.title(),
        matrix.caption(),
        true,
        Stream.concat(Stream.of(""), matrix.columns().stream()).toList(),
        matrix.rows().size(),
        (row, column) ->
            column == 0 ? Cell.text(matrix.rows().get(row)) : matrix.cells().at(row, column - 1));
  }

  /** The first rows and columns, for formats that people read. */
  CellRows upTo(int mostRows, int mostColumns) {
    List<String> first = columns.subList(0, Math.min(columns.size(), mostColumns));
    return new CellRows(id, title, caption, matrix, first, Math.min(rows, mostRows), cells);
  }

  /** Says how much of this grid a part shows; empty if it shows all. */
  String leftOutOf(CellRows part) {
    if (part.rows == rows && part.columns.size() == columns.size()) {
      return "";
    }
    String across =
        part.columns.size() == columns.size()
            ? ""
            : " and %s of %s columns".formatted(part.columns.size() - 1, columns.size() - 1);
    return "These are the first %s of %s rows%s. The CSV export has all (--format csv --table %s)."
        .formatted(part.rows, rows, across, id);
  }

  /** Whether a column holds numbers, and so lines up on the right. */
  boolean isNumeric(int column) {
    return matrix
        ? column > 0
        : IntStream.range(0, rows).anyMatch(row -> cells.at(row, column).number().isPresent());
  }

  /** Whether the columns of a matrix are its rows again, so that one numbering serves both. */
  boolean isSquare() {
    return matrix
        && columns.size() == rows + 1
        && IntStream.range(0, rows)
            .allMatch(row -> cells.at(row, 0).text().equals(columns.get(row + 1)));
  }
}
