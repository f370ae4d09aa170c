package org.ecoloop.equations.meaning;

import java.util.List;
import org.ecoloop.equations.syntax.Problem;

/** Why an expression has no meaning. The cause may lie in a formula that it uses. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;
  private final String formula;
  private final String circle;
  private final int start;
  private final int end;

  private Fault(List<Problem> problems, String formula, String circle, int start, int end) {
    super(problems.get(0).message(), null, false, false);
    this.problems = List.copyOf(problems);
    this.formula = formula;
    this.circle = circle;
    this.start = start;
    this.end = end;
  }

  Fault(List<Problem> problems) {
    this(problems, null, null, 0, 0);
  }

  Fault(int start, int end, String message) {
    this(List.of(new Problem(start, end, message)));
  }

  /** A circle is blamed on the formula at which it was entered. */
  static Fault circle(List<String> path, int start, int end) {
    String message = "The formula is circular: " + String.join(" uses ", path) + ".";
    return new Fault(List.of(new Problem(start, end, message)), null, path.get(0), 0, 0);
  }

  /** The fault as the text sees it that names this formula at this position. */
  Fault through(String symbol, int at) {
    int after = at + symbol.length();
    if (formula == null && circle != null && !circle.equals(symbol)) {
      return new Fault(List.of(new Problem(at, after, getMessage())), null, circle, 0, 0);
    }
    return new Fault(problems, formula == null ? symbol : formula, null, at, after);
  }

  /** The fault as a longer text sees it, in which the expression starts at this position. */
  public Fault shifted(int by) {
    if (!isOwn()) {
      return new Fault(problems, formula, circle, start + by, end + by);
    }
    List<Problem> moved =
        problems.stream()
            .map(
                each ->
                    new Problem(
                        each.start() + by,
                        each.end() + by,
                        each.message(),
                        each.unknownName(),
                        each.suggestion()))
            .toList();
    return new Fault(moved, null, circle, 0, 0);
  }

  /** Whether the cause lies in the expression itself. */
  public boolean isOwn() {
    return formula == null;
  }

  /** What to underline in the expression itself. */
  public List<Problem> problems() {
    return isOwn()
        ? problems
        : List.of(
            new Problem(start, end, "The formula " + formula + " has an error. " + getMessage()));
  }

  /** The first problem with its place, given the place of the expression. */
  public String sentence(String place) {
    return "in %s, at character %s: %s"
        .formatted(
            isOwn() ? place : "the formula " + formula, problems.get(0).start() + 1, getMessage());
  }
}
