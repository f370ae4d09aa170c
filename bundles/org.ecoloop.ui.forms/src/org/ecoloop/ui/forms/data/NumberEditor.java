package org.ecoloop.ui.forms.data;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.ecoloop.ui.forms.table.Form;
import org.ecoloop.ui.grid.Grid;
import org.ecoloop.ui.grid.PastedBlock;
import org.ecoloop.ui.widgets.Widgets;

/** Lets a user type over one cell of the series. */
final class NumberEditor {
  private final Grid grid;
  private Text field;
  private int row;
  private int column;

  private NumberEditor(Grid grid) {
    this.grid = grid;
  }

  static void attach(Form form, Grid grid) {
    NumberEditor editor = new NumberEditor(grid);
    grid.addListener(SWT.MouseDoubleClick, event -> editor.open(null));
    grid.addListener(SWT.KeyDown, editor::key);
    grid.getVerticalBar().addListener(SWT.Selection, event -> editor.close(true));
    form.commitWith(() -> editor.close(true));
  }

  private void key(Event event) {
    if (event.character == SWT.CR || event.keyCode == SWT.F2) {
      open(null);
    } else if (event.character == SWT.DEL && grid.row() >= 0) {
      store("", grid.row(), grid.column());
    } else if (event.character > ' ' && !Widgets.isCommand(event.stateMask)) {
      open(String.valueOf(event.character));
    }
  }

  /** Opens on what has been typed, or with null on the cell's text. */
  private void open(String typed) {
    close(true);
    row = grid.row();
    column = grid.column();
    if (row < 0) {
      return;
    }
    field = new Text(grid, SWT.RIGHT);
    field.setBounds(grid.boundsOf(row, column));
    field.setText(typed == null ? grid.content().cell(row, column).copied() : typed);
    field.setFocus();
    field.setSelection(typed == null ? 0 : typed.length(), field.getCharCount());
    field.addListener(
        SWT.FocusOut, event -> grid.getDisplay().asyncExec(() -> leave(event.widget)));
    field.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            close(event.detail == SWT.TRAVERSE_RETURN);
            grid.forceFocus();
          }
        });
  }

  private void leave(Widget left) {
    if (left == field) {
      close(true);
    }
  }

  private void close(boolean keep) {
    if (field != null && !field.isDisposed()) {
      String text = field.getText().strip();
      field.dispose();
      if (keep) {
        store(text, row, column);
      }
    }
  }

  private void store(String text, int atRow, int atColumn) {
    if (atRow < grid.content().rowCount()) {
      grid.content().paste(new PastedBlock(List.of(List.of(text))), atRow, atColumn);
    }
  }
}
