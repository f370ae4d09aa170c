package org.ecoloop.ui.grid;

import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Control;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.model.Numbers;
import org.ecoloop.ui.widgets.Colours;
import org.ecoloop.ui.widgets.Fonts;

/** Sets the text of one cell after another, for measuring and for painting. */
public final class CellLayout {
  /** The margin at either side of a cell's text, in pixels. */
  public static final int PADDING = 6;

  private static final int MOST_CHARACTERS = 1000;
  private static final int MOST_DIGITS = 7;
  private static final Pattern NUMBER = Pattern.compile("-?\\d++(\\.\\d++)?(e-?\\d++)?");
  private static final Pattern BLANK = Pattern.compile("[\\t\\r\\n]");

  private final TextLayout layout;

  CellLayout(Control owner) {
    layout = new TextLayout(owner.getDisplay());
    owner.addDisposeListener(event -> layout.dispose());
  }

  public static Font font(boolean equation) {
    return equation ? JFaceResources.getTextFont() : Fonts.scaled(1, SWT.NORMAL);
  }

  /** Gives a style the look of an error. */
  public static <S extends TextStyle> S underlined(S style) {
    style.underline = true;
    style.underlineStyle = SWT.UNDERLINE_ERROR;
    style.underlineColor = new Color(Colours.of(Tone.BAD));
    style.foreground = Colours.text(Tone.BAD);
    return style;
  }

  static Font headingFont() {
    return Fonts.scaled(0.9, SWT.BOLD);
  }

  /** The text of a cell, wrapped if it may be and otherwise made to fit one line. */
  TextLayout of(GridCell cell, int room, int alignment, boolean wrapping) {
    Font font = font(cell.kind() == GridCell.Kind.EQUATION);
    String text =
        cell.text().length() > MOST_CHARACTERS
            ? cell.text().substring(0, MOST_CHARACTERS) + "…"
            : cell.text();
    text = BLANK.matcher(text).replaceAll(" ");
    if (cell.kind() == GridCell.Kind.NUMBER) {
      text = rounded(text, font, room, wrapping ? text : "…");
    } else if (!wrapping) {
      text = shortened(text, font, room);
    }
    wrapped(text, font, room, alignment);
    for (int[] error : cell.errors()) {
      layout.setStyle(underlined(new TextStyle()), error[0], error[1] - 1);
    }
    return layout;
  }

  TextLayout wrapped(String text, Font font, int room, int alignment) {
    // Setting the same text again would keep the last cell's underlines.
    layout.setText("");
    layout.setFont(font);
    layout.setText(text);
    layout.setAlignment(alignment);
    layout.setWidth(Math.max(1, room));
    return layout;
  }

  int width(String text, Font font) {
    return wrapped(text, font, Short.MAX_VALUE, SWT.LEFT).getLineBounds(0).width;
  }

  /** The width of the widest text with its margins. Only the longest few are measured. */
  int widest(Stream<String> texts, Font font) {
    return texts
            .distinct()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .limit(12)
            .mapToInt(text -> width(text, font))
            .max()
            .orElse(0)
        + 2 * PADDING
        + 2;
  }

  String shortened(String text, Font font, int room) {
    String shown = text;
    for (int length = Math.min(text.codePointCount(0, text.length()), room / 3);
        length > 0 && width(shown, font) > room;
        length--) {
      shown = text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
    }
    return shown;
  }

  private String rounded(String text, Font font, int room, String otherwise) {
    String shown = text;
    for (int digits = MOST_DIGITS; width(shown, font) > room; digits--) {
      if (digits < 2 || !NUMBER.matcher(text).matches()) {
        return otherwise;
      }
      shown = Numbers.format(Double.parseDouble(text), digits);
    }
    return shown;
  }
}
