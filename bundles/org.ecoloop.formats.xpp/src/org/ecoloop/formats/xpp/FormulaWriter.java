package org.ecoloop.formats.xpp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoloop.equations.syntax.Expression;
import org.ecoloop.equations.syntax.Operator;
import org.ecoloop.equations.syntax.Parser;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Formula;
import org.ecoloop.model.Input;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.Noise;
import org.ecoloop.model.Numbers;

/**
 * Writes expressions for XPPAUT, with brackets wherever its precedence differs. Each formula is
 * defined before its first use, since XPPAUT evaluates them from the top.
 */
final class FormulaWriter {
  static final int LONGEST_LINE = 1000;

  /** A longer part gets a line of its own, as XPPAUT reads 1,024 characters of a line. */
  private static final int LONG = 300;

  private static final int MOST_STEPS = 2_000_000;

  /**
   * Where an expression stands.
   *
   * @param locals the text for each name that is not the model's own here
   * @param lag how far its variables lie back; null for the present
   * @param inFunction whether the text must stay in one piece
   */
  private record Context(Map<String, String> locals, String lag, boolean inFunction) {
    static final Context TOP = new Context(Map.of(), null, false);
  }

  private final OdeNames names;
  private final Set<String> variables;
  private final Map<String, Formula> formulas = new HashMap<>();
  private final Set<String> defined = new HashSet<>();
  private final List<String> definitions = new ArrayList<>();
  private final Map<String, Noise> draws = new HashMap<>();
  private final Map<String, Input> inputs = new HashMap<>();
  private int steps;
  private boolean writingOut;

  FormulaWriter(Network network, OdeNames names) {
    this.names = names;
    variables =
        network.getVariables().stream().map(Expressions::symbol).collect(Collectors.toSet());
    network.getFormulas().forEach(formula -> formulas.put(formula.getSymbol(), formula));
    network.getInputs().forEach(input -> inputs.put(input.getSymbol(), input));
    for (Noise noise : network.getNoises()) {
      if (Drivers.isWhite(noise)) {
        definitions.add("wiener " + names.of(noise.getSymbol()));
      } else {
        draws.put(noise.getSymbol(), noise);
      }
    }
  }

  /** The lines that the expressions written so far need before them. */
  List<String> definitions() {
    return definitions;
  }

  boolean isDefined(Formula formula) {
    return defined.contains(formula.getSymbol());
  }

  String line(String head, String text) {
    return line(head, write(Parser.parse(text), Context.TOP), head);
  }

  /** A part of an event. It names no formula, as XPPAUT does not compute those anew for one. */
  String writtenOut(Expression expression) {
    writingOut = true;
    String text = write(expression, new Context(Map.of(), null, true));
    writingOut = false;
    return text;
  }

  /** A history, in which a variable stands for its initial value. */
  String history(String head, Expression expression, Map<String, String> initial) {
    return line(head, write(expression, new Context(initial, null, true)), head);
  }

  private static String line(String head, String body, String what) {
    if (head.length() + body.length() > LONGEST_LINE) {
      throw new InputException(
          "The line for " + what + " would be longer than XPPAUT reads. Split it into formulas.");
    }
    return head + "=" + body;
  }

  private String write(Expression expression, Context context) {
    step();
    String text;
    if (expression instanceof Expression.Literal literal) {
      text = Numbers.format(literal.value());
    } else if (expression instanceof Expression.Name name) {
      text = name(name.name(), context);
    } else if (expression instanceof Expression.Call call) {
      text = call(call, context);
    } else if (expression instanceof Expression.Negation negation) {
      text = "-" + operand(negation.operand(), context);
    } else if (expression instanceof Expression.Power power) {
      text = operand(power.base(), context) + "^" + operand(power.exponent(), context);
    } else {
      text = chain((Expression.Chain) expression, context);
    }
    return shortened(text, context);
  }

  private String shortened(String text, Context context) {
    if (text.length() <= LONG || context.inFunction()) {
      return text;
    }
    String name = names.fresh("part" + definitions.size());
    definitions.add(line(name, text, "a part of an equation"));
    return name;
  }

  private String operand(Expression expression, Context context) {
    String text = write(expression, context);
    return text.matches("[\\w.]+") || expression instanceof Expression.Call
        ? text
        : "(" + text + ")";
  }

  private String chain(Expression.Chain chain, Context context) {
    String text = link(chain.first(), chain, context);
    for (Expression.Step step : chain.steps()) {
      String sign = step.operator().text().replace("and", "&").replace("or", "|");
      text = shortened(text, context) + sign + link(step.operand(), chain, context);
    }
    return text;
  }

  private String link(Expression part, Expression.Chain chain, Context context) {
    boolean arithmetic = chain.precedence() >= Operator.PLUS.precedence();
    boolean tighter =
        part instanceof Expression.Power
            || part instanceof Expression.Chain inner && inner.precedence() > chain.precedence();
    String text = arithmetic && tighter ? write(part, context) : operand(part, context);
    return text.startsWith("-") ? "(" + text + ")" : text;
  }

