package org.ecoloop.analysis.loops.stability;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoloop.analysis.ensemble.StableShare;
import org.ecoloop.analysis.loops.cycles.RouteCounts;
import org.ecoloop.analysis.loops.cycles.Routes;
import org.ecoloop.analysis.loops.cycles.SignedRoute;
import org.ecoloop.analysis.loops.report.SignedModel;
import org.ecoloop.analysis.loops.verdict.Violation;
import org.ecoloop.numerics.exact.Budget;
import org.ecoloop.numerics.linear.Eigenvalues;
import org.ecoloop.numerics.linear.Resolvent;

/**
 * The loop behind most of the unstable draws. In one draw that is the loop whose gain g does most
 * to push the rightmost root x to the right: dx / d ln g = g q(x) / p'(x), where p is the
 * characteristic polynomial and q that of the variables outside the loop. Self-damping and
 * predator-prey pairs are never blamed, since they cannot make a root positive by themselves.
 *
 * @param blamed in how many of the examined draws it is that loop
 * @param examined how many unstable draws were examined
 */
record LoopToBlame(SignedRoute loop, int blamed, int examined) {
  /** These give a share a standard error of at most 3.5 and 11 points. */
  private static final int MOST_DRAWS = 200;

  private static final int FEWEST_DRAWS = 20;

  /** From so many draws on, the count ends once a loop leads by so many standard errors. */
  private static final int ENOUGH_DRAWS = 50;

  private static final double CLEAR_LEAD = 3.5;

  /** How many loops are weighed, the shortest, beyond one for each link. */
  private static final int MOST_LOOPS = 500;

  /** The share of the work that listing them may take. */
  private static final double LISTING = 0.1;

  /**
   * A real part below this share of the norm may be that of a neutral root, which no loop drives.
   */
  private static final double NEUTRAL = 1e-7;

  /** q / p' is a residue, taken this share of the root's real part away from it. */
  private static final double OFFSET = 1e-3;

  /**
   * Empty if too few draws can be examined, or if more of them are neutral than any loop drives.
   */
  static Optional<LoopToBlame> find(SignedModel subject, StableShare sample, Budget budget) {
    int unstable = Math.min(MOST_DRAWS, sample.draws() - sample.stable());
    int fewest = Math.min(FEWEST_DRAWS, unstable);
    long steps = 15L * subject.size() * subject.size() * subject.size();
    if (unstable == 0 || fewest * steps > budget.remaining()) {
      return Optional.empty();
    }
    List<SignedRoute> loops =
        budget.attempt(LISTING, part -> suspects(subject, part)).orElse(List.of());
    int[][] members = new int[loops.size()][];
    for (int k = 0; k < members.length; k++) {
      members[k] = loops.get(k).variables().stream().skip(1).mapToInt(v -> v).toArray();
      steps += 2L * members[k].length * members[k].length * members[k].length;
    }
    long affordable = Math.min(unstable, Math.max(fewest, budget.remaining() / steps));
    int[] votes = new int[members.length + 1];
    int examined = 0;
    int most = 0;
    while (examined < affordable && (examined < ENOUGH_DRAWS || !leadsClearly(votes, most))) {
      budget.spend(0);
      int vote = 1 + culprit(sample.unstableWitnesses().apply(examined++), members);
      most = ++votes[vote] > votes[most] ? vote : most;
    }
    return most == 0
        ? Optional.empty()
        : Optional.of(new LoopToBlame(loops.get(most - 1), votes[most], examined));
  }

  private static boolean leadsClearly(int[] votes, int leader) {
    int second =
        IntStream.range(0, votes.length)
            .filter(k -> k != leader)
            .map(k -> votes[k])
            .max()
            .orElse(0);
    return votes[leader] - second > CLEAR_LEAD * Math.sqrt(votes[leader] + second);
  }

  private static List<SignedRoute> suspects(SignedModel subject, Budget budget) {
    RouteCounts uncounted = RouteCounts.none(subject.size());
    int most = subject.digraph().links().size() + MOST_LOOPS;
    return Routes.loops(subject.signs()).shortest(most, uncounted, budget).stream()
        .filter(loop -> loop.sign() > 0 || loop.length() > 2)
        .toList();
  }

  /** The index of the loop behind one unstable matrix, or -1. */
  private static int culprit(double[][] matrix, int[][] loops) {
    Optional<Resolvent> resolvent =
        Eigenvalues.of(matrix)
            .map(roots -> roots.get(0))
            .filter(root -> root.real() > NEUTRAL * root.scale())
            .flatMap(root -> Resolvent.of(matrix, (1 + OFFSET) * root.real(), root.imaginary()));
    int culprit = -1;
    double greatest = 0;
    for (int k = 0; k < loops.length && resolvent.isPresent(); k++) {
      double push = resolvent.get().realMinor(loops[k]);
      for (int step = 0; step < loops[k].length; step++) {
        push *= matrix[loops[k][(step + 1) % loops[k].length]][loops[k][step]];
      }
      if (push > greatest) {
        greatest = push;
        culprit = k;
      }
    }
    return culprit;
  }

  double share() {
    return (double) blamed / examined;
  }

  /** The condition of sign stability that this loop breaks. */
  Violation violation() {
    return new Violation(
        loop.sign() > 0 ? Violation.Kind.POSITIVE_LOOP : Violation.Kind.LONG_LOOP,
        loop.variables().subList(0, loop.length()));
  }
}
