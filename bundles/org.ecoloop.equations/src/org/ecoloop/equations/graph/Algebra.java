package org.ecoloop.equations.graph;

import static org.ecoloop.equations.graph.Graph.ONE;
import static org.ecoloop.equations.graph.Graph.ZERO;

/**
 * Adds operations to a graph. It folds numbers, drops zeros and ones, and multiplies out small
 * whole powers, but never regroups a sum or product: rounding follows the text.
 */
public final class Algebra {
  private static final int MOST_MULTIPLIED = 8;

  private final Graph graph;

  public Algebra(Graph graph) {
    this.graph = graph;
  }

  public int of(Op op, int a) {
    return of(op, a, ZERO, ZERO);
  }

  public int of(Op op, int a, int b) {
    return of(op, a, b, ZERO);
  }

  public int of(Op op, int a, int b, int c) {
    if (graph.isNumber(a) && graph.isNumber(b) && graph.isNumber(c)) {
      return graph.number(
          op.looksUp()
              ? LookupTables.apply(
                  op, graph.value(a), graph.tables().packed(), (int) graph.value(b))
              : op.apply(graph.value(a), graph.value(b), graph.value(c)));
    }
    return switch (op) {
      case ADD -> sum(Math.min(a, b), Math.max(a, b));
      case SUBTRACT -> difference(a, b);
      case MULTIPLY, GATE -> product(op, Math.min(a, b), Math.max(a, b));
      case DIVIDE -> b == ONE ? a : graph.node(op, a, b, c);
      case NEGATE -> isNegation(a) ? graph.operand(a, 0) : graph.node(op, a, b, c);
      case POW -> power(a, b);
      case SELECT -> selection(a, b, c);
      default -> graph.node(op, a, b, c);
    };
  }

  public int plus(int a, int b) {
    return of(Op.ADD, a, b);
  }

  public int minus(int a, int b) {
    return of(Op.SUBTRACT, a, b);
  }

  public int times(int a, int b) {
    return of(Op.MULTIPLY, a, b);
  }

  public int over(int a, int b) {
    return of(Op.DIVIDE, a, b);
  }

  public int negative(int a) {
    return of(Op.NEGATE, a);
  }

  public int select(int condition, int then, int otherwise) {
    return of(Op.SELECT, condition, then, otherwise);
  }

  private int sum(int a, int b) {
    if (a == ZERO) {
      return b;
    } else if (a == b) {
      return times(graph.number(2), a);
    } else if (isNegation(b)) {
      return minus(a, graph.operand(b, 0));
    }
    return isNegation(a) ? minus(b, graph.operand(a, 0)) : graph.node(Op.ADD, a, b, ZERO);
  }

  private int difference(int a, int b) {
    if (b == ZERO) {
      return a;
    } else if (a == ZERO) {
      return negative(b);
    }
    return isNegation(b) ? plus(a, graph.operand(b, 0)) : graph.node(Op.SUBTRACT, a, b, ZERO);
  }

  private int product(Op op, int a, int b) {
    if (a == ZERO) {
      return ZERO;
    } else if (a == ONE) {
      return b;
    } else if (isNegation(a) || isNegativeNumber(a)) {
      return negative(of(op, negative(a), b));
    } else if (isNegation(b) || isNegativeNumber(b)) {
      return negative(of(op, a, negative(b)));
    }
    return graph.node(isFinite(a) || isFinite(b) ? Op.MULTIPLY : op, a, b, ZERO);
  }

  private int power(int base, int exponent) {
    double value = graph.isNumber(exponent) ? graph.value(exponent) : Double.NaN;
    if (value == 0.5) {
      return of(Op.SQRT, base);
    } else if (value == Math.rint(value) && Math.abs(value) <= MOST_MULTIPLIED) {
      int whole = multipliedOut(base, (int) Math.abs(value));
      return value < 0 ? over(ONE, whole) : whole;
    }
    return graph.node(Op.POW, base, exponent, ZERO);
  }

  private int multipliedOut(int base, int count) {
    if (count == 0) {
      return ONE;
    }
    int half = multipliedOut(base, count / 2);
    return times(times(half, half), count % 2 == 0 ? ONE : base);
  }

  private int selection(int condition, int then, int otherwise) {
    if (graph.isNumber(condition)) {
      return condition == ZERO ? otherwise : then;
    }
    return then == otherwise ? then : graph.node(Op.SELECT, condition, then, otherwise);
  }

  private boolean isNegation(int node) {
    return graph.op(node) == Op.NEGATE;
  }

  private boolean isNegativeNumber(int node) {
    return graph.isNumber(node) && graph.value(node) < 0;
  }

  private boolean isFinite(int node) {
    return graph.isNumber(node) && Double.isFinite(graph.value(node));
  }
}
