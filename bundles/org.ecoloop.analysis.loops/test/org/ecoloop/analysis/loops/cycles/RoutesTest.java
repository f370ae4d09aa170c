package org.ecoloop.analysis.loops.cycles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.analysis.loops.BruteForce;
import org.ecoloop.analysis.loops.Patterns;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.numerics.exact.Budget;
import org.junit.jupiter.api.Test;

class RoutesTest {
  private static final int[] SIGNS = {-1, 1, SignMatrix.UNKNOWN};

  private final Budget budget = Budget.unlimited();

  @Property(tries = 300, seed = "1")
  void loopsAreFoundOnceEach(@ForAll long seed) {
    SignMatrix signs = Patterns.random(seed, 7, -1, -1, 1, 1, SignMatrix.UNKNOWN);
    List<SignedRoute> expected = new ArrayList<>();
    for (int v = 0; v < signs.size(); v++) {
      extend(signs, new SignedRoute(List.of(v), 1), v, v, expected);
    }
    assertFinds(expected, Routes.loops(signs), signs.size());
  }

  @Property(tries = 300, seed = "2")
  void everyWayOfCountingFindsAllPaths(@ForAll long seed) {
    SignMatrix signs = Patterns.random(seed, 8, -1, -1, 1, 1, SignMatrix.UNKNOWN);
    int n = signs.size();
    int to = Math.floorMod(seed, n);
    List<SignedRoute> expected = new ArrayList<>();
    extend(signs, new SignedRoute(List.of(0), 1), to, 0, expected);
    assertFinds(expected, Routes.between(signs, 0, to), n);
    PathSubgraph corridor = new PathSubgraph(signs, 0, to, 0);
    assertCounts(expected, BlockingSearch.count(corridor, new RouteCounts(n), budget), n);
    assertCounts(expected, SubsetCount.count(corridor, new RouteCounts(n), budget), n);
  }

  @Test
  void completeModelHasBinomialTimesFactorialLoopsOfEachLength() {
    RouteCounts tally = Routes.loops(Patterns.complete(15)).count(new Budget(100_000_000, null));
    assertTrue(tally.isComplete());
    assertEquals(87_178_291_200L, tally.count(15, 1));
    assertEquals(455 * 2, tally.count(3, 1));
  }

  @Test
  void smallBudgetStillCountsShortLoopsInFull() {
    RouteCounts tally = Routes.loops(Patterns.complete(30)).count(new Budget(5_000_000, null));
    assertFalse(tally.isComplete());
    assertEquals(3, tally.countedLength());
    assertEquals(30 + 435 + 4060 * 2, tally.total());
  }

  @Test
  void listStopsAtItsLimitWithTheShortest() {
    Routes loops = Routes.loops(Patterns.complete(4));
    assertEquals(
        List.of(1, 1, 1, 1, 2, 2),
        loops.shortest(6, loops.count(budget), budget).stream().map(SignedRoute::length).toList());
  }

  @Property(tries = 200, seed = "3")
  void pathsTimesTheirComplementsAddUpToTheAdjoint(@ForAll long seed) {
    SignMatrix signs = Patterns.random(seed, 7, -1, 1);
    int to = signs.size() - 1;
    List<SignedRoute> paths = new ArrayList<>();
    if (to == 0) {
      paths.add(new SignedRoute(List.of(0), 1));
    } else {
      extend(signs, new SignedRoute(List.of(0), 1), to, 0, paths);
    }
    ComplementaryFeedback complements = new ComplementaryFeedback(signs);
    long net = 0;
    long terms = 0;
    for (SignedRoute path : paths) {
      net -= path.sign() * complements.feedback(path, budget).longValueExact();
      terms += complements.terms(path, budget).longValueExact();
    }
    assertEquals(
        BruteForce.cofactors(BruteForce.negated(signs), -1)[to][0], BigInteger.valueOf(net));
    assertEquals(
        BruteForce.cofactors(BruteForce.pattern(signs), 1)[to][0], BigInteger.valueOf(terms));
  }

  private void assertFinds(List<SignedRoute> expected, Routes routes, int size) {
    RouteCounts tally = routes.count(budget);
    assertCounts(expected, tally, size);
    List<SignedRoute> listed = routes.shortest(Integer.MAX_VALUE, tally, budget);
    assertEquals(expected.size(), listed.size());
    assertEquals(Set.copyOf(expected), Set.copyOf(listed));
  }

  private static void assertCounts(List<SignedRoute> expected, RouteCounts tally, int size) {
    assertTrue(tally.isComplete());
    for (int length = 1; length <= size; length++) {
      for (int sign : SIGNS) {
        int links = length;
        assertEquals(
            expected.stream()
                .filter(route -> route.length() == links && route.sign() == sign)
                .count(),
            tally.count(length, sign));
      }
    }
  }

  private static void extend(
      SignMatrix signs, SignedRoute route, int to, int lowest, List<SignedRoute> found) {
    for (int next = lowest; next < signs.size(); next++) {
      int link = signs.sign(next, route.variables().get(route.length()));
      if (link != 0 && (next == to || !route.variables().contains(next))) {
        List<Integer> variables = new ArrayList<>(route.variables());
        variables.add(next);
        boolean unknown = link == SignMatrix.UNKNOWN || route.sign() == SignMatrix.UNKNOWN;
        SignedRoute longer =
            new SignedRoute(variables, unknown ? SignMatrix.UNKNOWN : link * route.sign());
        if (next == to) {
          found.add(longer);
        } else {
          extend(signs, longer, to, lowest, found);
        }
      }
    }
  }
}
