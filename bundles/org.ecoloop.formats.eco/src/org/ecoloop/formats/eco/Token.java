package org.ecoloop.formats.eco;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoloop.formats.eco.naming.Keywords;
import org.ecoloop.formats.eco.syntax.Arrow;
import org.ecoloop.formats.eco.syntax.Cursor;
import org.ecoloop.formats.eco.syntax.Span;
import org.ecoloop.formats.eco.syntax.Statement;
import org.ecoloop.formats.eco.syntax.StatementTree;
import org.ecoloop.formats.eco.syntax.TextFault;

/** A stretch of text that an editor colours, from {@code start} up to {@code end}. */
public record Token(Style style, int start, int end) {
  private static final Pattern PART =
      Pattern.compile(
          "([\\p{L}_][\\p{L}\\p{Nd}_]*+)|((?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)");
  private static final Set<String> CLAUSES = Set.of("from", "to", "until", "of", "and", "or");

  /** What a token is. Names and signs have no token. */
  public enum Style {
    KEYWORD,
    NUMBER,
    TEXT,
    COMMENT
  }

  /** The tokens of any text, in order and without overlap; none past the limits of the format. */
  public static List<Token> of(String text) {
    StatementTree outline;
    try {
      outline = new StatementTree(text);
    } catch (TextFault tooLarge) {
      return List.of();
    }
    List<Token> found = new ArrayList<>();
    outline
        .comments()
        .forEach(each -> found.add(new Token(Style.COMMENT, each.start(), each.end())));
    outline
        .quotations()
        .forEach(each -> found.add(new Token(Style.TEXT, each.start(), each.end())));
    outline.statements().forEach(statement -> scan(statement, true, found));
    found.sort(Comparator.comparingInt(Token::start));
    List<Token> apart = new ArrayList<>();
    for (Token token : found) {
      if (apart.isEmpty() || apart.get(apart.size() - 1).end() <= token.start()) {
        apart.add(token);
      }
    }
    return apart;
  }

  private static void scan(Statement statement, boolean outermost, List<Token> found) {
    Cursor at = statement.cursor();
    Span word = at.word();
    boolean leads =
        !word.isEmpty()
            && (!outermost || Keywords.STATEMENTS.contains(word.text()))
            && !at.sees("'", "=")
            && Arrow.of(statement).isEmpty();
    if (leads) {
      found.add(new Token(Style.KEYWORD, word.start(), word.end()));
    }
    Span whole = statement.span();
    for (Matcher part = PART.matcher(whole.text()); part.find(); ) {
      if (part.group(2) != null || CLAUSES.contains(part.group())) {
        Style style = part.group(2) == null ? Style.KEYWORD : Style.NUMBER;
        found.add(new Token(style, whole.start() + part.start(), whole.start() + part.end()));
      }
    }
    statement.children().forEach(line -> scan(line, false, found));
  }
}
