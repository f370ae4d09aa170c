package org.ecoloop.formats.eco.syntax;

import java.util.regex.Pattern;
import org.ecoloop.model.Names;

/** A stretch of the text, from a position up to another. */
public record Span(int start, int end, String text) {
  private static final Pattern BREAK = Pattern.compile("(?<! ) *+\n\\s*+");

  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** The text with a space for each line break. */
  public String joined() {
    return BREAK.matcher(text).replaceAll(" ");
  }

  /** The start of the text in quotation marks, for a message. */
  public String shown() {
    String line = Names.oneLine(text.substring(0, Math.min(text.length(), 60)));
    return "\"" + line + (text.length() > 60 ? "\u2026" : "") + "\"";
  }

  public TextFault fault(String message) {
    return new TextFault(start, end, message);
  }
}
