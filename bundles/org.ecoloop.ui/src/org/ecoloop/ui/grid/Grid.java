package org.ecoloop.ui.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.ecoloop.ui.widgets.MenuItems;
import org.ecoloop.ui.widgets.Widgets;

/**
 * A table or matrix, for results and for editing. It wraps text and keeps row names in sight, which
 * the platform's table cannot, and measures only the rows in sight. It sends {@code SWT.Selection}
 * when the user moves the cursor. The workbench's Edit commands find {@link #copy}, {@link #paste}
 * and {@link #selectAll} by their names.
 */
public final class Grid extends Canvas {
  private static final int DRAG_PIXELS = 6;

  private final GridContent content;
  private final GridViewport viewport;
  private final GridSelection selection = new GridSelection();
  private final int wantedRows;
  private Point pressedAt;
  private boolean pressedCell;

  /** Makes a grid that asks for the height of its first {@code wantedRows} rows. */
  public Grid(Composite parent, GridContent content, int wantedRows) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
    this.content = content;
    this.wantedRows = wantedRows;
    viewport = new GridViewport(this, content);
    Widgets.describe(this, this::spoken, ACC.ROLE_TABLE);
    addListener(SWT.Paint, event -> viewport.paint(event.gc, selection));
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, this::point);
    addListener(SWT.MouseUp, event -> pressedAt = null);
    addListener(SWT.MenuDetect, this::beforeMenu);
    addListener(SWT.KeyDown, this::key);
    addListener(
        SWT.Traverse,
        event -> event.doit = event.keyCode == SWT.TAB || event.detail == SWT.TRAVERSE_MNEMONIC);
  }

  public GridContent content() {
    return content;
  }

  /** Call it after the content has changed. The cursor stays where it can. */
  public void reload() {
    selection.confine(content.rowCount(), content.columns().size());
    viewport.measure();
  }

  /** Shrinks a matrix to colours, so that all of it is in sight. */
  public void setOverview(boolean on) {
    viewport.setOverview(on);
    show(row(), column());
  }

  /** The cursor's row, or -1 if nothing is chosen. */
  public int row() {
    return selection.row();
  }

  public int column() {
    return selection.column();
  }

  public IntStream selectedRows() {
    return selection.rows();
  }

  /** Puts the cursor on a cell and scrolls to it, without an event. Row -1 chooses nothing. */
  public void show(int row, int column) {
    selection.move(row, column, false);
    reveal();
  }

  /** Moves the cursor as the user would. */
  public void goTo(int row, int column) {
    move(row, column, false);
  }

  public Rectangle boundsOf(int row, int column) {
    return viewport.bounds(row, column);
  }

  /** Whether the mouse was last pressed on the cursor's cell, and has selected no other. */
  public boolean isCellClicked() {
    return pressedCell && row() >= 0 && !selection.isSeveral();
  }

  /** The height that shows so many rows at the present width. */
  public int heightOf(int rows) {
    return viewport.heightOf(rows, getSize().x);
  }

  public void selectAll() {
    if (content.rowCount() > 0 && !content.columns().isEmpty()) {
      selection.move(content.rowCount() - 1, content.columns().size() - 1, false);
      move(0, 0, true);
    }
  }

  /** Copies the selected block. Of a result, one cell stands for all of it. */
  public void copy() {
    if (row() < 0 || !content.isEditable() && !selection.isSeveral()) {
      copyAll();
    } else {
      Rectangle block = selection.block();
      Widgets.copy(CopiedBlock.cells(content, selectedRows(), block.x, block.x + block.width));
    }
  }

  /** Pastes the clipboard from the first selected cell on. */
  public void paste() {
    paste(Widgets.paste());
  }

  /** Pastes tab-separated text from the first selected cell on. */
  public void paste(String text) {
    if (content.isEditable() && !text.isEmpty()) {
      content.paste(PastedBlock.parse(text), selection.block().y, selection.block().x);
    }
  }

  /** The items of a context menu that copy and paste. */
  public List<IContributionItem> clipboardItems() {
    List<IContributionItem> items = new ArrayList<>();
    if (content.isEditable() || selection.isSeveral()) {
      items.add(MenuItems.push("Copy", this::copy));
    } else if (row() >= 0 && content.isMatrix()) {
      items.add(
          MenuItems.push(
              "Copy Cell",
              () ->
                  Widgets.copy(
                      CopiedBlock.cells(content, selectedRows(), column(), column() + 1).strip())));
    } else if (row() >= 0) {
      items.add(
          MenuItems.push(
              "Copy Row", () -> Widgets.copy(CopiedBlock.headed(content, selectedRows()))));
    }
    items.add(MenuItems.push(content.isMatrix() ? "Copy Matrix" : "Copy Table", this::copyAll));
    if (content.isEditable()) {
      items.add(MenuItems.push("Paste", this::paste));
    }
    return items;
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    // A layout takes the trim off its hint, and expects it back.
    int width = Math.max(0, widthHint) + computeTrim(0, 0, 0, 0).width;
    return new Point(
        width, heightHint == SWT.DEFAULT ? viewport.heightOf(wantedRows, width) : heightHint);
  }

  private void copyAll() {
    Widgets.copy(CopiedBlock.headed(content, IntStream.range(0, content.rowCount())));
  }

  private String spoken() {
    if (row() < 0) {
      return content.title();
    }
    IntStream read =
        content.isMatrix() ? IntStream.of(column()) : IntStream.range(0, content.columns().size());
    return content.title()
        + ". "
        + content.place(row(), column())
        + ": "
        + read.mapToObj(column -> content.cell(row(), column).text())
            .collect(Collectors.joining(", "));
  }

  private void press(Event event) {
    forceFocus();
    pressedCell = false;
    if (event.button != 1) {
      return;
    }
    int row = viewport.rowAt(event.y);
    int column = viewport.columnAt(event.x);
    if (row < 0 && column >= 0 && column < content.columns().size()) {
      content.sortBy(column);
    } else if (row < 0 || row >= content.rowCount()) {
      move(-1, 0, false);
    } else if ((event.stateMask & SWT.MOD1) != 0 && content.isEditable() && !content.isMatrix()) {
      selection.add(row, confined(column));
      moved();
    } else {
      pressedAt = toDisplay(event.x, event.y);
      pressedCell = column >= 0 && column < content.columns().size();
      move(row, column, (event.stateMask & SWT.SHIFT) != 0);
    }
  }

  private void beforeMenu(Event event) {
    Point at = toControl(event.x, event.y);
    int row = viewport.rowAt(at.y);
    int column = viewport.columnAt(at.x);
    if (event.detail != SWT.MENU_KEYBOARD
        && row >= 0
        && row < content.rowCount()
        && !selection.block().contains(column, row)) {
      move(row, column, false);
    }
  }

  private void point(Event event) {
    int row = viewport.rowAt(event.y);
    int column = viewport.columnAt(event.x);
    // On the screen, since the press may have changed the layout under a mouse that is at rest.
    Point now = toDisplay(event.x, event.y);
    if (pressedAt != null
        && (event.stateMask & SWT.BUTTON1) != 0
        && Math.hypot(now.x - pressedAt.x, now.y - pressedAt.y) > DRAG_PIXELS) {
      move(row < 0 ? Math.max(0, row() - 1) : row, column, true);
    }
    String tip = Widgets.literal(tip(row, column));
    if (!tip.equals(getToolTipText())) {
      setToolTipText(tip);
    }
  }

  private String tip(int row, int column) {
    if (row >= content.rowCount() || column >= content.columns().size() || row < 0 && column < 0) {
      return "";
    }
    if (row < 0) {
      GridColumn heading = content.columns().get(column);
      return content.isMatrix() ? heading.title() : heading.help();
    }
    if (column < 0) {
      return content.isMatrix() ? content.rowNames().get(row) : "";
    }
    return content.tip(row, column);
  }

  private void key(Event event) {
    int page = getVerticalBar().getThumb();
    int far = content.rowCount() + content.columns().size();
    boolean matrix = content.isMatrix();
    Point step =
        switch (event.keyCode) {
          case SWT.ARROW_LEFT -> new Point(-1, 0);
          case SWT.ARROW_RIGHT -> new Point(1, 0);
          case SWT.ARROW_UP -> new Point(0, -1);
          case SWT.ARROW_DOWN -> new Point(0, 1);
          case SWT.PAGE_UP -> new Point(0, -page);
          case SWT.PAGE_DOWN -> new Point(0, page);
          case SWT.HOME -> matrix ? new Point(-far, 0) : new Point(0, -far);
          case SWT.END -> matrix ? new Point(far, 0) : new Point(0, far);
          default -> null;
        };
    if (event.keyCode == SWT.ESC) {
      move(-1, 0, false);
    } else if (step != null) {
      event.doit = false;
      move(
          Math.max(0, row() + step.y),
          row() < 0 ? 0 : column() + step.x,
          (event.stateMask & SWT.SHIFT) != 0);
    }
  }

  private void move(int row, int column, boolean extending) {
    int last = content.columns().isEmpty() ? -1 : content.rowCount() - 1;
    selection.move(Math.min(row, last), confined(column), extending);
    moved();
  }

  private int confined(int column) {
    return Math.max(0, Math.min(content.columns().size() - 1, column));
  }

  private void moved() {
    notifyListeners(SWT.Selection, new Event());
    reveal();
  }

  private void reveal() {
    if (row() >= 0) {
      viewport.reveal(row(), column());
    }
    redraw();
  }
}
