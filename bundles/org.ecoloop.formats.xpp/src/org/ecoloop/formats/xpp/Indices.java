package org.ecoloop.formats.xpp;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoloop.formats.text.Source;

/**
 * Writes out arrays, as XPPAUT does before it reads a line: a line with {@code [1..9]}, or a block
 * from {@code %[1..9]} to {@code %}, is repeated with each number in place of {@code [j]}.
 */
final class Indices {
  private static final Pattern RANGE =
      Pattern.compile("\\[ ?(-?\\d{1,9}) ?\\.\\. ?(-?\\d{1,9}) ?]");
  private static final Pattern BRACKET = Pattern.compile("\\[([^\\[\\]]*+)]");
  private static final Pattern INDEX = Pattern.compile("[jJ](?:([-+*])(\\d{1,9}))?");
  private static final int MOST_CHARACTERS = 5_000_000;

  /** A line with its continuations, and whether it has a range of its own. */
  record Line(int number, String text, boolean indexed) {
    /** Comments, options and integrals have brackets of other kinds. */
    private boolean isLiteral() {
      return text.matches("[#\"@].*") || Statements.INTEGRAL.matcher(text).find();
    }
  }

  private final Source source;
  private final List<Line> written = new ArrayList<>();
  private long characters;

  private Indices(Source source) {
    this.source = source;
  }

  static List<Line> writtenOut(Source source, List<Line> lines) {
    Indices indices = new Indices(source);
    for (int at = 0; at < lines.size(); at++) {
      Line line = lines.get(at);
      Matcher range = RANGE.matcher(line.text());
      if (line.isLiteral()) {
        indices.written.add(line);
      } else if (!range.find()) {
        indices.add(line, null);
      } else if (line.text().startsWith("%")) {
        int end = indices.endOfBlock(lines, at);
        indices.repeat(line, range, lines.subList(at + 1, end));
        at = end;
      } else {
        String text =
            new StringBuilder(line.text()).replace(range.start(), range.end(), "[j]").toString();
        indices.repeat(line, range, List.of(new Line(line.number(), text, true)));
      }
    }
    return indices.written;
  }

  private int endOfBlock(List<Line> lines, int start) {
    for (int at = start + 1; at < lines.size(); at++) {
      if (lines.get(at).text().startsWith("%")) {
        return at;
      }
    }
    throw source.fault(lines.get(start).number(), "this block needs a line with % at its end.");
  }

  private void repeat(Line head, MatchResult range, List<Line> lines) {
    long first = Long.parseLong(range.group(1));
    long last = Long.parseLong(range.group(2));
    if (last < first) {
      throw source.fault(head.number(), "the range " + range.group() + " must ascend.");
    }
    Statements.checkCount(source, head.number(), last - first);
    List<Line> statements = lines.stream().filter(line -> !line.text().startsWith("#")).toList();
    for (long index = first; index <= last; index++) {
      for (Line line : statements) {
        add(line, index);
      }
    }
  }

  private void add(Line line, Long index) {
    String text =
        line.isLiteral()
            ? line.text()
            : BRACKET.matcher(line.text()).replaceAll(found -> number(line, found, index));
    if (!line.isLiteral() && text.contains("[")) {
      throw source.fault(line.number(), "a [ is not closed.");
    }
    characters += index == null ? 0 : text.length();
    if (characters > MOST_CHARACTERS) {
      throw source.fault(
          line.number(), "written out, the arrays pass Ecoloop's limit of 5,000,000 characters.");
    }
    Statements.checkCount(source, line.number(), written.size());
    written.add(new Line(line.number(), text, line.indexed()));
  }

  private String number(Line line, MatchResult bracket, Long index) {
    String inside = bracket.group(1).replace(" ", "");
    Matcher form = INDEX.matcher(inside);
    if (inside.matches("-?\\d{1,9}")) {
      return String.valueOf(Long.parseLong(inside));
    } else if (!form.matches()) {
      throw source.fault(
          line.number(),
          bracket.group()
              + " is no index. A line has one range such as [1..9], and indices such as [j], [j-1], [j*2] or [3].");
    } else if (index == null) {
      throw source.fault(line.number(), bracket.group() + " needs a range, such as x[1..9].");
    }
    long other = form.group(1) == null ? 0 : Long.parseLong(form.group(2));
    return String.valueOf(
        "*".equals(form.group(1))
            ? index * other
            : index + ("-".equals(form.group(1)) ? -other : other));
  }
}
