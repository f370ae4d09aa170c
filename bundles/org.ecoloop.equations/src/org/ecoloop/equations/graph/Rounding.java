package org.ecoloop.equations.graph;

import static org.ecoloop.equations.graph.Graph.ONE;
import static org.ecoloop.equations.graph.Graph.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Rounds the corners and jumps that inputs can move an expression across. With a margin d and a
 * width w, |d| becomes the root of d^2 + w^2, and min and max follow from that; a comparison
 * becomes (1 + tanh(d / w)) / 2, and what it selects is blended. Each margin has its own width,
 * which is a parameter.
 */
public final class Rounding {
  private final Graph graph;
  private final Algebra algebra;
  private final int firstWidth;
  private final Map<Integer, Integer> rounded = new HashMap<>();
  private final Set<Integer> blurred = new HashSet<>();
  private final List<Integer> margins = new ArrayList<>();
  private final int[] roots;

  /** The widths are the parameters from this index on. */
  public Rounding(Graph graph, int[] nodes, int firstWidth) {
    this.graph = graph;
    this.firstWidth = firstWidth;
    algebra = new Algebra(graph);
    for (int node : graph.cone(nodes)) {
      boolean moves = graph.uses(node, Graph.INPUTS) && graph.op(node).arity() > 0;
      rounded.put(node, moves ? round(node) : node);
    }
    roots = Arrays.stream(nodes).map(rounded::get).toArray();
  }

  /** The rounded expressions. */
  public int[] roots() {
    return roots.clone();
  }

  /** For each width, the exact expression that is zero at its corner. */
  public int[] margins() {
    return margins.stream().mapToInt(Integer::intValue).toArray();
  }

  private int round(int node) {
    Op op = graph.op(node);
    int a = operand(node, 0);
    int b = operand(node, 1);
    int half = graph.number(0.5);
    return switch (op) {
      case ABS -> size(node);
      case MIN -> algebra.times(half, algebra.minus(algebra.plus(a, b), size(node)));
      case MAX -> algebra.times(half, algebra.plus(algebra.plus(a, b), size(node)));
      case SIGNUM -> sign(node);
      case LESS, ATMOST -> blur(algebra.times(half, algebra.minus(ONE, sign(node))));
      case EQUAL ->
          b == ZERO && blurred.contains(a) ? blur(algebra.minus(ONE, a)) : algebra.of(op, a, b);
      case SELECT -> blend(a, b, operand(node, 2));
      default -> algebra.of(op, a, b);
    };
  }

  private int operand(int node, int position) {
    return position < graph.op(node).arity() ? rounded.get(graph.operand(node, position)) : ZERO;
  }

  private int blur(int condition) {
    blurred.add(condition);
    return condition;
  }

  private int blend(int condition, int then, int otherwise) {
    int value =
        blurred.contains(condition)
            ? algebra.plus(
                algebra.of(Op.GATE, condition, then),
                algebra.of(Op.GATE, algebra.minus(ONE, condition), otherwise))
            : algebra.select(condition, then, otherwise);
    return isCondition(then) && isCondition(otherwise) ? blur(value) : value;
  }

  private boolean isCondition(int node) {
    return node == ZERO || node == ONE || blurred.contains(node) || graph.op(node).compares();
  }

  private int size(int node) {
    int margin = algebra.minus(operand(node, 0), operand(node, 1));
    int width = width(node);
    return algebra.of(
        Op.SQRT, algebra.plus(algebra.times(margin, margin), algebra.times(width, width)));
  }

  private int sign(int node) {
    int margin = algebra.minus(operand(node, 0), operand(node, 1));
    return algebra.of(Op.TANH, algebra.over(margin, width(node)));
  }

  private int width(int node) {
    margins.add(algebra.minus(graph.operand(node, 0), graph.operand(node, 1)));
    return graph.leaf(Op.PARAMETER, firstWidth + margins.size() - 1);
  }
}
