package org.ecoloop.equations.meaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ecoloop.equations.graph.Algebra;
import org.ecoloop.equations.graph.Graph;
import org.ecoloop.equations.graph.Margins;
import org.ecoloop.equations.graph.Op;
import org.ecoloop.equations.meaning.Vocabulary.Definition;
import org.ecoloop.equations.syntax.Expression;
import org.ecoloop.equations.syntax.Operator;
import org.ecoloop.equations.syntax.Parser;
import org.ecoloop.equations.syntax.Problem;
import org.ecoloop.equations.syntax.SyntaxException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Timing;

/** Turns text into the nodes of one graph, with formulas and functions written out. */
public final class Translator {
  private static final int MOST_DEPTH = 700;
  private static final int MOST_STEPS = 3_000_000;

  private record Use(String symbol, List<Integer> arguments) {}

  private final Vocabulary vocabulary;
  private final Bindings reading;
  private final Graph graph = new Graph();
  private final Algebra algebra = new Algebra(graph);
  private final Lags lags;
  private final Map<String, Expression> parsed = new HashMap<>();
  private final Map<Use, Integer> written = new HashMap<>();
  private final List<String> open = new ArrayList<>();
  private int depth;
  private int steps;

  /**
   * Starts a graph whose inputs are the variables, the controls, any noise and the lagged values.
   */
  public Translator(Vocabulary vocabulary, Bindings reading) {
    this.vocabulary = vocabulary;
    this.reading = reading;
    int noises = reading.chance() == Bindings.Chance.INPUT ? vocabulary.noises().size() : 0;
    lags = new Lags(graph, firstNoise() + noises);
  }

  public Graph graph() {
    return graph;
  }

  public Lags lags() {
    return lags;
  }

  /** The node of an expression; throws {@link Fault} if it has none. */
  public int translate(String text, ExpressionUse role) {
    open.clear();
    depth = 0;
    if (role == ExpressionUse.HORIZON
        && text.strip().equals(Timing.INFINITE)
        && !vocabulary.isValue(Timing.INFINITE)) {
      return graph.number(Double.POSITIVE_INFINITY);
    }
    int node = node(parse(text, List.of()), Map.of());
    Optional<String> complaint =
        role.complaint(graph, node, role.forbidsDelays() && isDelayed(node));
    if (!vocabulary.noises().isEmpty()) {
      complaint = complaint.or(() -> NoiseTerms.complaint(graph, node, role, vocabulary));
    }
    if (role == ExpressionUse.CONDITION
        && !vocabulary.inSteps()
        && Margins.isEquation(graph, node)) {
      complaint = Optional.of("Time would pass over the instant at which == holds. Use >= or <=.");
    }
    if (complaint.isPresent()) {
      throw new Fault(0, text.length(), complaint.get());
    }
    return node;
  }

  /** Throws {@link Fault} unless the formula has a meaning for constant arguments. */
  public void check(Definition formula) {
    open.clear();
    open.add(formula.symbol());
    depth = 0;
    Map<String, Integer> locals = new HashMap<>();
    formula.arguments().forEach(name -> locals.put(name, graph.leaf(Op.PARAMETER, -1)));
    node(parse(formula), locals);
  }

  private boolean isDelayed(int root) {
    int present = lags.inputCount() - lags.entries().size();
    return Arrays.stream(graph.cone(root))
        .anyMatch(node -> graph.op(node) == Op.INPUT && graph.index(node) >= present);
  }

  private Expression parse(Definition formula) {
    List<String> arguments = formula.arguments();
    if (!arguments.stream().allMatch(Names::isSymbol)
        || Set.copyOf(arguments).size() < arguments.size()) {
      throw new Fault(
          0,
          formula.text().length(),
          "The arguments must be different names, separated by commas.");
    }
    return parse(formula.text(), arguments);
  }

  private Expression parse(String text, List<String> locals) {
    if (text.isBlank()) {
      throw new Fault(0, text.length(), "The expression is missing.");
    }
    Expression expression;
    try {
      expression = Parser.parse(text);
    } catch (SyntaxException e) {
      throw new Fault(List.of(e.problem()));
    }
    List<Problem> problems = NameCheck.of(expression, vocabulary, locals);
    if (!problems.isEmpty()) {
      throw new Fault(problems);
    }
    return expression;
  }

