package org.ecoloop.equations.code;

import java.util.Arrays;
import org.ecoloop.equations.graph.Graph;
import org.ecoloop.equations.graph.LookupTables;
import org.ecoloop.equations.graph.Op;

/** Nodes of parameters alone. They are interpreted, since they seldom change. Immutable. */
public final class Tape {
  private final Op[] ops;
  private final int[] operands;
  private final double[] numbers;
  private final int[] results;
  private final double[] tables;

  public Tape(Graph graph, int[] nodes) {
    int[] cone = graph.cone(nodes);
    tables = graph.tables().packed();
    ops = new Op[cone.length];
    operands = new int[3 * cone.length];
    numbers = new double[cone.length];
    for (int i = 0; i < cone.length; i++) {
      ops[i] = graph.op(cone[i]);
      if (ops[i] == Op.NUMBER) {
        numbers[i] = graph.value(cone[i]);
      } else if (ops[i].arity() == 0) {
        operands[3 * i] = graph.index(cone[i]);
      }
      for (int position = 0; position < ops[i].arity(); position++) {
        operands[3 * i + position] = Arrays.binarySearch(cone, graph.operand(cone[i], position));
      }
    }
    results = Arrays.stream(nodes).map(node -> Arrays.binarySearch(cone, node)).toArray();
  }

  /** The values of the nodes, in a new array. */
  public double[] values(double[] parameters) {
    double[] values = new double[size()];
    run(parameters, newWorkspace(), values);
    return values;
  }

  int size() {
    return results.length;
  }

  /** Room for the values, followed by the tables that generated code looks up. */
  double[] newConstants() {
    double[] constants = new double[size() + tables.length];
    System.arraycopy(tables, 0, constants, size(), tables.length);
    return constants;
  }

  double[] newWorkspace() {
    return numbers.clone();
  }

  void run(double[] parameters, double[] work, double[] values) {
    for (int i = 0; i < ops.length; i++) {
      int a = operands[3 * i];
      if (ops[i].looksUp()) {
        work[i] = LookupTables.apply(ops[i], work[a], tables, (int) work[operands[3 * i + 1]]);
      } else if (ops[i].arity() > 0) {
        work[i] = ops[i].apply(work[a], work[operands[3 * i + 1]], work[operands[3 * i + 2]]);
      } else if (ops[i] != Op.NUMBER) {
        work[i] = parameters[a];
      }
    }
    for (int i = 0; i < results.length; i++) {
      values[i] = work[results[i]];
    }
  }
}
