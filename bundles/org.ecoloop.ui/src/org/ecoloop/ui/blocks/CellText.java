package org.ecoloop.ui.blocks;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.model.Numbers;
import org.ecoloop.ui.grid.GridCell;
import org.ecoloop.ui.widgets.Colours;

/** The text of cells: short for the screen, and exact for the clipboard. */
final class CellText {
  private CellText() {}

  /** An integer of more characters than this is rounded and says so; digits are never cut off. */
  static String brief(Cell cell, int characters) {
    if (cell.text().length() > characters
        && cell.number().orElse(null) instanceof BigInteger integer) {
      BigDecimal rounded =
          new BigDecimal(integer).round(new MathContext(Math.max(1, Math.min(6, characters - 8))));
      int exponent = rounded.precision() - rounded.scale() - 1;
      return "\u2248"
          + rounded.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString()
          + "e"
          + exponent;
    }
    return cell.text();
  }

  /** The text, with every digit if it stands for an integer that it rounds. */
  static String full(Cell cell) {
    return cell.number().orElse(null) instanceof BigInteger integer && integer.bitLength() > 20
        ? integer.toString()
        : cell.text();
  }

  /** The cell as a grid shows and copies it, given as much of its text as there is room for. */
  static GridCell inGrid(Cell cell, String text) {
    String copied =
        cell.number()
            .map(number -> number instanceof Double real ? Numbers.format(real) : number.toString())
            .orElse(cell.text());
    double shade = cell.shade().orElse(0);
    return GridCell.of(
            text, copied, cell.number().isPresent() ? GridCell.Kind.NUMBER : GridCell.Kind.TEXT)
        .coloured(
            shade != 0
                ? Colours.ink()
                : text.equals("0") ? Colours.muted() : Colours.text(cell.tone()),
            shade == 0 ? null : Colours.shade(shade),
            null);
  }
}