  private int node(Expression expression, Map<String, Integer> locals) {
    if (++depth > MOST_DEPTH) {
      throw new Fault(
          0,
          1,
          "With its formulas written out it is nested more than 700 deep, which is Ecoloop's limit.");
    }
    spend(1);
    int node;
    if (expression instanceof Expression.Literal literal) {
      node = graph.number(literal.value());
    } else if (expression instanceof Expression.Name name) {
      node = locals.containsKey(name.name()) ? locals.get(name.name()) : value(name);
    } else if (expression instanceof Expression.Call call) {
      node = call(call, locals);
    } else if (expression instanceof Expression.Negation negation) {
      node = algebra.negative(node(negation.operand(), locals));
    } else if (expression instanceof Expression.Power power) {
      node = algebra.of(Op.POW, node(power.base(), locals), node(power.exponent(), locals));
    } else {
      Expression.Chain chain = (Expression.Chain) expression;
      node = node(chain.first(), locals);
      for (Expression.Step step : chain.steps()) {
        node = combine(node, step.operator(), node(step.operand(), locals));
      }
    }
    depth--;
    return node;
  }

  private void spend(int count) {
    steps = Math.min(steps + count, MOST_STEPS + 1);
    if (steps > MOST_STEPS) {
      throw new Fault(
          0,
          1,
          "Written out, the equations have more than 3,000,000 terms, which is Ecoloop's limit.");
    }
  }

  private int combine(int a, Operator operator, int b) {
    return switch (operator) {
      case PLUS -> algebra.plus(a, b);
      case MINUS -> algebra.minus(a, b);
      case TIMES -> algebra.times(a, b);
      case OVER -> algebra.over(a, b);
      case LESS -> algebra.of(Op.LESS, a, b);
      case GREATER -> algebra.of(Op.LESS, b, a);
      case AT_MOST -> algebra.of(Op.ATMOST, a, b);
      case AT_LEAST -> algebra.of(Op.ATMOST, b, a);
      case EQUAL -> algebra.of(Op.EQUAL, a, b);
      case UNEQUAL -> algebra.minus(Graph.ONE, algebra.of(Op.EQUAL, a, b));
      case AND -> algebra.select(a, algebra.select(b, Graph.ONE, Graph.ZERO), Graph.ZERO);
      case OR -> algebra.select(a, Graph.ONE, algebra.select(b, Graph.ONE, Graph.ZERO));
    };
  }

  private int value(Expression.Name name) {
    int variable = vocabulary.variable(name.name());
    int parameter = vocabulary.parameter(name.name());
    Definition formula = vocabulary.formula(name.name());
    if (variable >= 0) {
      String initial = reading.initials().get(variable);
      return initial == null
          ? graph.leaf(Op.INPUT, variable)
          : writeOut(new Definition(name.name(), List.of(), initial), List.of(), name.start());
    } else if (parameter >= 0) {
      int control = reading.controls().indexOf(parameter);
      return control < 0
          ? graph.leaf(Op.PARAMETER, parameter)
          : graph.leaf(Op.INPUT, vocabulary.variables().size() + control);
    } else if (formula != null && formula.arguments().isEmpty()) {
      return writeOut(formula, List.of(), name.start());
    } else if (vocabulary.noise(name.name()) >= 0) {
      return noise(name);
    } else if (vocabulary.input(name.name()) != null) {
      return lookUp(name.name(), name.start(), graph.leaf(Op.TIME, 0));
    }
    return name.name().equals("pi") ? graph.number(Math.PI) : graph.leaf(Op.TIME, 0);
  }

  private int firstNoise() {
    return vocabulary.variables().size() + reading.controls().size();
  }

  private int noise(Expression.Name name) {
    int index = vocabulary.noise(name.name());
    try {
      Law law = Law.parse(vocabulary.noises().get(index).text());
      return switch (reading.chance()) {
        case INPUT -> graph.leaf(Op.INPUT, firstNoise() + index);
        case APART, CHECK -> NoiseTerms.leaf(graph, index);
        case CENTRE ->
            law.centre(
                graph,
                law.arguments().stream()
                    .mapToInt(each -> node(parse(each.inPlace(), List.of()), Map.of()))
                    .toArray());
      };
    } catch (Fault fault) {
      throw fault.through(name.name(), name.start());
    }
  }

