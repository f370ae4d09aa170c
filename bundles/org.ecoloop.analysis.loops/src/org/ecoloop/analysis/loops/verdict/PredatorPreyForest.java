package org.ecoloop.analysis.loops.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * Trees of predator-prey pairs that grow from the self-damped variables and pair off the others. By
 * the sign-stability test, these links alone are stable for all but exceptional strengths.
 *
 * @param variables those that the trees reach, self-damped ones included
 * @param pairs the trees' edges
 */
record PredatorPreyForest(List<Integer> variables, List<int[]> pairs) {
  /** Returns the self-damped variables alone. */
  static PredatorPreyForest bare(SignMatrix signs) {
    return new PredatorPreyForest(
        IntStream.range(0, signs.size()).filter(signs::canBeDamped).boxed().toList(), List.of());
  }

  /** Returns trees that reach as far as a largest pairing allows, one of many at random. */
  static PredatorPreyForest grown(SignMatrix signs, SplittableRandom random) {
    int[] partner = partners(signs, random);
    List<Integer> variables = new ArrayList<>(bare(signs).variables());
    List<int[]> pairs = new ArrayList<>();
    for (int head = 0; head < variables.size(); head++) {
      int v = variables.get(head);
      for (int u : signs.targets(v)) {
        if (!canPrey(signs, v, u) || variables.contains(u) || partner[u] < 0) {
          continue;
        }
        variables.add(u);
        if (signs.canBeDamped(partner[u])) {
          pairs.add(new int[] {partner[u], u});
        } else {
          variables.add(partner[u]);
          pairs.add(new int[] {v, u});
          pairs.add(new int[] {u, partner[u]});
        }
      }
    }
    return new PredatorPreyForest(variables, pairs);
  }

  // In two copies of the graph, a self-damped variable may pair with its own twin and so stay free.
  private static int[] partners(SignMatrix signs, SplittableRandom random) {
    int n = signs.size();
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(null, DefaultEdge::new, false);
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(order, new Random(random.nextLong()));
    order.forEach(graph::addVertex);
    order.forEach(v -> graph.addVertex(n + v));
    for (int v : order) {
      if (signs.canBeDamped(v)) {
        graph.addEdge(v, n + v);
      }
      for (int u : signs.targets(v)) {
        if (v < u && canPrey(signs, v, u)) {
          graph.addEdge(v, u);
          graph.addEdge(n + v, n + u);
        }
      }
    }
    int[] partner = new int[n];
    Arrays.fill(partner, -1);
    for (DefaultEdge edge : new SparseEdmondsMaximumCardinalityMatching<>(graph).getMatching()) {
      int v = graph.getEdgeSource(edge);
      int u = graph.getEdgeTarget(edge);
      if (u < n) {
        partner[v] = u;
        partner[u] = v;
      }
    }
    return partner;
  }

  private static boolean canPrey(SignMatrix signs, int v, int u) {
    int loop = SignMatrix.product(signs.sign(u, v), signs.sign(v, u));
    return loop < 0 || loop == SignMatrix.UNKNOWN;
  }
}
