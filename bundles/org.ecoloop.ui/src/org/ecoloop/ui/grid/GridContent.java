package org.ecoloop.ui.grid;

import java.util.List;

/** What a {@link Grid} shows. Call {@link Grid#reload} when it changes. */
public interface GridContent {
  /** What screen readers call the grid. */
  String title();

  List<GridColumn> columns();

  int rowCount();

  /** Asked only for cells in sight and for a sample, so there may be millions. */
  GridCell cell(int row, int column);

  /** A matrix names its rows, and its cells are all of one size; a table gives none, and wraps. */
  default List<String> rowNames() {
    return List.of();
  }

  default boolean isMatrix() {
    return !rowNames().isEmpty();
  }

  /** A few words for the corner of a matrix, on what its rows and columns are. */
  default String corner() {
    return "";
  }

  /** Where a cell is, for messages. */
  default String place(int row, int column) {
    return "Row %s, column %s"
        .formatted(isMatrix() ? rowNames().get(row) : row + 1, columns().get(column).title());
  }

  /** What to say when the mouse rests on a cell. */
  default String tip(int row, int column) {
    return isMatrix() ? place(row, column) + ": " + cell(row, column).text() : "";
  }

  /** 1 if the rows ascend by this column, -1 if they descend, and otherwise 0. */
  default int order(int column) {
    return 0;
  }

  /** Answers a click on a heading. */
  default void sortBy(int column) {}

  default boolean isEditable() {
    return false;
  }

  /**
   * Stores a block from the cursor on, as one undoable step, or says why not and stores nothing.
   * Without a cursor the row is -1.
   */
  default void paste(PastedBlock block, int row, int column) {}
}
