package org.ecoloop.render.drawing;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.util.Locale;
import org.ecoloop.model.InputException;

/** The fonts of this machine, for the surfaces that carry the shapes of letters. */
final class InstalledFonts {
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

  private final String family = installedFamily();

  /** Helvetica or its like if that has all the characters, and otherwise whichever fonts do. */
  Font font(String text, boolean bold) {
    int style = bold ? Font.BOLD : Font.PLAIN;
    Font font = new Font(family, style, 1);
    return font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, style, 1);
  }

  /** The letters of a text that is not empty, joined and ordered as its script demands. */
  TextLayout layout(String text, boolean bold, float size) {
    return new TextLayout(text, font(text, bold).deriveFont(size), EXACT);
  }

  boolean lacks(int character) {
    return !font(Character.toString(character), false).canDisplay(character);
  }

  private static String installedFamily() {
    try {
      return Lettering.FAMILIES.stream()
          .filter(name -> new Font(name, Font.PLAIN, 1).getFamily(Locale.ROOT).equals(name))
          .findFirst()
          .orElse(Font.SANS_SERIF);
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw new InputException(
          "A PNG or PDF picture needs fonts, and this Java finds none. Install fontconfig, HarfBuzz and a font, or choose SVG.",
          e);
    }
  }
}
