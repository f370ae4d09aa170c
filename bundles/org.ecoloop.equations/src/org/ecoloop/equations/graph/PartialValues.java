package org.ecoloop.equations.graph;

import java.util.function.IntToDoubleFunction;

/**
 * Constant propagation: the values of nodes when only some leaves are known. NaN stands for a value
 * that depends on an unknown leaf, and infinity for one that may be undefined.
 */
public final class PartialValues {
  private static final double UNKNOWN = Double.NaN;
  private static final double UNDEFINED = Double.POSITIVE_INFINITY;

  private PartialValues() {}

  /** Writes the value of each node of a cone, by its number. */
  public static void compute(Graph graph, int[] cone, IntToDoubleFunction leaves, double[] values) {
    for (int node : cone) {
      Op op = graph.op(node);
      if (op.arity() == 0) {
        values[node] = graph.isNumber(node) ? graph.value(node) : leaves.applyAsDouble(node);
      } else {
        double a = values[graph.operand(node, 0)];
        double b = op.arity() > 1 ? values[graph.operand(node, 1)] : 1;
        values[node] =
            op == Op.SELECT ? selected(a, b, values[graph.operand(node, 2)]) : applied(op, a, b);
      }
    }
  }

  private static double selected(double condition, double then, double otherwise) {
    if (Double.isNaN(condition)) {
      return then == otherwise ? then : UNKNOWN;
    }
    return Branches.select(condition, then, otherwise);
  }

  private static double applied(Op op, double a, double b) {
    if (!Double.isNaN(a) && !Double.isNaN(b)) {
      double value = op.apply(a, b, 0);
      return Double.isNaN(value) ? UNDEFINED : value;
    }
    if (Double.isInfinite(a) || Double.isInfinite(b)) {
      return UNDEFINED;
    }
    return switch (op) {
      case MULTIPLY, GATE -> a == 0 || b == 0 ? 0 : UNKNOWN;
      case DIVIDE -> a == 0 ? 0 : b == 0 ? UNDEFINED : UNKNOWN;
      case POW -> a == 0 ? 0 : UNKNOWN;
      default -> UNKNOWN;
    };
  }
}
