package org.ecoloop.equations.graph;

import java.util.Arrays;
import org.ecoloop.model.InputException;

/**
 * Expressions as numbered nodes, each stored once, so that equal subexpressions are shared. A node
 * has a higher number than its operands. Threads that share a graph must hold its lock.
 */
public final class Graph {
  public static final int ZERO = 0;
  public static final int ONE = 1;

  /** What a node depends on, as bits for {@link #uses}. */
  public static final int INPUTS = 1;

  public static final int TIME = 2;
  public static final int WEIGHTS = 4;
  public static final int UNHARVESTED = 8;
  public static final int BRANCHES = 16;

  /** What changes from one call to the next. */
  public static final int VARYING = INPUTS | TIME | WEIGHTS;

  private static final int MOST_NODES = 4_000_000;
  private static final int START = 64;

  private final LookupTables tables = new LookupTables();
  private Op[] ops = new Op[START];
  private int[] operands = new int[3 * START];
  private byte[] flags = new byte[START];
  private int[] visits = new int[START];
  private int[] table = new int[2 * START];
  private int size;
  private int visit;

  /** Decides whether a walk goes from a node to one of its operands. */
  @FunctionalInterface
  public interface Edges {
    boolean follows(int node, int position);
  }

  public Graph() {
    number(0);
    number(1);
  }

  public int size() {
    return size;
  }

  public Op op(int node) {
    return ops[node];
  }

  public int operand(int node, int position) {
    return operands[3 * node + position];
  }

  /** Which input, parameter or weight a leaf stands for. */
  public int index(int leaf) {
    return operand(leaf, 0);
  }

  public LookupTables tables() {
    return tables;
  }

  /** Where the table of a lookup starts. */
  public int table(int lookup) {
    return (int) value(operand(lookup, 1));
  }

  public boolean isNumber(int node) {
    return ops[node] == Op.NUMBER;
  }

  public double value(int number) {
    return Double.longBitsToDouble(
        (long) operand(number, 0) << 32 | operand(number, 1) & 0xffffffffL);
  }

  public boolean uses(int node, int what) {
    return (flags[node] & what) != 0;
  }

  public int number(double value) {
    long bits = Double.doubleToLongBits(value + 0.0);
    return node(Op.NUMBER, (int) (bits >> 32), (int) bits, 0);
  }

  public int leaf(Op op, int index) {
    return node(op, index, 0, 0);
  }

  /** The node as it is given; {@link Algebra} simplifies first. Unused operands are zero. */
  int node(Op op, int a, int b, int c) {
    int slot = slot(op, a, b, c);
    if (table[slot] != 0) {
      return table[slot] - 1;
    }
    int node = size++;
    ops[node] = op;
    operands[3 * node] = a;
    operands[3 * node + 1] = b;
    operands[3 * node + 2] = c;
    flags[node] = (byte) (ownFlags(op) | (op.arity() == 0 ? 0 : flags[a] | flags[b] | flags[c]));
    table[slot] = size;
    if (size == ops.length) {
      grow();
    }
    return node;
  }

  /** Throws once the graph is past its limit; whoever adds many nodes asks now and then. */
  public void checkSize() {
    if (size > MOST_NODES) {
      throw new InputException(
          "The equations and their derivatives need more than 4,000,000 operations, which is Ecoloop's limit.");
    }
  }

  /** The roots and all that they are computed from, operands first. */
  public int[] cone(int... roots) {
    return cone(roots, (node, position) -> true);
  }

  /** The roots and all that can be reached from them along these edges, operands first. */
  public int[] cone(int[] roots, Edges edges) {
    visit++;
    int[] found = new int[roots.length + START];
    int count = 0;
    for (int root : roots) {
      if (visits[root] != visit) {
        visits[root] = visit;
        found[count++] = root;
      }
    }
    for (int next = 0; next < count; next++) {
      int node = found[next];
      if (count + 3 > found.length) {
        found = Arrays.copyOf(found, 2 * found.length);
      }
      for (int position = 0; position < ops[node].arity(); position++) {
        int operand = operand(node, position);
        if (visits[operand] != visit && edges.follows(node, position)) {
          visits[operand] = visit;
          found[count++] = operand;
        }
      }
    }
    int[] cone = Arrays.copyOf(found, count);
    Arrays.sort(cone);
    return cone;
  }

  private static int ownFlags(Op op) {
    return switch (op) {
      case INPUT -> INPUTS;
      case TIME -> TIME;
      case WEIGHT -> WEIGHTS;
      case UNHARVESTED -> UNHARVESTED;
      case SELECT, MIN, MAX, LESS, ATMOST, EQUAL -> BRANCHES;
      default -> 0;
    };
  }

  /** Where the table has the node, or should have it: open addressing, at most half full. */
  private int slot(Op op, int a, int b, int c) {
    long mix = 0x9e3779b97f4a7c15L;
    long hash = (((op.ordinal() * mix + a) * mix + b) * mix + c) * mix;
    int slot = (int) (hash >>> 33) & table.length - 1;
    while (table[slot] != 0) {
      int node = table[slot] - 1;
      if (ops[node] == op
          && operand(node, 0) == a
          && operand(node, 1) == b
          && operand(node, 2) == c) {
        break;
      }
      slot = slot + 1 & table.length - 1;
    }
    return slot;
  }

  private void grow() {
    ops = Arrays.copyOf(ops, 2 * size);
    operands = Arrays.copyOf(operands, 6 * size);
    flags = Arrays.copyOf(flags, 2 * size);
    visits = Arrays.copyOf(visits, 2 * size);
    table = new int[4 * size];
    for (int node = 0; node < size; node++) {
      table[slot(ops[node], operand(node, 0), operand(node, 1), operand(node, 2))] = node + 1;
    }
  }
}