  private int lookUp(String symbol, int start, int argument) {
    Vocabulary.Table input = vocabulary.input(symbol);
    if (reading.chance() == Bindings.Chance.CHECK && input.series() == null) {
      return algebra.of(Op.FLOOR, argument);
    } else if (input.series() == null) {
      throw new Fault(
          start,
          start + symbol.length(),
          "The input %s has no data. Keep its rows in the model, or give one value for all time (--set %1$s=VALUE); fit takes a table (--data FILE)."
              .formatted(symbol));
    } else if (input.series().size() == 1) {
      return graph.number(input.series().values().get(0));
    }
    int table = graph.tables().place(symbol, input.series(), input.period());
    return algebra.of(input.linear() ? Op.LINEAR : Op.HELD, argument, graph.number(table));
  }

  private int call(Expression.Call call, Map<String, Integer> locals) {
    int[] x = new int[call.arguments().size()];
    for (int i = 0; i < x.length; i++) {
      x[i] = node(call.arguments().get(i), locals);
    }
    Definition function = vocabulary.function(call.name());
    if (function != null) {
      return writeOut(function, Arrays.stream(x).boxed().toList(), call.start());
    }
    if (vocabulary.input(call.name()) != null) {
      return lookUp(call.name(), call.start(), x[0]);
    }
    BuiltIn builtIn = BuiltIn.named(call.name());
    if (builtIn == BuiltIn.INTERPOLATE) {
      checkAscending(call, x);
    }
    return switch (builtIn) {
      case DELAY -> delayed(call, x[0], x[1]);
      case UNHARVESTED -> unharvested(call, x[0]);
      default -> builtIn.apply(algebra, x);
    };
  }

  private void checkAscending(Expression.Call call, int[] x) {
    for (int i = 3; i < x.length; i += 2) {
      if (graph.isNumber(x[i - 2])
          && graph.isNumber(x[i])
          && graph.value(x[i]) < graph.value(x[i - 2])) {
        throw fault(call, "The points must come in ascending order of x.");
      }
    }
  }

  private int delayed(Expression.Call call, int value, int delay) {
    if (graph.isNumber(delay) && !(graph.value(delay) >= 0)) {
      throw fault(call, "A delay cannot be negative.");
    } else if (!vocabulary.noises().isEmpty() && NoiseTerms.in(graph, value).length > 0) {
      throw fault(call, "Noise has no past. To keep a draw, give it to a variable.");
    } else if (reading.steady()) {
      return value;
    } else if (graph.uses(delay, Graph.VARYING | Graph.UNHARVESTED)) {
      throw fault(call, "A delay is fixed: it cannot depend on variables, controls or time.");
    }
    int[] cone = graph.cone(value);
    spend(cone.length);
    return lags.shift(cone, delay);
  }

  private int unharvested(Expression.Call call, int value) {
    if (graph.op(value) == Op.PARAMETER && graph.index(value) < 0) {
      return value;
    } else if (graph.op(value) != Op.INPUT
        || graph.index(value) < 0
        || graph.index(value) >= vocabulary.variables().size()) {
      throw fault(call, "The argument of unharvested() must be a variable.");
    }
    return graph.leaf(Op.UNHARVESTED, vocabulary.parameters().size() + graph.index(value));
  }

  private int writeOut(Definition formula, List<Integer> arguments, int start) {
    String symbol = formula.symbol();
    if (open.contains(symbol)) {
      List<String> path = new ArrayList<>(open.subList(open.indexOf(symbol), open.size()));
      path.add(symbol);
      throw Fault.circle(path, start, start + symbol.length());
    }
    Use use = new Use(symbol, arguments);
    if (!written.containsKey(use)) {
      Map<String, Integer> locals = new HashMap<>();
      for (int i = 0; i < arguments.size(); i++) {
        locals.put(formula.arguments().get(i), arguments.get(i));
      }
      open.add(symbol);
      try {
        written.put(use, node(parsed.computeIfAbsent(symbol, key -> parse(formula)), locals));
      } catch (Fault fault) {
        throw fault.through(symbol, start);
      }
      open.remove(open.size() - 1);
    }
    return written.get(use);
  }

  private static Fault fault(Expression.Call call, String message) {
    return new Fault(call.start(), call.start() + call.name().length(), message);
  }
}
