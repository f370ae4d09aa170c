package org.ecoloop.formats.xpp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ecoloop.equations.syntax.Expression;
import org.ecoloop.equations.syntax.Operator;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;

/**
 * Reads a formula with XPPAUT's precedence, which is not the usual one. From loose to tight, and
 * each from the left: {@code + - |}, then {@code * / &} with a sign and {@code not}, then powers
 * together with comparisons. So {@code 2^3^2} is 64, and {@code 2*3>4} is 0.
 */
final class FormulaParser {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?|"
              + Statements.NAME
              + "|\\*\\*|[<>=!]=|\\S");
  private static final int MOST_DEPTH = 60;
  private static final int MOST_WRAPS = 500;
  private static final Map<String, Operator> SUMS =
      Map.of("+", Operator.PLUS, "-", Operator.MINUS, "|", Operator.OR);
  private static final Map<String, Operator> PRODUCTS =
      Map.of("*", Operator.TIMES, "/", Operator.OVER, "&", Operator.AND);
  private static final Map<String, Operator> COMPARISONS =
      Arrays.stream(Operator.values())
          .filter(each -> each.precedence() == Operator.LESS.precedence())
          .collect(Collectors.toMap(Operator::text, each -> each));

  /** What the names in a formula mean. Its methods refuse with an {@link InputException}. */
  interface Resolver {
    /** The model's symbol for a typed name. */
    String symbol(String typed, boolean called);

    boolean isDeclared(String typed);

    /** The symbol that is declared so many places after another of its kind. */
    String shifted(String symbol, int places);

    /** The symbols of the elements, if the name is that of a {@code special} line. */
    Optional<List<String>> array(String typed);

    /** The symbol of a new noise, for a call of one of XPPAUT's random functions. */
    String draw(String function, List<Expression> arguments);

    /** Counts the tokens that a sum adds when it is written out. */
    void spend(long tokens);
  }

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Resolver resolver;
  private final Set<String> delayed = new HashSet<>();
  private Expression bareComparison;
  private boolean surprising;
  private int depth;
  private int wraps;
  private Integer index;

  FormulaParser(String text, Resolver resolver) {
    this.resolver = resolver;
    TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
    tokens.add("");
  }

  /** Throws {@link InputException} with a sentence that starts in lower case. */
  Expression parse() {
    Expression expression = sum();
    expect("");
    return expression;
  }

  /** Whether a comparison binds more tightly than most readers would think. */
  boolean isSurprising() {
    return surprising;
  }

  /** The symbols of the variables that are delayed. */
  Set<String> delayed() {
    return delayed;
  }

  private Expression sum() {
    return chain(SUMS, () -> chain(PRODUCTS, this::signed));
  }

  private Expression chain(Map<String, Operator> operators, Supplier<Expression> operand) {
    Expression first = operand.get();
    boolean bare = first == bareComparison;
    List<Expression.Step> steps = new ArrayList<>();
    while (operators.containsKey(tokens.peek())) {
      Operator operator = operators.get(tokens.pop());
      if (!steps.isEmpty() && steps.get(0).operator().precedence() != operator.precedence()) {
        first = wrapped(new Expression.Chain(first, steps));
        steps.clear();
      }
      Expression right = operand.get();
      surprising |=
          (bare || right == bareComparison) && operator.precedence() > Operator.LESS.precedence();
      bare = right == bareComparison;
      steps.add(new Expression.Step(operator, right));
    }
    return steps.isEmpty() ? first : new Expression.Chain(first, steps);
  }

  private Expression signed() {
    if (++depth > MOST_DEPTH) {
      throw tooDeep();
    }
    Expression result;
    if (take("-")) {
      Expression operand = signed();
      surprising |= operand == bareComparison;
      result = new Expression.Negation(operand);
    } else if (take("not")) {
      result = new Expression.Call("not", List.of(signed()), 0);
    } else {
      result = take("+") ? signed() : power();
    }
    depth--;
    return result;
  }

  private Expression power() {
    Expression left = operand();
    while (true) {
      if (take("^") || take("**")) {
        left = wrapped(new Expression.Power(left, signedOperand()));
      } else if (COMPARISONS.containsKey(tokens.peek())) {
        left = wrapped(new Expression.Chain(left, COMPARISONS.get(tokens.pop()), signedOperand()));
        bareComparison = left;
      } else {
        return left;
      }
    }
  }

  private Expression signedOperand() {
    return take("-") ? new Expression.Negation(operand()) : operand();
  }

  private Expression operand() {
    String token = tokens.peek();
    if (token.equals("(")) {
      return bracketed();
    } else if (token.matches("\\.?\\d.*")) {
      double value = Double.parseDouble(tokens.pop());
      if (Double.isInfinite(value)) {
        throw new InputException("the number " + token + " is too large.");
      }
      return new Expression.Literal(value);
    } else if (take("if")) {
      Expression condition = bracketed();
      expect("then");
      Expression then = bracketed();
      expect("else");
      return new Expression.Call("if", List.of(condition, then, bracketed()), 0);
    } else if (!Names.isSymbol(token)) {
      throw misplaced("a number or name");
    }
    tokens.pop();
    String word = ReservedWords.lower(token);
    if (word.equals("i") && index != null && take("'")) {
      return Trees.number(index);
    } else if (!take("(")) {
      return new Expression.Name(resolver.symbol(token, false), 0);
    }
    Optional<List<String>> array = resolver.array(token);
    if (array.isPresent()) {
      int element = Trees.index(arguments(token, 1).get(0), "special");
      if (element < 0 || element >= array.get().size()) {
        throw new InputException(token + " has no element " + element + ".");
      }
      return new Expression.Name(array.get().get(element), 0);
    }
    return switch (resolver.isDeclared(token) ? "" : word) {
      case "sum" -> series(arguments(word, 2));
      case "shift" -> shift(arguments(word, 2));
      case "ran", "poisson" -> new Expression.Name(resolver.draw(word, arguments(word, 1)), 0);
      case "normal" -> new Expression.Name(resolver.draw(word, arguments(word, 2)), 0);
      default -> call(resolver.symbol(token, true));
    };
  }

  /** Writes out {@code sum(first,last)of(term)}, in whose term {@code i'} is the index. */
  private Expression series(List<Expression> limits) {
    int first = Trees.index(limits.get(0), "sum");
    int last = Trees.index(limits.get(1), "sum");
    if (index != null || last < first) {
      throw new InputException("a sum must ascend, and cannot hold another.");
    }
    expect("of");
    List<String> rest = List.copyOf(tokens);
    List<Expression.Step> terms = new ArrayList<>();
    int wrapsBefore = wraps;
    for (index = first; index <= last; index++) {
      resolver.spend(rest.size());
      tokens.clear();
      tokens.addAll(rest);
      wraps = wrapsBefore;
      terms.add(new Expression.Step(Operator.PLUS, bracketed()));
    }
    index = null;
    Expression head = terms.remove(0).operand();
    return terms.isEmpty() ? head : new Expression.Chain(head, terms);
  }

  private Expression shift(List<Expression> arguments) {
    if (!(arguments.get(0) instanceof Expression.Name from)) {
      throw new InputException("the first argument of shift must be a name.");
    }
    return new Expression.Name(
        resolver.shifted(from.name(), Trees.index(arguments.get(1), "shift")), 0);
  }

  private List<Expression> arguments(String function, int count) {
    List<Expression> arguments = arguments();
    if (arguments.size() != count) {
      throw new InputException(
          function + " takes " + (count == 1 ? "one argument." : "two arguments."));
    }
    return arguments;
  }

  private List<Expression> arguments() {
    List<Expression> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (take(","));
    expect(")");
    return arguments;
  }

  private Expression call(String name) {
    List<Expression> arguments = arguments();
    if (name.equals("delay") && arguments.get(0) instanceof Expression.Name variable) {
      delayed.add(variable.name());
    }
    return new Expression.Call(name, arguments, 0);
  }

  private Expression bracketed() {
    expect("(");
    Expression inside = sum();
    expect(")");
    bareComparison = null;
    return inside;
  }

  private Expression wrapped(Expression expression) {
    if (++wraps > MOST_WRAPS) {
      throw tooDeep();
    }
    return expression;
  }

  private boolean take(String token) {
    return tokens.peek().equalsIgnoreCase(token) && tokens.pop() != null;
  }

  private void expect(String token) {
    if (!take(token)) {
      throw misplaced(token.isEmpty() ? "an operator" : "\"" + token + "\"");
    }
  }

  private InputException misplaced(String wanted) {
    String found = tokens.peek();
    return new InputException(
        (found.isEmpty() ? "the formula ends" : "the formula has \"" + found + "\"")
            + " where "
            + wanted
            + " should stand."
            + (found.equals(",") ? " Write decimals with a point." : ""));
  }

  private static InputException tooDeep() {
    return new InputException("the formula is nested too deeply. Name a part of it.");
  }
}
