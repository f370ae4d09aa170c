package org.ecoloop.equations.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ecoloop.equations.graph.Graph;

/**
 * The order in which outputs are computed, cut into methods. A node with one use is computed inside
 * that use, and a node of parameters alone is not computed here but read from the constants.
 */
final class EvaluationOrder {
  /**
   * The most that one method may cost, where a unit is at most 6 bytes. HotSpot does not compile a
   * method over 8,000 bytes, and stops inlining once a method with its callees is that large.
   */
  private static final int METHOD_COST = 900;

  private static final int TREE_COST = 40;
  private static final int BRANCH_COST = 6;
  private static final int STORE_COST = 3;

  /** Computes a node into an output or, with output -1, into a variable. */
  record Statement(int node, int output) {}

  private final Graph graph;
  private final int[] cost;
  private final int[] home;
  private final BitSet stored = new BitSet();
  private final Map<Integer, Integer> constants = new LinkedHashMap<>();
  private final Map<Integer, Integer> scratch = new HashMap<>();
  private final List<List<Statement>> methods = new ArrayList<>();
  private int spent = METHOD_COST;

  EvaluationOrder(Graph graph, int[] outputs) {
    this.graph = graph;
    cost = new int[graph.size()];
    home = new int[graph.size()];
    int[] cone = graph.cone(outputs, (node, position) -> isComputed(node));
    int[] uses = uses(cone, outputs);
    long[] byNode = new long[outputs.length];
    Arrays.setAll(byNode, i -> (long) outputs[i] << 32 | i);
    Arrays.sort(byNode);
    int next = 0;
    for (int node : cone) {
      measure(node);
      if (isComputed(node) && (uses[node] > 1 || cost[node] > TREE_COST)) {
        add(new Statement(node, -1));
        home[node] = methods.size();
        stored.set(node);
        cost[node] = 1;
      }
      for (; next < byNode.length && byNode[next] >> 32 == node; next++) {
        add(new Statement(node, (int) byNode[next]));
      }
    }
  }

  List<List<Statement>> methods() {
    return methods;
  }

  /** The nodes that are read from the constants, each with its place there, in that order. */
  Map<Integer, Integer> constants() {
    return constants;
  }

  /** The nodes that a later method reads, each with its place in the scratch array. */
  Map<Integer, Integer> scratch() {
    return scratch;
  }

  boolean isStored(int node) {
    return stored.get(node);
  }

  private boolean isComputed(int node) {
    return graph.op(node).arity() > 0 && graph.uses(node, Graph.VARYING);
  }

  private int[] uses(int[] cone, int[] outputs) {
    int[] uses = new int[graph.size()];
    for (int output : outputs) {
      uses[output]++;
    }
    for (int node : cone) {
      for (int position = 0; isComputed(node) && position < graph.op(node).arity(); position++) {
        uses[graph.operand(node, position)]++;
      }
    }
    return uses;
  }

  private void measure(int node) {
    cost[node] = 1;
    if (isComputed(node)) {
      cost[node] = graph.op(node).branches() ? BRANCH_COST : 1;
      for (int position = 0; position < graph.op(node).arity(); position++) {
        cost[node] += cost[graph.operand(node, position)];
      }
    }
  }

  private void add(Statement statement) {
    int needed = cost[statement.node()] + STORE_COST;
    if (spent + needed > METHOD_COST) {
      methods.add(new ArrayList<>());
      spent = 0;
    }
    spent += needed;
    methods.get(methods.size() - 1).add(statement);
    noteReads(statement.node());
  }

  private void noteReads(int node) {
    if (stored.get(node)) {
      if (home[node] != methods.size()) {
        scratch.putIfAbsent(node, scratch.size());
      }
    } else if (isComputed(node)) {
      for (int position = 0; position < graph.op(node).arity(); position++) {
        noteReads(graph.operand(node, position));
      }
    } else if (!graph.isNumber(node) && !graph.uses(node, Graph.VARYING)) {
      constants.putIfAbsent(node, constants.size());
    }
  }
}
