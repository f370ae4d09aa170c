package org.ecoloop.analysis.loops.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoloop.analysis.loops.graph.SignMatrix;

/**
 * The sign-stability test of Jeffries, Klee and van den Driessche (1977) for one strong component,
 * over all choices of unknown signs and uncertain links. The component is stable for all strengths
 * exactly when it has no positive loop, has no loop of three or more variables, can be covered by
 * disjoint loops and passes the colouring test. A failure comes with unstable strengths.
 */
final class SignStability {
  private SignStability() {}

  /** Returns the first threat found, and writes strengths that show it over a unit witness. */
  static Optional<Violation> find(SignMatrix signs, Witness witness) {
    List<Integer> loop = shortPositiveLoop(signs);
    Violation.Kind kind = Violation.Kind.POSITIVE_LOOP;
    if (loop.isEmpty()) {
      loop = longLoop(signs);
      kind = Violation.Kind.LONG_LOOP;
    }
    if (!loop.isEmpty()) {
      letDominate(loop, signs, witness);
      return Optional.of(new Violation(kind, loop));
    }
    List<Integer> crowded = LoopCover.uncoverable(signs.certainLinks());
    if (crowded.isEmpty()) {
      return Colouring.find(signs, witness);
    }
    for (int i = 0; i < signs.size(); i++) {
      for (int j : signs.causes(i)) {
        if (signs.isUncertain(i, j)) {
          witness.set(i, j, 0);
        }
      }
    }
    return Optional.of(new Violation(Violation.Kind.SINGULAR, crowded));
  }

  private static List<Integer> shortPositiveLoop(SignMatrix signs) {
    for (int v = 0; v < signs.size(); v++) {
      if (signs.sign(v, v) > 0) {
        return List.of(v);
      }
    }
    for (int v = 0; v < signs.size(); v++) {
      for (int u : signs.targets(v)) {
        if (u != v && SignMatrix.product(signs.sign(u, v), signs.sign(v, u)) > 0) {
          return List.of(v, u);
        }
      }
    }
    return List.of();
  }

  /** Returns a shortest loop of three or more variables through the first variable that has one. */
  private static List<Integer> longLoop(SignMatrix signs) {
    List<Integer> best = List.of();
    for (int v = 0; v < signs.size() && best.isEmpty(); v++) {
      for (int u : signs.targets(v)) {
        List<Integer> loop = u == v ? List.of() : detour(signs, u, v);
        if (!loop.isEmpty() && (best.isEmpty() || loop.size() < best.size())) {
          best = loop;
        }
      }
    }
    return best;
  }

  /** Returns {@code to}, then a shortest path from {@code from} towards it by no direct link. */
  private static List<Integer> detour(SignMatrix signs, int from, int to) {
    int[] before = new int[signs.size()];
    Arrays.fill(before, -1);
    before[from] = to;
    List<Integer> queue = new ArrayList<>(List.of(from));
    for (int head = 0; head < queue.size(); head++) {
      int v = queue.get(head);
      if (v != from && signs.sign(to, v) != 0) {
        List<Integer> loop = new ArrayList<>(List.of(to));
        for (int stop = v; stop != to; stop = before[stop]) {
          loop.add(1, stop);
        }
        return loop;
      }
      for (int next : signs.targets(v)) {
        if (next != to && before[next] < 0) {
          before[next] = v;
          queue.add(next);
        }
      }
    }
    return List.of();
  }

  // Alone, a loop of k links of strength m is a normal matrix with a root of real part at least
  // m / 2 that is min(m, 4m / k) from all others. The remaining unit links have a norm of at most
  // the largest degree d, so by Bauer and Fike that root stays unstable when m > d max(2, k / 2).
  private static void letDominate(List<Integer> loop, SignMatrix signs, Witness witness) {
    int k = loop.size();
    long degree =
        IntStream.range(0, signs.size())
            .map(v -> Math.max(signs.causes(v).length, signs.targets(v).length))
            .max()
            .orElseThrow();
    long strength = 10;
    while (2 * strength <= degree * Math.max(4, k)) {
      strength *= 10;
    }
    int knownSign = 1;
    for (int step = 0; step < k; step++) {
      knownSign *= Integer.signum(signs.sign(loop.get((step + 1) % k), loop.get(step)));
    }
    for (int step = 0; step < k; step++) {
      int affected = loop.get((step + 1) % k);
      int sign = signs.sign(affected, loop.get(step));
      if (sign == SignMatrix.UNKNOWN) {
        sign = knownSign;
        knownSign = 1;
      }
      witness.set(affected, loop.get(step), sign * strength);
    }
  }
}
