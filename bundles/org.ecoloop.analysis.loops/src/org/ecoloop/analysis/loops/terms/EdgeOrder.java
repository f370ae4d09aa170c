package org.ecoloop.analysis.loops.terms;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.ecoloop.numerics.exact.Budget;

/**
 * Orders the edges of a graph so that few vertices are half finished at any time. Counting takes
 * time exponential in that number, so a greedy order is improved by seeded annealing for as long as
 * the counting would cost more than the search.
 */
final class EdgeOrder {
  private static final int GREEDY_STARTS = 6;
  private static final double HOPELESS_COST = 0x1p44;
  private static final long MOST_ANNEALING_STEPS = 30_000_000;
  private static final double START_TEMPERATURE = 0.08;

  private final int[][] neighbours;
  private final int size;
  private final int[] position;
  private final int[] change;

  private EdgeOrder(int size, List<int[]> edges) {
    this.size = size;
    neighbours = new int[size][0];
    for (int[] edge : edges) {
      for (int end = 0; end < 2; end++) {
        int[] known = neighbours[edge[end]];
        neighbours[edge[end]] = Arrays.copyOf(known, known.length + 1);
        neighbours[edge[end]][known.length] = edge[1 - end];
      }
    }
    position = new int[size];
    change = new int[size];
  }

  /**
   * Sorts {@code edges}, which are pairs of vertices below {@code size}.
   *
   * @param passes about how many times the count will run over the edges
   */
  static void sort(int size, List<int[]> edges, int passes, Budget budget) {
    EdgeOrder search = new EdgeOrder(size, edges);
    long stepsPerOrder = 3L * size + 2L * edges.size();
    int[] best = null;
    for (int start = 0; start < GREEDY_STARTS; start++) {
      budget.spend(size * stepsPerOrder / 4);
      int[] order = search.greedy(start * size / GREEDY_STARTS);
      best = best == null || search.cost(order) < search.cost(best) ? order : best;
    }
    if (search.cost(best) > HOPELESS_COST) {
      throw new Budget.Exhausted();
    }
    long steps = (long) Math.min(search.cost(best) * passes / 8, MOST_ANNEALING_STEPS);
    budget.spend(steps);
    search.locate(search.anneal(best, (int) (steps / stepsPerOrder)));
    int[] at = search.position;
    edges.sort(
        Comparator.<int[]>comparingInt(edge -> Math.max(at[edge[0]], at[edge[1]]))
            .thenComparingInt(edge -> Math.min(at[edge[0]], at[edge[1]])));
  }

  private int[] greedy(int start) {
    int[] order = new int[size];
    boolean[] placed = new boolean[size];
    int[] waiting = new int[size];
    Arrays.setAll(waiting, v -> neighbours[v].length);
    for (int step = 0; step < size; step++) {
      int chosen = start;
      long bestScore = Long.MIN_VALUE;
      for (int v = 0; v < size && step > 0; v++) {
        long score = placed[v] ? Long.MIN_VALUE : score(v, placed, waiting);
        if (score > bestScore) {
          bestScore = score;
          chosen = v;
        }
      }
      order[step] = chosen;
      placed[chosen] = true;
      for (int neighbour : neighbours[chosen]) {
        waiting[neighbour]--;
      }
    }
    return order;
  }

  private long score(int vertex, boolean[] placed, int[] waiting) {
    long finished = waiting[vertex] == 0 ? 1 : 0;
    for (int neighbour : neighbours[vertex]) {
      finished += placed[neighbour] && waiting[neighbour] == 1 ? 1 : 0;
    }
    long joined = neighbours[vertex].length - waiting[vertex];
    return ((2 * finished + Math.min(joined, 1)) * size + joined) * size - waiting[vertex];
  }

  private int[] anneal(int[] start, int moves) {
    SplittableRandom random = new SplittableRandom(1);
    int[] order = start.clone();
    int[] best = start;
    double cost = cost(order);
    double bestCost = cost;
    for (int move = 0; move < moves; move++) {
      int from = random.nextInt(size);
      int to = random.nextInt(size);
      shift(order, from, to);
      double moved = cost(order);
      double temperature = START_TEMPERATURE * (moves - move) / moves;
      if (moved <= cost * (1 - temperature * StrictMath.log(1 - random.nextDouble()))) {
        cost = moved;
      } else {
        shift(order, to, from);
      }
      if (cost < bestCost) {
        bestCost = cost;
        best = order.clone();
      }
    }
    return best;
  }

  private static void shift(int[] order, int from, int to) {
    int vertex = order[from];
    if (from < to) {
      System.arraycopy(order, from + 1, order, from, to - from);
    } else {
      System.arraycopy(order, to, order, to + 1, from - to);
    }
    order[to] = vertex;
  }

  private void locate(int[] order) {
    for (int step = 0; step < size; step++) {
      position[order[step]] = step;
    }
  }

  /** Returns the sum over the steps of 2 to the number of half-finished vertices. */
  private double cost(int[] order) {
    locate(order);
    Arrays.fill(change, 0);
    for (int v = 0; v < size; v++) {
      int first = size - 1;
      int last = 0;
      for (int neighbour : neighbours[v]) {
        first = Math.min(first, position[neighbour]);
        last = Math.max(last, position[neighbour]);
      }
      if (first <= last) {
        change[Math.max(first, position[v])]++;
        change[Math.max(last, position[v])]--;
      }
    }
    double cost = 0;
    int open = 0;
    for (int step = 0; step < size; step++) {
      open += change[step];
      cost += 1L << Math.min(open, 60);
    }
    return cost;
  }
}
