package org.ecoloop.formats.eco;

import org.ecoloop.formats.eco.syntax.TextFault;

/**
 * A fault in a text, with a sentence that says how to mend it.
 *
 * @param line counted from 1, as the column is
 * @param start the first character to underline, counted from 0
 * @param end the character after the last
 */
public record TextProblem(int line, int column, int start, int end, String message) {
  static TextProblem of(String text, TextFault fault) {
    int start = Math.min(fault.start(), text.length());
    int lineStart = text.lastIndexOf('\n', start - 1) + 1;
    return new TextProblem(
        1 + (int) text.chars().limit(lineStart).filter(each -> each == '\n').count(),
        1 + text.codePointCount(lineStart, start),
        start,
        Math.max(start, Math.min(fault.end(), text.length())),
        fault.getMessage());
  }
}
