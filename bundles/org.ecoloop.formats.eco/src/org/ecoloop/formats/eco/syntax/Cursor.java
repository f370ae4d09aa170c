package org.ecoloop.formats.eco.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one statement from left to right. Space before a part is passed over. */
public final class Cursor {
  private static final Pattern SYMBOL = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*+");
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}_](?:[\\p{L}\\p{Nd}_]|-(?=\\p{L}))*+");
  private static final Pattern DIGITS = Pattern.compile("\\d++");

  private final String code;
  private final int end;
  private int at;

  Cursor(String code, int start, int end) {
    this.code = code;
    this.end = end;
    at = start;
  }

  /** A cursor at the same place, to look ahead with. */
  public Cursor copy() {
    return new Cursor(code, at, end);
  }

  /** A cursor over a span that this one has read. */
  public Cursor over(Span span) {
    return new Cursor(code, span.start(), span.end());
  }

  public boolean atEnd() {
    while (at < end && code.charAt(at) <= ' ') {
      at++;
    }
    return at == end;
  }

  /** Whether one of these signs or whole words comes next. */
  public boolean sees(String... marks) {
    return !atEnd() && markAt(at, marks) != null;
  }

  /** Passes over one of these signs or whole words, if it comes next. */
  public boolean take(String... marks) {
    String mark = atEnd() ? null : markAt(at, marks);
    at += mark == null ? 0 : mark.length();
    return mark != null;
  }

  /** Passes over a sign or word that must come next; the usage is the remedy. */
  public void expect(String mark, String usage) {
    if (!take(mark)) {
      throw fault("\"" + mark + "\" is missing here. Write " + usage + ".");
    }
  }

  public void expectEnd(String usage) {
    if (!atEnd()) {
      Span rest = rest();
      throw rest.fault(rest.shown() + " does not belong here. Write " + usage + ".");
    }
  }

  /** The next word, which may have hyphens; empty if something else comes. */
  public Span word() {
    return matching(WORD);
  }

  /** The next symbol; empty if something else comes. */
  public Span symbol() {
    return matching(SYMBOL);
  }

  /** The symbol that must come next. */
  public Span symbol(String usage) {
    Span symbol = symbol();
    if (symbol.isEmpty()) {
      throw fault(
          "A symbol is missing here: a letter, then letters, digits or _. Write " + usage + ".");
    }
    return symbol;
  }

  /** The next whole number; empty if something else comes. */
  public Span digits() {
    return matching(DIGITS);
  }

  public boolean seesQuote() {
    return !atEnd() && Quotes.opens(code.charAt(at));
  }

  /** The quoted text that comes next; the span covers its marks, and has its content. */
  public Span quoted() {
    int start = at;
    int after = Quotes.end(code, at, end);
    if (after < 0) {
      throw fault("This quotation mark is not closed on its line. For a line break write \\n.");
    }
    at = after;
    return new Span(start, at, Quotes.content(code.substring(start, at)));
  }

  /** All up to one of these signs or words outside brackets and quotation marks, or to the end. */
  public Span until(String... marks) {
    atEnd();
    int start = at;
    int depth = 0;
    while (at < end && (depth > 0 || markAt(at, marks) == null)) {
      char next = code.charAt(at);
      if (next == '(' || next == '[') {
        depth++;
      } else if (next == ')' || next == ']') {
        depth--;
      }
      int closed = Quotes.opens(next) ? Quotes.end(code, at, end) : at + 1;
      at = closed < 0 ? end : closed;
    }
    String text = code.substring(start, at).stripTrailing();
    return new Span(start, start + text.length(), text);
  }

  public Span rest() {
    return until();
  }

  /** A fault at whatever comes next. */
  public TextFault fault(String message) {
    atEnd();
    return new TextFault(at, Math.min(end, at + 1), message);
  }

  private Span matching(Pattern pattern) {
    atEnd();
    int start = at;
    Matcher matcher = pattern.matcher(code).region(at, end);
    at = matcher.lookingAt() ? matcher.end() : at;
    return new Span(start, at, code.substring(start, at));
  }

  private String markAt(int position, String[] marks) {
    for (String mark : marks) {
      int after = position + mark.length();
      if (after <= end
          && code.startsWith(mark, position)
          && !(Character.isLetter(mark.charAt(0)) && (isInName(position - 1) || isInName(after)))) {
        return mark;
      }
    }
    return null;
  }

  private boolean isInName(int position) {
    return position >= 0
        && position < end
        && (code.charAt(position) == '_' || Character.isLetterOrDigit(code.charAt(position)));
  }
}
