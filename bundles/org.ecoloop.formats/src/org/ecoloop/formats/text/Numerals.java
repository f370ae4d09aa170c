package org.ecoloop.formats.text;

import java.util.regex.Pattern;

/** Undoes what typists and word processors do to the sign of a number. */
public final class Numerals {
  private static final String MINUSES =
      "\u2010\u2011\u2012\u2013\u2014\u2015\u2212\ufe63\uff0d\u207b\u2796";
  private static final String PLUSES = "\uff0b\ufe62\u207a\u2795";
  private static final Pattern SPACED_SIGN = Pattern.compile("^([(\\[]?[+-]) ++(?=[.,]?\\d)");
  private static final Pattern NUMERAL = Pattern.compile("[+-]?[.,]?\\d[\\d.,]*+([eE][+-]?\\d++)?");

  private Numerals() {}

  /** The text with plain plus and minus signs, and no space between a first sign and its digits. */
  public static String plain(String text) {
    char[] characters = text.strip().toCharArray();
    boolean spaced = false;
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      spaced |= c == ' ' && i <= 2;
      if (c > 0x2000) {
        characters[i] = MINUSES.indexOf(c) >= 0 ? '-' : PLUSES.indexOf(c) >= 0 ? '+' : c;
      }
    }
    String plain = new String(characters);
    return spaced ? SPACED_SIGN.matcher(plain).replaceFirst("$1") : plain;
  }

  /** Whether the text is written as a number, though perhaps as an ambiguous one. */
  public static boolean isNumeral(String text) {
    return NUMERAL.matcher(plain(text)).matches();
  }
}
