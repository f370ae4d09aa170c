package org.ecoloop.formats.eco.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.ecoloop.model.Names;

/**
 * A text as a tree of statements. A line belongs to the nearest one above that is indented less. It
 * carries that statement on if a bracket is open or an operator stands at the break.
 */
public final class StatementTree {
  public static final int MOST_LINES = 500_000;
  public static final int MOST_DEPTH = 20;

  private static final int TAB = 4;
  private static final String LEADS_ON = "+-*/^,=<>&|\u2212\u00d7\u00b7";
  private static final String CARRIES_ON = "+-*/^)]\u2212\u00d7\u00b7";

  private final String text;
  private final List<Statement> statements = new ArrayList<>();
  private final List<Span> comments = new ArrayList<>();
  private final List<Span> quotations = new ArrayList<>();
  private final List<String> pending = new ArrayList<>();
  private final Deque<Statement> open = new ArrayDeque<>();
  private final String code;
  private int brackets;
  private char lastSign;

  /** Throws {@link TextFault} only past a limit. */
  public StatementTree(String text) {
    this.text = text;
    code = blanked();
    int lines = 0;
    int comment = 0;
    for (int start = 0; start < code.length(); ) {
      if (++lines > MOST_LINES) {
        throw new TextFault(
            start, start, "The text has more than 500,000 lines, which is Ecoloop's limit.");
      }
      int end = code.indexOf('\n', start) < 0 ? code.length() : code.indexOf('\n', start);
      boolean commented = comment < comments.size() && comments.get(comment).start() < end;
      line(start, end, commented ? comments.get(comment++).text() : null);
      start = end + 1;
    }
  }

  public List<Statement> statements() {
    return statements;
  }

  /** The comments after the last statement. */
  public List<String> closingComments() {
    return pending;
  }

  public List<Span> comments() {
    return comments;
  }

  public List<Span> quotations() {
    return quotations;
  }

  /** The text with plain spaces for its comments and odd spaces, so that positions stay. */
  private String blanked() {
    char[] plain = text.toCharArray();
    int unclosedUntil = 0;
    for (int at = 0; at < plain.length; at++) {
      char next = plain[at];
      if (next == '#') {
        int end = lineEnd(at);
        String words = text.substring(at + 1, end).stripTrailing();
        comments.add(new Span(at, end, words.startsWith(" ") ? words.substring(1) : words));
        Arrays.fill(plain, at, end, ' ');
        at = end - 1;
      } else if (Quotes.opens(next) && at >= unclosedUntil) {
        int end = Quotes.end(text, at, plain.length);
        if (end < 0) {
          unclosedUntil = lineEnd(at);
        } else {
          quotations.add(new Span(at, end, ""));
          at = end - 1;
        }
      } else if (next != '\n' && isSpace(next)) {
        plain[at] = ' ';
      }
    }
    return new String(plain);
  }

  private int lineEnd(int position) {
    int end = text.indexOf('\n', position);
    return end < 0 ? text.length() : end;
  }

  private static boolean isSpace(char next) {
    return next <= ' '
        || Character.isSpaceChar(next)
        || Character.getType(next) == Character.FORMAT;
  }

  private void line(int from, int to, String comment) {
    int start = from;
    int indent = 0;
    for (; start < to && code.charAt(start) == ' '; start++) {
      char space = text.charAt(start);
      if (Character.getType(space) != Character.FORMAT) {
        indent += space == '\t' ? TAB - indent % TAB : 1;
      }
    }
    int end = to;
    while (end > start && code.charAt(end - 1) == ' ') {
      end--;
    }
    if (start < end) {
      if (carriesOn(start, indent)) {
        open.peek().extendTo(end);
      } else {
        begin(new Statement(code, start, end, indent));
      }
      countBrackets(start, end);
      open.peek().above().addAll(pending);
      pending.clear();
    }
    if (comment != null) {
      (start < end ? open.peek().beside() : pending).add(Names.storable(comment));
    }
  }

  private boolean carriesOn(int start, int indent) {
    if (open.isEmpty()) {
      return false;
    }
    char first = code.charAt(start);
    boolean closes = brackets > 0 && (first == ')' || first == ']');
    return closes
        || indent > open.peek().indent()
            && (brackets > 0 || LEADS_ON.indexOf(lastSign) >= 0 || CARRIES_ON.indexOf(first) >= 0);
  }

  private void begin(Statement statement) {
    while (!open.isEmpty() && open.peek().indent() >= statement.indent()) {
      open.pop();
    }
    if (open.size() == MOST_DEPTH) {
      throw statement.span().fault("Lines are nested more than 20 deep, which is Ecoloop's limit.");
    }
    (open.isEmpty() ? statements : open.peek().children()).add(statement);
    open.push(statement);
    brackets = 0;
  }

  private void countBrackets(int start, int end) {
    for (int at = start; at < end; at++) {
      char next = code.charAt(at);
      if (Quotes.opens(next)) {
        int closed = Quotes.end(code, at, end);
        at = closed < 0 ? end : closed - 1;
      } else if (next == '(' || next == '[') {
        brackets++;
      } else if (next == ')' || next == ']') {
        brackets--;
      }
    }
    lastSign = code.charAt(end - 1);
  }
}
