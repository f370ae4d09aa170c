package org.ecoloop.equations.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.ecoloop.equations.syntax.Expression;
import org.ecoloop.equations.syntax.Operator;

/** Writes a node out as an expression, in which shared parts are repeated. */
public final class Unfolding {
  private static final int MOST_OPERATIONS = 1_000;

  private final Graph graph;
  private final IntFunction<Expression> leaves;
  private int operations;

  /** Leaves other than numbers get their expressions from {@code leaves}. */
  public Unfolding(Graph graph, IntFunction<Expression> leaves) {
    this.graph = graph;
    this.leaves = leaves;
  }

  /** Empty if the expression would be too long to read. */
  public Optional<Expression> of(int node) {
    operations = 0;
    Expression expression = unfold(node);
    return operations > MOST_OPERATIONS ? Optional.empty() : Optional.of(expression);
  }

  private Expression unfold(int node) {
    if (++operations > MOST_OPERATIONS) {
      return new Expression.Literal(0);
    }
    int a = graph.operand(node, 0);
    int b = graph.operand(node, 1);
    return switch (graph.op(node)) {
      case NUMBER -> new Expression.Literal(graph.value(node));
      case TIME, INPUT, PARAMETER, UNHARVESTED, WEIGHT -> leaves.apply(node);
      case ADD -> chain(a, Operator.PLUS, b);
      case SUBTRACT -> chain(a, Operator.MINUS, b);
      case MULTIPLY, GATE -> product(a, b);
      case DIVIDE -> chain(a, Operator.OVER, b);
      case LESS -> new Expression.Chain(unfold(a), Operator.LESS, unfold(b));
      case ATMOST -> new Expression.Chain(unfold(a), Operator.AT_MOST, unfold(b));
      case EQUAL -> new Expression.Chain(unfold(a), Operator.EQUAL, unfold(b));
      case NEGATE -> new Expression.Negation(unfold(a));
      case POW -> new Expression.Power(unfold(a), unfold(b));
      case SELECT -> call("if", node);
      case SIGNUM -> call("sign", node);
      case LOG -> call("ln", node);
      case HELD, LINEAR, SLOPE ->
          new Expression.Call(
              graph.tables().name(graph.table(node)) + (graph.op(node) == Op.SLOPE ? "'" : ""),
              List.of(unfold(a)),
              0);
      default -> call(graph.op(node).method(), node);
    };
  }

  private Expression product(int a, int b) {
    if (a == b) {
      return new Expression.Power(unfold(a), new Expression.Literal(2));
    } else if (isReciprocal(b)) {
      return chain(a, Operator.OVER, graph.operand(b, 1));
    } else if (isReciprocal(a)) {
      return chain(b, Operator.OVER, graph.operand(a, 1));
    }
    return graph.isNumber(b) ? chain(b, Operator.TIMES, a) : chain(a, Operator.TIMES, b);
  }

  private boolean isReciprocal(int node) {
    return graph.op(node) == Op.DIVIDE && graph.operand(node, 0) == Graph.ONE;
  }

  private Expression chain(int a, Operator operator, int b) {
    Expression left = unfold(a);
    if (left instanceof Expression.Chain chain && chain.precedence() == operator.precedence()) {
      List<Expression.Step> steps = new ArrayList<>(chain.steps());
      steps.add(new Expression.Step(operator, unfold(b)));
      return new Expression.Chain(chain.first(), steps);
    }
    return new Expression.Chain(left, operator, unfold(b));
  }

  private Expression call(String name, int node) {
    List<Expression> arguments = new ArrayList<>();
    for (int position = 0; position < graph.op(node).arity(); position++) {
      arguments.add(unfold(graph.operand(node, position)));
    }
    return new Expression.Call(name, arguments, 0);
  }
}
