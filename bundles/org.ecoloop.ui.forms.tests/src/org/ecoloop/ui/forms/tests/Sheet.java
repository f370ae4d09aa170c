package org.ecoloop.ui.forms.tests;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.ecoloop.ui.grid.Grid;
import org.ecoloop.ui.grid.GridCell;
import org.ecoloop.ui.grid.GridColumn;

/** One table of a form, worked with the keyboard. */
record Sheet(Desk desk, String title) {

  Grid table() {
    return desk.find(Grid.class, grid -> title.equals(grid.content().title()));
  }

  /** A number that is derived reads like one that is typed. */
  String text(int row, String column) {
    GridCell cell = table().content().cell(row, index(column));
    return cell.kind() == GridCell.Kind.NUMBER ? cell.text() : cell.copied();
  }

  /** Clicks a button beside the title. */
  void click(String label) {
    Desk.click(table().getParent(), label);
  }

  /** Clicks Add, which is there even while an empty table is not. */
  void add() {
    Desk.click(desk.find(Label.class, label -> label.getText().equals(title)).getParent(), "Add");
  }

  void goTo(int row, String column) {
    table().goTo(row, index(column));
    Desk.settle();
  }

  /** Presses Enter on a cell, which opens its editor or ticks it. */
  void open(int row, String column) {
    goTo(row, column);
    Desk.send(table(), SWT.KeyDown, key(SWT.CR));
  }

  void set(int row, String column, String text) {
    open(row, column);
    enter(text);
  }

  /** Types over the text of the open editor. */
  void type(String text) {
    editor().selectAll();
    press(SWT.BS);
    text.chars().forEach(this::press);
  }

  void enter(String text) {
    type(text);
    press(SWT.CR);
  }

  void press(int code) {
    Desk.send(editor(), SWT.KeyDown, key(code));
  }

  void tab() {
    Event event = new Event();
    event.detail = SWT.TRAVERSE_TAB_NEXT;
    Desk.send(editor(), SWT.Traverse, event);
  }

  StyledText editor() {
    return desk.find(StyledText.class, StyledText::getEditable);
  }

  List<String> underlined() {
    return Stream.of(editor().getStyleRanges())
        .filter(range -> range.underline)
        .map(range -> editor().getTextRange(range.start, range.length))
        .toList();
  }

  private int index(String column) {
    return table().content().columns().stream().map(GridColumn::title).toList().indexOf(column);
  }

  private static Event key(int code) {
    Event event = new Event();
    event.keyCode = code;
    event.character = (code & SWT.KEYCODE_BIT) == 0 ? (char) code : 0;
    return event;
  }
}
