package org.ecoloop.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.ecoloop.ui.grid.Grid;
import org.ecoloop.ui.grid.GridCell;
import org.ecoloop.ui.grid.GridColumn;
import org.ecoloop.ui.grid.GridContent;
import org.junit.jupiter.api.Test;

class GridTest {
  /** Some of these widths need the lower bar only because the side bar takes room. */
  @Test
  void everyCellCanBeScrolledToAtAnyWidth() {
    Shell shell = new Shell(Ui.window(), SWT.SHELL_TRIM);
    Grid grid = new Grid(shell, new Names(List.of("a", "b", "c", "d", "e", "f", "g", "h")), 0);
    shell.setSize(600, 300);
    shell.open();
    try {
      for (int width = 150; width < 500; width += 5) {
        grid.setSize(width, 120);
        grid.show(7, 7);
        Rectangle cell = grid.boundsOf(7, 7);
        assertTrue(
            cell.x >= 0 && cell.x + cell.width <= width && cell.y + cell.height <= 120,
            width + ": " + cell);
      }
    } finally {
      shell.dispose();
    }
  }

  private record Names(List<String> rowNames) implements GridContent {
    @Override
    public String title() {
      return "Names";
    }

    @Override
    public List<GridColumn> columns() {
      return rowNames.stream().map(name -> GridColumn.of(name, false)).toList();
    }

    @Override
    public int rowCount() {
      return rowNames.size();
    }

    @Override
    public GridCell cell(int row, int column) {
      String text = rowNames.get(row) + rowNames.get(column);
      return GridCell.of(text, text, GridCell.Kind.TEXT);
    }
  }
}
