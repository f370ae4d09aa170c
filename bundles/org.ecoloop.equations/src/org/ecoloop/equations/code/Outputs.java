package org.ecoloop.equations.code;

import java.util.Arrays;
import org.ecoloop.equations.graph.Adjoints;
import org.ecoloop.equations.graph.Graph;
import org.ecoloop.equations.graph.Op;

/** Some nodes of a graph, with their code and derivatives, each made on first use. Thread-safe. */
public final class Outputs {
  /** Stands for any higher degree too, and for what is no polynomial. */
  private static final int CUBIC = 3;

  private final Graph graph;
  private final int[] nodes;
  private final int inputCount;
  private final int weightCount;
  private Program program;
  private Outputs gradient;
  private Jacobian jacobian;

  public Outputs(Graph graph, int[] nodes, int inputCount) {
    this(graph, nodes, inputCount, 0);
  }

  private Outputs(Graph graph, int[] nodes, int inputCount, int weightCount) {
    this.graph = graph;
    this.nodes = nodes.clone();
    this.inputCount = inputCount;
    this.weightCount = weightCount;
  }

  /** Whoever reads it must hold its lock. */
  public Graph graph() {
    return graph;
  }

  public int size() {
    return nodes.length;
  }

  public int inputCount() {
    return inputCount;
  }

  public int node(int output) {
    return nodes[output];
  }

  /** Whether an output reads an input or the time. */
  public boolean varies(int output) {
    synchronized (graph) {
      return graph.uses(nodes[output], Graph.VARYING);
    }
  }

  /** How many weights the nodes themselves read. */
  int weightCount() {
    return weightCount;
  }

  public boolean isQuadratic() {
    synchronized (graph) {
      int[] degrees = new int[graph.size()];
      for (int node : graph.cone(nodes)) {
        degrees[node] = graph.uses(node, Graph.INPUTS) ? Math.min(degree(node, degrees), CUBIC) : 0;
      }
      return Arrays.stream(nodes).allMatch(node -> degrees[node] < CUBIC);
    }
  }

  private int degree(int node, int[] degrees) {
    if (graph.op(node) == Op.INPUT) {
      return 1;
    }
    int a = degrees[graph.operand(node, 0)];
    int b = degrees[graph.operand(node, 1)];
    return switch (graph.op(node)) {
      case ADD, SUBTRACT, NEGATE -> Math.max(a, b);
      case MULTIPLY -> a + b;
      case DIVIDE -> b == 0 ? a : CUBIC;
      case SELECT -> a == 0 ? Math.max(b, degrees[graph.operand(node, 2)]) : CUBIC;
      default -> CUBIC;
    };
  }

  public Program program() {
    synchronized (graph) {
      if (program == null) {
        program = new Program(graph, nodes);
      }
      return program;
    }
  }

  /** The gradient of a weighted sum of these outputs. Its weights follow those that they read. */
  public Outputs gradient() {
    synchronized (graph) {
      if (gradient == null) {
        int[] weights = new int[nodes.length];
        Arrays.setAll(weights, i -> graph.leaf(Op.WEIGHT, weightCount + i));
        int[] derivatives = new int[inputCount];
        new Adjoints(graph)
            .gradient(nodes, weights)
            .forEach((input, node) -> derivatives[input] = node);
        gradient = new Outputs(graph, derivatives, inputCount, weightCount + nodes.length);
      }
      return gradient;
    }
  }

  public Jacobian jacobian() {
    synchronized (graph) {
      if (jacobian == null) {
        jacobian = new Jacobian(graph, this);
      }
      return jacobian;
    }
  }
}
