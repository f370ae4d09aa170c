package org.ecoloop.ui.grid;

import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.ecoloop.ui.widgets.Colours;

/**
 * How one cell looks.
 *
 * @param copied its value in full, as a spreadsheet should get it
 * @param fill the background; null for none
 * @param bar a stripe at the left edge; null for none
 * @param errors the stretches of the text to underline, each from its start to before its end
 */
public record GridCell(
    String text, String copied, Kind kind, Color ink, Color fill, Color bar, List<int[]> errors) {
  /** How the text is set. */
  public enum Kind {
    TEXT,
    /** Rounded where it does not fit, since part of a number reads as another number. */
    NUMBER,
    EQUATION,
    /** The text "true" or "false", as a check box. */
    TICK
  }

  /** A cell in plain ink. */
  public static GridCell of(String text, String copied, Kind kind) {
    return new GridCell(text, copied, kind, Colours.ink(), null, null, List.of());
  }

  /** The same cell in other colours; the last two may be null. */
  public GridCell coloured(Color otherInk, Color otherFill, Color otherBar) {
    return new GridCell(text, copied, kind, otherInk, otherFill, otherBar, errors);
  }

  public GridCell underlined(List<int[]> stretches) {
    return new GridCell(text, copied, kind, ink, fill, bar, stretches);
  }
}
