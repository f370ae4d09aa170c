package org.ecoloop.analysis.loops.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ecoloop.analysis.loops.graph.SignMatrix;

/**
 * The part of a model that lies between a start and an end, which may be the same variable. It is
 * renumbered: the variables in between come first, then the start, then the end.
 */
final class PathSubgraph {
  private final int[] variables;
  private final int[][] next;
  private final int[][] signs;
  private final int[] distances;

  /** Takes the routes from {@code from} to {@code to} over variables from {@code lowest} up. */
  PathSubgraph(SignMatrix model, int from, int to, int lowest) {
    int[] ahead = distances(model.size(), from, to, lowest, model::targets);
    int[] behind = distances(model.size(), to, from, lowest, model::causes);
    variables =
        IntStream.concat(
                IntStream.range(0, model.size()).filter(v -> ahead[v] > 0 && behind[v] > 0),
                IntStream.of(from, to))
            .toArray();
    int[] local = new int[model.size()];
    Arrays.fill(local, -1);
    for (int v = 0; v < variables.length; v++) {
      local[variables[v]] = v == start() ? -1 : v;
    }
    next = new int[end()][];
    signs = new int[end()][];
    for (int v = 0; v < end(); v++) {
      int self = v;
      next[v] =
          Arrays.stream(model.targets(variables[v]))
              .map(target -> local[target])
              .filter(target -> target >= 0 && target != self)
              .toArray();
      signs[v] =
          Arrays.stream(next[v]).map(u -> model.sign(variables[u], variables[self])).toArray();
    }
    distances = Arrays.stream(variables).map(v -> behind[v]).toArray();
  }

  private static int[] distances(
      int size, int from, int stop, int lowest, IntFunction<int[]> step) {
    int[] distances = new int[size];
    int[] queue = new int[size];
    int length = 0;
    queue[length++] = from;
    for (int head = 0; head < length; head++) {
      for (int v : step.apply(queue[head])) {
        if (v >= lowest && v != from && v != stop && distances[v] == 0) {
          distances[v] = distances[queue[head]] + 1;
          queue[length++] = v;
        }
      }
    }
    return distances;
  }

  /** Returns the start's number, which is also how many variables lie in between. */
  int start() {
    return variables.length - 2;
  }

  int end() {
    return variables.length - 1;
  }

  /** Returns where the links from {@code v} lead. */
  int[] next(int v) {
    return next[v];
  }

  /** Returns the signs of the links from {@code v}, in the order of {@link #next}. */
  int[] signs(int v) {
    return signs[v];
  }

  /** Returns the fewest links from {@code v} to the end. */
  int distance(int v) {
    return distances[v];
  }

  /** Returns a route in the model's numbering. */
  SignedRoute route(int[] stops, int sign) {
    List<Integer> route = new ArrayList<>();
    for (int stop : stops) {
      route.add(variables[stop]);
    }
    return new SignedRoute(List.copyOf(route), sign);
  }
}
