package org.ecoloop.formats.dot;

import java.util.regex.Pattern;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.InputException;

/** Splits the DOT language into names and punctuation, one token ahead. */
final class Tokens {
  private static final Pattern BREAK = Pattern.compile("(?i)(br|td|hr|vr)\\b");

  /** A keyword is a bare word; the same word in quotes is a name. */
  private enum Sort {
    BARE,
    QUOTED,
    MARK,
    END
  }

  private final Source source;
  private final String text;
  private int at;
  private int line = 1;
  private int tokenLine;
  private Sort sort;
  private String token;

  Tokens(Source source) {
    this.source = source;
    text = source.text();
    advance();
  }

  int line() {
    return tokenLine;
  }

  boolean atEnd() {
    return sort == Sort.END;
  }

  /** Whether this keyword or punctuation is next. */
  boolean sees(String wanted) {
    return sort != Sort.QUOTED && token.equalsIgnoreCase(wanted);
  }

  boolean take(String wanted) {
    boolean seen = sees(wanted);
    if (seen) {
      advance();
    }
    return seen;
  }

  void expect(String wanted) {
    if (!take(wanted)) {
      throw unexpected("\"" + wanted + "\"");
    }
  }

  String name() {
    if (sort != Sort.BARE && sort != Sort.QUOTED) {
      throw unexpected("a name");
    }
    StringBuilder name = new StringBuilder(token);
    advance();
    while (take("+")) {
      if (sort != Sort.QUOTED) {
        throw unexpected("text in quotes");
      }
      name.append(token);
      advance();
    }
    return name.toString();
  }

  InputException unexpected(String wanted) {
    return source.fault(
        tokenLine,
        atEnd()
            ? "the file ends too early; it may have been cut off. Use a complete copy."
            : "DOT needs " + wanted + " here, but the file has " + Lines.quoted(token) + ".");
  }

  private void advance() {
    skipSpace();
    tokenLine = line;
    int start = at;
    char c = peek();
    if (at == text.length()) {
      set(Sort.END, "");
    } else if (c == '"' || c == '\'') {
      // R's DiagrammeR takes single quotes, which Graphviz itself refuses.
      set(Sort.QUOTED, quoted(c));
    } else if (c == '<') {
      set(Sort.QUOTED, html());
    } else if (text.startsWith("->", at) || text.startsWith("--", at)) {
      at += 2;
      set(Sort.MARK, text.substring(start, at));
    } else if (isWord(c) || c == '-') {
      do {
        at++;
      } while (isWord(peek()));
      set(Sort.BARE, text.substring(start, at));
    } else {
      set(Sort.MARK, String.valueOf(next()));
    }
  }

  private void set(Sort newSort, String newToken) {
    sort = newSort;
    token = newToken;
  }

  private static boolean isWord(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '.' || c > 0xA0;
  }

  private void skipSpace() {
    while (true) {
      if (Character.isWhitespace(peek()) || peek() == 0xA0) {
        next();
      } else if (peek() == '#' || text.startsWith("//", at)) {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (text.startsWith("/*", at)) {
        tokenLine = line;
        at += 2;
        while (!text.startsWith("*/", at)) {
          next();
        }
        at += 2;
      } else {
        return;
      }
    }
  }

  /** Only an escaped quote and an escaped line end mean anything to the language itself. */
  private String quoted(char quote) {
    StringBuilder content = new StringBuilder();
    at++;
    for (char c = next(); c != quote; c = next()) {
      if (c != '\\') {
        content.append(c);
      } else {
        char escaped = next();
        content.append(
            escaped == quote ? String.valueOf(quote) : escaped == '\n' ? "" : "\\" + escaped);
      }
    }
    return content.toString();
  }

  /** The text of an HTML-like label, without its tags. */
  private String html() {
    StringBuilder content = new StringBuilder();
    int depth = 0;
    do {
      char c = next();
      if (c == '<') {
        content.append(
            ++depth > 1 && BREAK.matcher(text).region(at, text.length()).lookingAt() ? " " : "");
      } else if (c == '>') {
        depth--;
      } else if (depth == 1) {
        content.append(c == '\\' ? "\\\\" : String.valueOf(c));
      }
    } while (depth > 0);
    return content.toString();
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : 0;
  }

  private char next() {
    if (at >= text.length()) {
      throw source.fault(
          tokenLine,
          "a quotation or comment that starts here is never closed; the file may be cut off.");
    }
    line += text.charAt(at) == '\n' ? 1 : 0;
    return text.charAt(at++);
  }
}
