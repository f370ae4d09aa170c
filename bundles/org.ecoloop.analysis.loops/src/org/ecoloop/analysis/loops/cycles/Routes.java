package org.ecoloop.analysis.loops.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.numerics.exact.Budget;

/** A family of loops or paths in a model, to be counted or listed. */
public final class Routes {
  private static final double SHARE_FOR_ALL_LENGTHS = 0.8;
  private static final double SHARE_FOR_SHORT_LENGTHS = 0.5;

  private final int longest;
  private final List<PathSubgraph> subgraphs;

  private Routes(SignMatrix signs, List<PathSubgraph> subgraphs) {
    this.longest = signs.size();
    this.subgraphs = subgraphs;
  }

  /** Returns all loops, self-effects included, each starting at its lowest variable. */
  public static Routes loops(SignMatrix signs) {
    return new Routes(
        signs,
        IntStream.range(0, signs.size()).mapToObj(v -> new PathSubgraph(signs, v, v, v)).toList());
  }

  /** Returns the paths from one variable to another, or the loops through it if they are one. */
  public static Routes between(SignMatrix signs, int from, int to) {
    return new Routes(signs, List.of(new PathSubgraph(signs, from, to, 0)));
  }

  /** Returns no routes at all. */
  public static Routes none(SignMatrix signs) {
    return new Routes(signs, List.of());
  }

  /** Counts the routes: all if the budget allows, and otherwise those up to some length. */
  public RouteCounts count(Budget budget) {
    RouteCounts tally = new RouteCounts(longest);
    List<PathSubgraph> pending = new ArrayList<>(subgraphs);
    budget.attempt(
        SHARE_FOR_ALL_LENGTHS,
        part -> {
          while (!pending.isEmpty()) {
            tally.add(countAllLengths(pending.get(0), part));
            pending.remove(0);
          }
          return tally;
        });
    for (int length = 1; length <= longest && !pending.isEmpty(); length++) {
      int current = length;
      if (budget
          .attempt(SHARE_FOR_SHORT_LENGTHS, part -> countLength(pending, current, tally, part))
          .isEmpty()) {
        tally.cutAt(length - 1);
        break;
      }
    }
    return tally;
  }

  private RouteCounts countAllLengths(PathSubgraph subgraph, Budget budget) {
    if (subgraph.start() > SubsetCount.MOST_VARIABLES) {
      return BlockingSearch.count(subgraph, new RouteCounts(longest), budget);
    }
    double share = Math.min(1, 0.25 * SubsetCount.steps(subgraph) / (budget.remaining() + 1.0));
    Optional<RouteCounts> sparse =
        budget.attempt(
            share, part -> BlockingSearch.count(subgraph, new RouteCounts(longest), part));
    return sparse.orElseGet(() -> SubsetCount.count(subgraph, new RouteCounts(longest), budget));
  }

  private static RouteCounts countLength(
      List<PathSubgraph> pending, int length, RouteCounts tally, Budget budget) {
    LengthSearch.Visitor counter =
        (stops, sign) -> {
          tally.add(length, sign, 1);
          return true;
        };
    pending.forEach(subgraph -> LengthSearch.run(subgraph, length, counter, budget));
    return tally;
  }

  /**
   * Lists routes, shortest first, until there are {@code limit} or the budget runs out.
   *
   * @param tally the result of {@link #count}, which tells where there is nothing to look for
   */
  public List<SignedRoute> shortest(int limit, RouteCounts tally, Budget budget) {
    List<SignedRoute> routes = new ArrayList<>();
    budget.attempt(
        part -> {
          for (int length = 1; length <= longest; length++) {
            long ofLength = length > tally.countedLength() ? limit : tally.ofLength(length);
            collect(length, Math.min(limit, routes.size() + ofLength), routes, part);
          }
          return routes;
        });
    return routes;
  }

  private void collect(int length, long goal, List<SignedRoute> routes, Budget budget) {
    for (PathSubgraph subgraph : subgraphs) {
      if (routes.size() < goal) {
        LengthSearch.run(
            subgraph,
            length,
            (stops, sign) -> routes.add(subgraph.route(stops, sign)) && routes.size() < goal,
            budget);
      }
    }
  }
}
