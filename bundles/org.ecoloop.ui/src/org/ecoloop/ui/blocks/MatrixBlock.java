package org.ecoloop.ui.blocks;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Matrix;
import org.ecoloop.ui.grid.Grid;
import org.ecoloop.ui.grid.GridCell;
import org.ecoloop.ui.grid.GridColumn;
import org.ecoloop.ui.grid.GridContent;
import org.ecoloop.ui.widgets.MenuItems;

/** A matrix or heat map. A large one can be shrunk to fit, with colours in place of numbers. */
record MatrixBlock(Matrix matrix, List<GridColumn> columns) implements GridContent {
  private static final int MOST_WHOLE = 14;
  private static final int LEAST_IN_SIGHT = 7;
  private static final int MOST_CHARACTERS = 13;

  static void create(Composite parent, Matrix matrix, boolean lone, Consumer<Pick> picked) {
    BlockFrame frame = new BlockFrame(parent, matrix.title(), matrix.caption());
    MatrixBlock block =
        new MatrixBlock(
            matrix, matrix.columns().stream().map(name -> GridColumn.of(name, true)).toList());
    Grid grid = new Grid(frame, block, MOST_WHOLE);
    grid.addListener(SWT.Selection, event -> picked.accept(block.pick(grid.row(), grid.column())));
    MenuItems.popUp(grid, grid::clipboardItems);
    int rows = matrix.rows().size();
    if (Math.max(rows, matrix.columns().size()) > MOST_WHOLE) {
      Button overview = new Button(frame.beside(), SWT.CHECK);
      overview.setText("Overview");
      overview.setToolTipText("Fit the whole matrix: blue is positive and orange negative");
      overview.addListener(SWT.Selection, event -> grid.setOverview(overview.getSelection()));
    }
    boolean growing = lone && rows > MOST_WHOLE;
    frame.hold(grid, growing ? grid.heightOf(LEAST_IN_SIGHT) : SWT.DEFAULT, growing);
    if (rows > 1 && !matrix.columns().isEmpty()) {
      frame.invite("cell", List.of(matrix.targets().at(1, 0)));
    }
  }

  @Override
  public String title() {
    return matrix.title();
  }

  @Override
  public int rowCount() {
    return matrix.rows().size();
  }

  @Override
  public List<String> rowNames() {
    return matrix.rows();
  }

  @Override
  public GridCell cell(int row, int column) {
    Cell cell = matrix.cells().at(row, column);
    return CellText.inGrid(cell, CellText.brief(cell, MOST_CHARACTERS));
  }

  /** In a small matrix it would only hide the cells. */
  @Override
  public String tip(int row, int column) {
    return Math.max(rowCount(), columns.size()) > MOST_WHOLE
        ? GridContent.super.tip(row, column)
        : "";
  }

  private Pick pick(int row, int column) {
    return row < 0
        ? Pick.NONE
        : new Pick(
            place(row, column) + ": " + CellText.full(matrix.cells().at(row, column)),
            matrix.targets().at(row, column));
  }
}
