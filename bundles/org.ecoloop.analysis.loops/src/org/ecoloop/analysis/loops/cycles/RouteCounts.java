package org.ecoloop.analysis.loops.cycles;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Numbers of routes by length and sign. */
public final class RouteCounts {
  private static final int SIGNS = 4;

  private final long[] counts;
  private int countedLength;

  RouteCounts(int longest) {
    counts = new long[(longest + 1) * SIGNS];
    countedLength = longest;
  }

  /** Returns counts that are complete up to no length. */
  public static RouteCounts none(int longest) {
    RouteCounts counts = new RouteCounts(longest);
    counts.cutAt(0);
    return counts;
  }

  void add(int length, int sign, long count) {
    counts[length * SIGNS + sign + 1] += count;
  }

  void add(RouteCounts other) {
    Arrays.setAll(counts, i -> Math.addExact(counts[i], other.counts[i]));
  }

  /** Forgets the routes above a length, because not all of them were found. */
  void cutAt(int length) {
    countedLength = length;
    Arrays.fill(counts, (length + 1) * SIGNS, counts.length, 0);
  }

  /** Tells whether routes of all lengths were counted. */
  public boolean isComplete() {
    return (countedLength + 1) * SIGNS == counts.length;
  }

  /** Returns the length up to which the counts are complete; longer routes are not counted. */
  public int countedLength() {
    return countedLength;
  }

  /** Returns the number of routes of one length and sign. */
  public long count(int length, int sign) {
    return counts[length * SIGNS + sign + 1];
  }

  /** Returns the number of routes of one length. */
  public long ofLength(int length) {
    return Arrays.stream(counts, length * SIGNS, (length + 1) * SIGNS).sum();
  }

  /** Returns the number of counted routes of one sign. */
  public long ofSign(int sign) {
    return IntStream.rangeClosed(1, countedLength).mapToLong(length -> count(length, sign)).sum();
  }

  /** Returns the number of counted routes. */
  public long total() {
    return Arrays.stream(counts).reduce(0, Math::addExact);
  }
}
