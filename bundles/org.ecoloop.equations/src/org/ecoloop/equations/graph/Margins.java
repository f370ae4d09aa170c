package org.ecoloop.equations.graph;

import static org.ecoloop.equations.graph.Graph.ONE;
import static org.ecoloop.equations.graph.Graph.ZERO;

import java.util.HashMap;
import java.util.Map;

/**
 * Turns a condition into a number that is positive where it holds and negative where it does not:
 * {@code a < b} becomes b - a, "and" the least margin and "or" the greatest. It is continuous as
 * far as the condition is made of inequalities, so a root finder can locate the change.
 */
public final class Margins {
  private final Graph graph;
  private final Algebra algebra;
  private final Map<Integer, Integer> margins = new HashMap<>();

  private Margins(Graph graph) {
    this.graph = graph;
    algebra = new Algebra(graph);
  }

  public static int of(Graph graph, int condition) {
    Margins known = new Margins(graph);
    for (int node : graph.cone(new int[] {condition}, known::joinsConditions)) {
      known.margins.put(node, known.margin(node));
    }
    return known.margins.get(condition);
  }

  /** Whether the node asks two numbers to be equal, as opposed to negating a condition. */
  public static boolean isEquation(Graph graph, int node) {
    return graph.op(node) == Op.EQUAL && !new Margins(graph).isNegation(node);
  }

  private boolean joinsConditions(int node, int position) {
    return graph.op(node) == Op.SELECT || isNegation(node);
  }

  private boolean isNegation(int node) {
    Op inner = graph.op(node) == Op.EQUAL ? graph.op(graph.operand(node, 0)) : Op.NUMBER;
    return graph.operand(node, 1) == ZERO && (inner.compares() || inner == Op.SELECT);
  }

  private int margin(int node) {
    int a = graph.operand(node, 0);
    int b = graph.operand(node, 1);
    int c = graph.operand(node, 2);
    if (graph.op(node) == Op.LESS || graph.op(node) == Op.ATMOST) {
      return algebra.minus(b, a);
    } else if (isNegation(node)) {
      return algebra.negative(margins.get(a));
    } else if (graph.op(node) != Op.SELECT) {
      return algebra.select(node, ONE, graph.number(-1));
    } else if (c == ZERO) {
      return b == ONE ? margins.get(a) : algebra.of(Op.MIN, margins.get(a), margins.get(b));
    }
    return b == ONE
        ? algebra.of(Op.MAX, margins.get(a), margins.get(c))
        : algebra.select(a, margins.get(b), margins.get(c));
  }
}
