package org.ecoloop.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ecoloop.formats.sheet.Sheet;
import org.ecoloop.formats.sketch.Influence;
import org.ecoloop.formats.sketch.Signs;
import org.ecoloop.formats.sketch.Sketch;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Numerals;
import org.ecoloop.model.Sign;

/** Reads the cells of a matrix as signs or weights. */
final class MatrixCells {
  private static final Set<String> EATEN = Set.of("x", "true", "yes", "y", "\u2713");
  private static final Set<String> NOT_EATEN = Set.of("-", ".", "false", "no", "n");

  /** A link, by the numbers of the variables that its row and its column name. */
  record Entry(int row, int column, Influence influence) {}

  private final MatrixLayout layout;
  private final Sheet sheet;
  private final Sketch sketch;
  private boolean dashes;
  private boolean marks;
  private boolean numbers;

  MatrixCells(MatrixLayout layout, Sketch sketch) {
    this.layout = layout;
    this.sketch = sketch;
    sheet = layout.sheet();
  }

  /** Whether a cell is one of the ticks that say who eats whom. */
  static boolean isTick(String text) {
    String plain = text.toLowerCase(Locale.ROOT);
    return EATEN.contains(plain) || NOT_EATEN.contains(plain);
  }

  /** Whether a cell is empty, a tick or a percentage, as in a table of diets. */
  static boolean isAmount(String text) {
    return text.isEmpty() || isTick(text) || text.endsWith("%");
  }

  List<Entry> entries(MatrixNames names) {
    List<Entry> entries = new ArrayList<>();
    int[] firstEmpty = null;
    boolean zeros = false;
    for (int row = 0; row < names.rowOf().length; row++) {
      for (int column = 0; names.rowOf()[row] >= 0 && column < names.columnOf().length; column++) {
        if (names.columnOf()[column] < 0) {
          continue;
        }
        int r = layout.top() + names.rowOf()[row];
        int c = layout.left() + names.columnOf()[column];
        Influence influence = influence(r, c);
        if (influence.sign() != Sign.NONE) {
          entries.add(
              new Entry(row, column, new Influence(influence.sign(), influence.weight(), true)));
          sketch.checkSize(0, entries.size() / 2);
        } else if (!sheet.text(r, c).isEmpty()) {
          zeros = true;
        } else if (firstEmpty == null) {
          firstEmpty = new int[] {r, c};
        }
      }
    }
    if (firstEmpty != null) {
      checkEmptyCells(firstEmpty[0], firstEmpty[1], zeros);
    }
    if (dashes && numbers && !marks) {
      sketch.notice(
          "Cells with a dash among numbers were read as negative links. If a dash means no link, clear those cells.");
    }
    return entries;
  }

  /** An empty cell is zero, unless it may as well be a value that went missing or moved. */
  private void checkEmptyCells(int row, int column, boolean zeros) {
    if (sheet.isCutOff()) {
      throw sheet.fault(
          sheet.rows() - 1,
          sheet.columns() - 1,
          "the last row is shorter than the others; the file may be cut off.");
    }
    if (zeros && sheet.isShort(row)) {
      throw sheet.fault(row, column, "the row has too few cells. Give it one for each column.");
    }
    if (layout.top() + layout.left() == 0 && sheet.hadGaps()) {
      throw sheet.fault(
          row,
          column,
          "without names, an empty row or column could be a variable or a margin. Write 0 in the empty cells of the matrix.");
    }
  }

  private Influence influence(int row, int column) {
    String text = sheet.text(row, column);
    if (text.isEmpty() || text.equals("0")) {
      return Influence.NONE;
    }
    sheet.check(row, column);
    if (sheet.isBlank(row, column)) {
      if (text.startsWith("#")) {
        sketch.notice(
            "#N/A in cell %s%s was read as no link.", sheet.letters(column), sheet.line(row));
      }
      return Influence.NONE;
    }
    if (Numerals.isNumeral(text)) {
      numbers = true;
      return Influence.of(sheet.number(row, column));
    }
    String plain = Numerals.plain(text).toLowerCase(Locale.ROOT);
    if (sketch.isFeeding() && isTick(plain)) {
      return EATEN.contains(plain) ? Influence.of(Sign.POSITIVE) : Influence.NONE;
    }
    dashes |= plain.matches("-++");
    marks |= plain.startsWith("+");
    if (Signs.saysMore(text)) {
      sketch.notice(
          "Of cells such as those with a grade or a remark, only the sign or number was read.");
    }
    return Signs.parse(text)
        .orElseThrow(
            () ->
                sheet.fault(
                    row,
                    column,
                    Lines.quoted(text)
                        + " is not a sign or a number. Write +, -, ?, a number, or nothing for no link."
                        + (isTick(plain)
                            ? " Ticks need to be read as feeding links (--feeding)."
                            : "")));
  }
}
