package org.ecoloop.analysis.dynamics.runs;

import java.util.stream.Stream;
import org.ecoloop.simulation.ode.Failure;

/** What some runs come to, in memory that does not grow with their number. */
final class RunStatistics {
  /** By value, over the runs that reached the end. */
  final Moments[] last;

  final Moments[] windowMeans;

  /** The time from the start until the condition held, over the runs in which it did. */
  final Moments waits = new Moments();

  /** By row, the runs in which it first held by that time and after the one before. */
  final long[] hits;

  /** By variable, the runs that ended with it negative; and those that ended with it extinct. */
  final long[] negative;

  final long[] extinct;
  long failed;

  /** The runs that failed before the condition held. */
  long undecided;

  Failure firstFailure;

  RunStatistics(int values, int rows) {
    last = Stream.generate(Moments::new).limit(values).toArray(Moments[]::new);
    windowMeans = Stream.generate(Moments::new).limit(values).toArray(Moments[]::new);
    hits = new long[rows];
    negative = new long[values];
    extinct = new long[values];
  }

  void add(RunStatistics later) {
    for (int i = 0; i < last.length; i++) {
      last[i].add(later.last[i]);
      windowMeans[i].add(later.windowMeans[i]);
      negative[i] += later.negative[i];
      extinct[i] += later.extinct[i];
    }
    for (int row = 0; row < hits.length; row++) {
      hits[row] += later.hits[row];
    }
    waits.add(later.waits);
    failed += later.failed;
    undecided += later.undecided;
    firstFailure = firstFailure == null ? later.firstFailure : firstFailure;
  }
}
