package org.ecoloop.analysis.loops.terms;

import java.util.Arrays;
import java.util.List;
import org.ecoloop.numerics.exact.Budget;

/**
 * Builds a {@link MatchingCircuit} edge by edge. A state is the set of half-finished vertices that
 * are already matched, as a bit mask. States stay sorted, so that taking an edge is a merge.
 */
final class CircuitBuilder {
  private static final int MOST_ADDITIONS = 1 << 24;
  private static final int MOST_STATES = 1 << 20;

  private long[] masks = {0};
  private int[] registers = {0};
  private long[] nextMasks = {};
  private int[] nextRegisters = {};
  private int states = 1;
  private int registerCount = 1;
  private int[] sources = new int[64];
  private int[] targets = new int[64];
  private int additions;

  private CircuitBuilder() {}

  /**
   * Builds the circuit for {@code edges} in the order given, on vertices below {@code size}.
   *
   * @param passes about how often it will run; building stops once that is clearly unaffordable
   */
  static MatchingCircuit build(int size, List<int[]> edges, int passes, Budget budget) {
    int[] waiting = new int[size];
    for (int[] edge : edges) {
      waiting[edge[0]]++;
      waiting[edge[1]]++;
    }
    CircuitBuilder builder = new CircuitBuilder();
    if (Arrays.stream(waiting).anyMatch(count -> count == 0)) {
      builder.states = 0;
    }
    long[] bit = new long[size];
    long free = Long.MAX_VALUE;
    int[] ends = new int[edges.size()];
    for (int e = 0; e < ends.length; e++) {
      long both = 0;
      long finished = 0;
      for (int vertex : edges.get(e)) {
        if (bit[vertex] == 0) {
          if (free == 0) {
            throw new Budget.Exhausted();
          }
          bit[vertex] = Long.lowestOneBit(free);
          free ^= bit[vertex];
        }
        both |= bit[vertex];
        waiting[vertex]--;
        finished |= waiting[vertex] == 0 ? bit[vertex] : 0;
      }
      budget.spend(4L * builder.states);
      budget.require(builder.additions / 4.0 * passes);
      builder.offer(both, finished);
      free |= finished;
      ends[e] = builder.additions;
    }
    return builder.withoutDeadEnds(ends);
  }

  /** Lets every state take or leave an edge, and keeps those that match the finished vertices. */
  private void offer(long edge, long finished) {
    int takers = 0;
    for (int s = 0; s < states; s++) {
      takers += (masks[s] & edge) == 0 ? 1 : 0;
    }
    reserve(takers);
    int count = 0;
    int leaver = 0;
    for (int taker = 0; taker <= states; taker++) {
      if (taker < states && (masks[taker] & edge) != 0) {
        continue;
      }
      long taken = taker < states ? masks[taker] | edge : Long.MAX_VALUE;
      int target = -1;
      for (; leaver < states && masks[leaver] <= taken; leaver++) {
        if (masks[leaver] == taken && taker < states) {
          target = registers[leaver];
        } else if ((masks[leaver] & finished) == finished) {
          nextMasks[count] = masks[leaver] ^ finished;
          nextRegisters[count++] = registers[leaver];
        }
      }
      if (taker < states) {
        sources[additions] = registers[taker];
        targets[additions] = target < 0 ? registerCount++ : target;
        nextMasks[count] = taken ^ finished;
        nextRegisters[count++] = targets[additions++];
      }
    }
    states = count;
    swapBuffers();
  }

  private void swapBuffers() {
    long[] oldMasks = masks;
    int[] oldRegisters = registers;
    masks = nextMasks;
    registers = nextRegisters;
    nextMasks = oldMasks;
    nextRegisters = oldRegisters;
  }

  private void reserve(int more) {
    if (additions + more > MOST_ADDITIONS || states + more > MOST_STATES) {
      throw new Budget.Exhausted();
    }
    if (states + more > nextMasks.length) {
      nextMasks = new long[Math.min(MOST_STATES, 2 * (states + more))];
      nextRegisters = new int[nextMasks.length];
    }
    if (additions + more > sources.length) {
      int capacity = Math.min(MOST_ADDITIONS, (additions + more) * 3 / 2);
      sources = Arrays.copyOf(sources, capacity);
      targets = Arrays.copyOf(targets, capacity);
    }
  }

  /** Drops the additions that never reach the result, which becomes register 1. */
  private MatchingCircuit withoutDeadEnds(int[] ends) {
    int[] renamed = new int[registerCount];
    int names = 1;
    if (states > 0) {
      renamed[registers[0]] = names;
    }
    int[] starts = new int[ends.length + 1];
    int kept = additions;
    starts[ends.length] = kept;
    for (int e = ends.length - 1; e >= 0; e--) {
      for (int a = ends[e] - 1; a >= (e == 0 ? 0 : ends[e - 1]); a--) {
        if (renamed[targets[a]] != 0) {
          if (renamed[sources[a]] == 0) {
            renamed[sources[a]] = ++names;
          }
          kept--;
          sources[kept] = renamed[sources[a]];
          targets[kept] = renamed[targets[a]];
        }
      }
      starts[e] = kept;
    }
    return new MatchingCircuit(sources, targets, starts, renamed[0], names + 1);
  }
}
