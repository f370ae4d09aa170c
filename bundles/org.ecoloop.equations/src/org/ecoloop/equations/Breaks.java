package org.ecoloop.equations;

import java.util.ArrayList;
import java.util.List;
import org.ecoloop.equations.code.Tape;
import org.ecoloop.equations.graph.Algebra;
import org.ecoloop.equations.graph.Graph;
import org.ecoloop.equations.graph.LookupTables;
import org.ecoloop.equations.graph.Op;

/** The times at which the inputs of a function jump or bend: their rows, less any fixed shift. */
final class Breaks {
  private final double[] data;
  private final int[] tables;
  private final Tape shifts;

  Breaks(Graph graph, int[] cone) {
    List<Integer> places = new ArrayList<>();
    List<Integer> offsets = new ArrayList<>();
    for (int node : cone) {
      int shift = graph.op(node).looksUp() ? shift(graph, graph.operand(node, 0)) : -1;
      if (shift >= 0) {
        places.add(graph.table(node));
        offsets.add(shift);
      }
    }
    data = graph.tables().packed();
    tables = places.stream().mapToInt(place -> place).toArray();
    shifts = new Tape(graph, offsets.stream().mapToInt(node -> node).toArray());
  }

  /** The node c of an argument that is t + c, or -1. */
  private static int shift(Graph graph, int argument) {
    Op op = graph.op(argument);
    if (op != Op.ADD && op != Op.SUBTRACT) {
      return op == Op.TIME ? Graph.ZERO : -1;
    }
    int a = graph.operand(argument, 0);
    int b = graph.operand(argument, 1);
    if (graph.op(a) == Op.TIME && !graph.uses(b, Graph.VARYING)) {
      return op == Op.ADD ? b : new Algebra(graph).negative(b);
    }
    return op == Op.ADD && graph.op(b) == Op.TIME && !graph.uses(a, Graph.VARYING) ? a : -1;
  }

  double after(double time, double[] parameters) {
    double first = Double.POSITIVE_INFINITY;
    double[] offsets = tables.length == 0 ? null : shifts.values(parameters);
    for (int i = 0; i < tables.length; i++) {
      double row = LookupTables.nextRow(time + offsets[i], data, tables[i]);
      double moment = row - offsets[i];
      // Rounding must not leave the shifted time short of its row.
      moment = moment + offsets[i] < row ? Math.nextUp(moment) : moment;
      first = Math.min(first, Math.max(moment, Math.nextUp(time)));
    }
    return first;
  }
}
