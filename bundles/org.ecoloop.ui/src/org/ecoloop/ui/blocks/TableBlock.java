package org.ecoloop.ui.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.ui.grid.Grid;
import org.ecoloop.ui.grid.GridCell;
import org.ecoloop.ui.grid.GridColumn;
import org.ecoloop.ui.grid.GridContent;
import org.ecoloop.ui.widgets.Debounce;
import org.ecoloop.ui.widgets.MenuItems;
import org.ecoloop.ui.widgets.Widgets;

/** A table that a click on a heading sorts. A long one has a box that filters it. */
public final class TableBlock implements GridContent {
  private static final int MOST_DIGITS = 20;
  private static final int MOST_CHARACTERS = 240;
  private static final int SAMPLED = 200;
  private static final int MOST_WHOLE = 12;
  private static final int LEAST_HEIGHT = 170;

  private final Table table;
  private final RowOrder order;
  private final List<GridColumn> columns;
  private final Grid grid;

  /** Adds it to a grid. A lone table may take all the height that is left. */
  public TableBlock(Composite parent, Table table, boolean lone, Consumer<Pick> picked) {
    this.table = table;
    order = new RowOrder(table.rows());
    BlockFrame frame = new BlockFrame(parent, table.title(), table.caption());
    boolean isLong = table.rows().size() > MOST_WHOLE;
    if (isLong) {
      addFilter(Widgets.grid(frame, 2));
    }
    columns =
        IntStream.range(0, table.columns().size())
            .mapToObj(i -> GridColumn.of(table.columns().get(i), isNumeric(i)))
            .toList();
    grid = new Grid(frame, this, MOST_WHOLE);
    grid.addListener(
        SWT.Selection,
        event -> picked.accept(grid.row() < 0 ? Pick.NONE : pick(order.rows().get(grid.row()))));
    MenuItems.popUp(grid, grid::clipboardItems);
    frame.hold(grid, lone && isLong ? LEAST_HEIGHT : SWT.DEFAULT, lone && isLong);
    frame.invite("row", table.rows().stream().limit(MOST_WHOLE).map(Table.Row::target).toList());
  }

  @Override
  public String title() {
    return table.title();
  }

  @Override
  public List<GridColumn> columns() {
    return columns;
  }

  @Override
  public int rowCount() {
    return order.rows().size();
  }

  @Override
  public GridCell cell(int row, int column) {
    Cell cell = order.rows().get(row).cells().get(column);
    return CellText.inGrid(cell, shown(cell));
  }

  @Override
  public int order(int column) {
    return column != order.column() ? 0 : order.isDescending() ? -1 : 1;
  }

  @Override
  public void sortBy(int column) {
    order.turn(column);
    reload();
  }

  private void reload() {
    grid.getVerticalBar().setSelection(0);
    grid.goTo(-1, 0);
    grid.reload();
  }

  private boolean isNumeric(int column) {
    return column > 0
        && 2
                * table.rows().stream()
                    .limit(SAMPLED)
                    .filter(row -> row.cells().get(column).number().isPresent())
                    .count()
            > Math.min(SAMPLED, rowCount());
  }

  private void addFilter(Composite row) {
    int rows = table.rows().size();
    Text filter = Widgets.wide(new Text(row, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL));
    filter.setMessage("Filter");
    Label count = Widgets.label(row, String.format(Locale.ROOT, "%,d rows", rows));
    Runnable apply =
        () -> {
          order.filter(filter.getText());
          int left = order.rows().size();
          count.setText(
              String.format(
                  Locale.ROOT, left == rows ? "%,d rows" : "%,d of %,d rows", left, rows));
          row.layout();
          reload();
        };
    Debounce soon = new Debounce(filter, 150, apply);
    filter.addModifyListener(event -> soon.request());
  }

  /** With those cells in full that the table rounds or cuts short. */
  private Pick pick(Table.Row row) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < table.columns().size(); i++) {
      Cell cell = row.cells().get(i);
      if (!CellText.full(cell).equals(shown(cell))) {
        lines.add(table.columns().get(i) + ": " + CellText.full(cell));
      }
    }
    return new Pick(String.join("\n", lines), row.target());
  }

  private static String shown(Cell cell) {
    String text = CellText.brief(cell, MOST_DIGITS);
    return text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + "\u2026" : text;
  }
}
