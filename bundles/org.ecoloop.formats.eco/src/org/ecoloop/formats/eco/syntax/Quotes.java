package org.ecoloop.formats.eco.syntax;

import java.util.Objects;
import org.ecoloop.model.Names;

/** Text in quotation marks, straight or as a word processor curls them, on one line. */
public final class Quotes {
  private static final String ESCAPED = "\"\\\n\t";
  private static final String ESCAPES = "\"\\nt";

  private Quotes() {}

  public static boolean opens(char mark) {
    return mark == '"' || mark == '\u201c' || mark == '\u201e';
  }

  /** The position after the mark that closes the one at {@code start}, or -1. */
  public static int end(CharSequence text, int start, int limit) {
    boolean curled = text.charAt(start) != '"';
    for (int at = start + 1; at < limit && text.charAt(at) != '\n'; at++) {
      char next = text.charAt(at);
      if (next == '\\' && at + 1 < limit && text.charAt(at + 1) != '\n') {
        at++;
      } else if (next == '"' || curled && (next == '\u201d' || next == '\u201c')) {
        return at + 1;
      }
    }
    return -1;
  }

  /** What stands between the marks. A backslash that escapes nothing stays. */
  public static String content(String quoted) {
    StringBuilder text = new StringBuilder();
    for (int at = 1; at < quoted.length() - 1; at++) {
      int escape = quoted.charAt(at) == '\\' ? ESCAPES.indexOf(quoted.charAt(at + 1)) : -1;
      text.append(escape < 0 ? quoted.charAt(at) : ESCAPED.charAt(escape));
      at += escape < 0 ? 0 : 1;
    }
    return Names.storable(text.toString());
  }

  /** The text between marks; null is written as empty. */
  public static String around(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char next : Names.storable(Objects.toString(text, "")).toCharArray()) {
      int escape = ESCAPED.indexOf(next);
      quoted.append(escape < 0 ? String.valueOf(next) : "\\" + ESCAPES.charAt(escape));
    }
    return quoted.append('"').toString();
  }

  /** A name as it stands if it is a symbol, and otherwise between marks. */
  public static String ifNeeded(String name) {
    return Names.isSymbol(name) ? name : around(name);
  }
}
