package org.ecoloop.formats.xpp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Source;
import org.ecoloop.equations.syntax.Expression;
import org.ecoloop.equations.syntax.Operator;
import org.ecoloop.equations.syntax.Parser;
import org.ecoloop.equations.syntax.Printer;
import org.ecoloop.model.Event;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Numbers;

/** Writes an event as {@code global} lines. A recurring event gets a variable that counts it. */
record EventWriter(Event event, Dynamics dynamics, OdeNames names, FormulaWriter formulas) {
  /** XPPAUT's buffer for a condition or a value holds 256 characters. */
  private static final int LONGEST_PART = 250;

  List<String> lines() {
    List<String> values = values();
    if (event.getCondition() != null) {
      return List.of(global(distance(Parser.parse(event.getCondition())), values));
    }
    String period = event.getPeriod() == null ? null : written(event.getPeriod());
    List<String> lines = new ArrayList<>();
    for (String first : firstTimes(period)) {
      String time = first;
      List<String> all = new ArrayList<>(values);
      if (period != null) {
        String count = names.fresh("count");
        lines.add(count + "'=0");
        all.add(count + "=" + count + "+1");
        time = first + "+" + count + "*" + period;
      }
      lines.add(
          global(
              event.getLastTime() == null
                  ? time + "-t"
                  : "if((%1$s)>(%2$s+1e-9*abs(%2$s)))then(1)else(%1$s-t)"
                      .formatted(time, written(event.getLastTime())),
              all));
    }
    return lines;
  }

  private List<String> firstTimes(String period) {
    if (event.getTimes() == null) {
      return List.of("(" + Numbers.format(dynamics.start()) + ")+" + period);
    }
    List<String> times = new ArrayList<>();
    for (Expression time : Parser.parse("list(" + event.getTimes() + "\n)").parts()) {
      Source source = new Source("a time of " + Names.inSentence(event), Printer.text(time));
      if (dynamics.constant(source) <= dynamics.start()) {
        throw refusal("happens at or before the start");
      }
      times.add("(" + formulas.writtenOut(time) + ")");
    }
    return times;
  }

  /** Positive while the condition is false. */
  private String distance(Expression condition) {
    if (condition instanceof Expression.Chain chain) {
      Operator operator = chain.steps().get(0).operator();
      List<Expression> sides = chain.parts();
      if (operator == Operator.AND || operator == Operator.OR) {
        String worst = operator == Operator.AND ? "max(" : "min(";
        return sides.stream()
            .map(this::distance)
            .reduce((a, b) -> worst + a + "," + b + ")")
            .orElseThrow();
      }
      int larger = operator.text().startsWith("<") ? 0 : operator.text().startsWith(">") ? 1 : -1;
      if (larger >= 0) {
        return formulas.writtenOut(
            new Expression.Chain(sides.get(larger), Operator.MINUS, sides.get(1 - larger)));
      }
    }
    throw refusal("has a condition that is not made of <, >, and, or");
  }

  /** XPPAUT sets one after the other, so a variable is set only once no other value reads it. */
  private List<String> values() {
    Map<String, String> left = new LinkedHashMap<>();
    event
        .getAssignments()
        .forEach(
            each ->
                left.put(
                    names.of(Expressions.symbol(each.getVariable())),
                    formulas.writtenOut(Parser.parse(each.getExpression()))));
    List<String> values = new ArrayList<>();
    while (!left.isEmpty()) {
      String free =
          left.keySet().stream()
              .filter(
                  name ->
                      left.keySet().stream()
                          .noneMatch(
                              other ->
                                  !other.equals(name) && words(left.get(other)).contains(name)))
              .findFirst()
              .orElseThrow(() -> refusal("computes new values from each other's old ones"));
      values.add(free + "=" + left.remove(free));
    }
    return values;
  }

  private static Set<String> words(String text) {
    return Set.copyOf(List.of(text.split("\\W+")));
  }

  private String written(String text) {
    return "(" + formulas.writtenOut(Parser.parse(text)) + ")";
  }

  /** XPPAUT misses a crossing at the very end of a step, so the clock is read a little ahead. */
  private String global(String exact, List<String> values) {
    String distance = exact.replaceAll("\\bt\\b", "(t+1e-8)");
    String line = "global -1 {" + distance + "} {" + String.join(";", values) + "}";
    if (distance.length() > LONGEST_PART
        || line.length() > FormulaWriter.LONGEST_LINE
        || values.stream().anyMatch(value -> value.length() > LONGEST_PART)) {
      throw refusal("is this long");
    }
    return line;
  }

  private InputException refusal(String cause) {
    return InputException.at(
        dynamics.name(),
        0,
        "%s cannot be written, as XPPAUT has no event that %s. Write an .eco file."
            .formatted(Names.inSentence(event), cause));
  }
}
