package org.ecoloop.equations.graph;

import static org.ecoloop.equations.graph.Graph.ONE;
import static org.ecoloop.equations.graph.Graph.ZERO;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Reverse-mode differentiation that yields nodes, so that it can be compiled and applied again. At
 * a kink it takes the branch that the value takes, and the first operand of min or max in a tie.
 */
public final class Adjoints {
  private static final Set<Op> GUARDING =
      Set.of(Op.SELECT, Op.MIN, Op.MAX, Op.GATE, Op.POW, Op.SQRT);

  private final Graph graph;
  private final Algebra algebra;
  private final int[] adjoints;

  /** The nodes below a branch or a power, whose adjoints may be switched off or infinite. */
  private final boolean[] guarded;

  /** For the nodes that the graph has now. */
  public Adjoints(Graph graph) {
    this.graph = graph;
    algebra = new Algebra(graph);
    adjoints = new int[graph.size()];
    guarded = new boolean[graph.size()];
  }

  /** The nodes through which the roots have a derivative by an input. */
  public int[] cone(int... roots) {
    return graph.cone(roots, this::carriesDerivative);
  }

  /** The derivatives of the sum of weight times root, by the index of each input that it has. */
  public Map<Integer, Integer> gradient(int[] roots, int[] weights) {
    for (int i = 0; i < roots.length; i++) {
      adjoints[roots[i]] = algebra.plus(adjoints[roots[i]], weights[i]);
    }
    Map<Integer, Integer> gradient = new HashMap<>();
    int[] cone = cone(roots);
    for (int i = cone.length - 1; i >= 0; i--) {
      int node = cone[i];
      int adjoint = adjoints[node];
      adjoints[node] = ZERO;
      if (graph.op(node) == Op.INPUT) {
        gradient.put(graph.index(node), adjoint);
      }
      for (int position = 0; position < graph.op(node).arity(); position++) {
        if (carriesDerivative(node, position)) {
          int operand = graph.operand(node, position);
          guarded[operand] |= guarded[node] || GUARDING.contains(graph.op(node));
          adjoints[operand] = algebra.plus(adjoints[operand], share(node, position, adjoint));
        }
      }
      guarded[node] = false;
      graph.checkSize();
    }
    return gradient;
  }

  private boolean carriesDerivative(int node, int position) {
    Op op = graph.op(node);
    return !op.isStep()
        && (op != Op.SELECT || position > 0)
        && graph.uses(graph.operand(node, position), Graph.INPUTS);
  }

  /** What the node passes on to one operand. */
  private int share(int node, int position, int adjoint) {
    int a = graph.operand(node, 0);
    int b = graph.operand(node, 1);
    boolean first = position == 0;
    return switch (graph.op(node)) {
      case ADD -> adjoint;
      case SUBTRACT -> first ? adjoint : algebra.negative(adjoint);
      case NEGATE -> algebra.negative(adjoint);
      case MULTIPLY ->
          guarded[node] ? chain(adjoint, first ? b : a) : algebra.times(adjoint, first ? b : a);
      case GATE -> chain(adjoint, first ? b : a);
      case DIVIDE -> {
        int scaled = chain(adjoint, reciprocal(b));
        yield first ? scaled : algebra.negative(chain(scaled, node));
      }
      case SELECT -> onlyIf(a, position == 1, adjoint);
      case MIN -> onlyIf(algebra.of(Op.ATMOST, a, b), first, adjoint);
      case MAX -> onlyIf(algebra.of(Op.ATMOST, b, a), first, adjoint);
      case POW -> chain(adjoint, first ? byBase(a, b) : byExponent(node, a));
      case ATAN2 ->
          chain(
              adjoint,
              algebra.over(first ? b : algebra.negative(a), algebra.plus(square(a), square(b))));
      default -> chain(adjoint, slope(node, a));
    };
  }

  private int slope(int node, int a) {
    return switch (graph.op(node)) {
      case EXP -> node;
      case LINEAR -> algebra.of(Op.SLOPE, a, graph.operand(node, 1));
      case LOG -> reciprocal(a);
      case LOG10 -> algebra.over(graph.number(1 / Math.log(10)), a);
      case SQRT -> algebra.over(graph.number(0.5), node);
      case ABS -> algebra.of(Op.SIGNUM, a);
      case SIN -> algebra.of(Op.COS, a);
      case COS -> algebra.negative(algebra.of(Op.SIN, a));
      case TAN -> algebra.plus(ONE, square(node));
      case ASIN -> arcSlope(a);
      case ACOS -> algebra.negative(arcSlope(a));
      case ATAN -> reciprocal(algebra.plus(ONE, square(a)));
      case SINH -> algebra.of(Op.COSH, a);
      case COSH -> algebra.of(Op.SINH, a);
      case TANH -> algebra.minus(ONE, square(node));
      default -> throw new IllegalStateException(graph.op(node) + " has no derivative");
    };
  }

  /** The gate keeps the derivative of x^0 at 0 finite where the exponent is a parameter. */
  private int byBase(int base, int exponent) {
    return algebra.of(Op.GATE, exponent, algebra.of(Op.POW, base, algebra.minus(exponent, ONE)));
  }

  private int byExponent(int power, int base) {
    return algebra.of(Op.GATE, power, algebra.of(Op.LOG, base));
  }

  private int chain(int adjoint, int slope) {
    boolean branched = graph.uses(adjoint, Graph.BRANCHES) || graph.uses(slope, Graph.BRANCHES);
    return algebra.of(branched ? Op.GATE : Op.MULTIPLY, adjoint, slope);
  }

  private int onlyIf(int condition, boolean holds, int adjoint) {
    return algebra.select(condition, holds ? adjoint : ZERO, holds ? ZERO : adjoint);
  }

  private int arcSlope(int a) {
    return reciprocal(algebra.of(Op.SQRT, algebra.minus(ONE, square(a))));
  }

  private int reciprocal(int a) {
    return algebra.over(ONE, a);
  }

  private int square(int a) {
    return algebra.times(a, a);
  }
}