  private String name(String symbol, Context context) {
    Formula formula = formulas.get(symbol);
    if (context.locals().containsKey(symbol)) {
      return context.locals().get(symbol);
    } else if (inputs.containsKey(symbol)) {
      return lookUp(symbol, context.lag() == null ? "t" : "(t-" + context.lag() + ")", context);
    } else if (draws.containsKey(symbol)) {
      defineDraw(symbol);
    } else if (formula != null && formula.getArguments() == null) {
      if (context.lag() != null || writingOut) {
        return operand(parsed(formula), new Context(Map.of(), context.lag(), context.inFunction()));
      }
      define(formula);
    } else if (names.of(symbol) == null || formula != null) {
      return symbol.equals("pi")
          ? symbol
          : context.lag() == null ? "t" : "(t-" + context.lag() + ")";
    } else if (variables.contains(symbol) && context.lag() != null) {
      return "delay(" + names.of(symbol) + "," + context.lag() + ")";
    }
    return names.of(symbol);
  }

  private String lookUp(String input, String argument, Context context) {
    return operand(
        Drivers.lookUp(inputs.get(input)),
        new Context(Map.of("x", argument), null, context.inFunction()));
  }

  /** As a quantity it is drawn once, however many equations read it. */
  private void defineDraw(String symbol) {
    if (defined.add(symbol)) {
      definitions.add(
          line(names.of(symbol), write(Drivers.draw(draws.get(symbol)), Context.TOP), symbol));
    }
  }

  private void define(Formula formula) {
    if (defined.add(formula.getSymbol())) {
      Map<String, String> locals = new LinkedHashMap<>();
      Expressions.arguments(formula).forEach(each -> locals.put(each, names.fresh(each)));
      String name = names.of(formula.getSymbol());
      String head = locals.isEmpty() ? name : name + "(" + String.join(",", locals.values()) + ")";
      String body = write(parsed(formula), new Context(locals, null, !locals.isEmpty()));
      definitions.add(line(head, body, formula.getSymbol()));
    }
  }

  private String call(Expression.Call call, Context context) {
    Formula function = formulas.get(call.name());
    List<Expression> x = call.arguments();
    if (function != null && function.getArguments() != null) {
      return own(function, x, context);
    } else if (inputs.containsKey(call.name())) {
      return lookUp(call.name(), operand(x.get(0), context), context);
    } else if (call.name().equals("delay")) {
      return delay(x, context);
    }
    List<String> a = x.stream().map(each -> write(each, context)).toList();
    return switch (call.name()) {
      case "if" -> conditional(a.get(0), a.get(1), a.get(2));
      case "not" -> "((" + a.get(0) + ")==0)";
      case "floor" -> "flr(" + a.get(0) + ")";
      case "ceil" -> "(-flr(-(" + a.get(0) + ")))";
      case "pow" -> "((" + a.get(0) + ")^(" + a.get(1) + "))";
      case "min", "max" ->
          a.stream()
              .reduce(
                  (left, right) -> shortened(call.name() + "(" + left + "," + right + ")", context))
              .orElseThrow();
      case "interpolate" ->
          interpolation(a.stream().map(each -> "(" + each + ")").toList(), context);
      default -> call.name() + "(" + String.join(",", a) + ")";
    };
  }

  /** Under a delay the body is written out, as its variables lie back too. */
  private String own(Formula function, List<Expression> arguments, Context context) {
    if (context.lag() == null && !writingOut && !hasDelay(parsed(function))) {
      define(function);
      return arguments.stream()
          .map(each -> write(each, context))
          .collect(Collectors.joining(",", names.of(function.getSymbol()) + "(", ")"));
    }
    Map<String, Expression> values = new HashMap<>();
    List<String> formal = Expressions.arguments(function);
    IntStream.range(0, formal.size()).forEach(i -> values.put(formal.get(i), arguments.get(i)));
    return operand(Trees.substituted(parsed(function), values), context);
  }

  private void step() {
    if (++steps > MOST_STEPS) {
      throw new InputException("Written out for XPPAUT, the equations would be too long.");
    }
  }

  private boolean hasDelay(Expression expression) {
    step();
    if (expression instanceof Expression.Call call) {
      Formula function = formulas.get(call.name());
      boolean own = function != null && function.getArguments() != null;
      if (own ? hasDelay(parsed(function)) : call.name().equals("delay")) {
        return true;
      }
    }
    return expression.parts().stream().anyMatch(this::hasDelay);
  }

  /** XPPAUT delays variables only, so the delay moves in to each of them. */
  private String delay(List<Expression> x, Context context) {
    String lag = operand(x.get(1), new Context(context.locals(), null, context.inFunction()));
    String total = context.lag() == null ? lag : "(" + context.lag() + "+" + lag + ")";
    return operand(x.get(0), new Context(context.locals(), total, context.inFunction()));
  }

  private String interpolation(List<String> a, Context context) {
    String result = a.get(a.size() - 1);
    for (int i = a.size() - 4; i > 0; i -= 2) {
      String line =
          "%2$s+(%4$s-%2$s)/(%3$s-%1$s)*(%5$s-%1$s)"
              .formatted(a.get(i), a.get(i + 1), a.get(i + 2), a.get(i + 3), a.get(0));
      result = shortened(conditional(a.get(0) + "<" + a.get(i + 2), line, result), context);
    }
    return conditional(a.get(0) + "<" + a.get(1), a.get(2), result);
  }

  private static String conditional(String condition, String then, String otherwise) {
    return "(if(" + condition + ")then(" + then + ")else(" + otherwise + "))";
  }

  private static Expression parsed(Formula formula) {
    return Parser.parse(formula.getExpression());
  }
}
