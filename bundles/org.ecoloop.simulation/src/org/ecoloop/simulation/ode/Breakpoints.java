package org.ecoloop.simulation.ode;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * The times at which a step must end: the breaks of a schedule, the rows of inputs, and each jump's
 * echoes one or more delays later. An echo is one order smoother than its cause, so only a few
 * matter.
 */
final class Breakpoints {
  private static final int MOST_ECHOES = 7;
  private static final int MOST_PENDING = 500;
  private static final double SAME = 1e-14;

  private final NavigableMap<Double, Integer> echoesByTime = new TreeMap<>();
  private final DoubleUnaryOperator nextRow;
  private double[] delays;
  private double until;
  private double next;

  Breakpoints(DoubleUnaryOperator nextRow) {
    this.nextRow = nextRow;
  }

  void reset(double from, double end, double[] breaks, double[] lengths) {
    until = end;
    delays = Arrays.stream(lengths).filter(delay -> delay > 0).distinct().toArray();
    echoesByTime.clear();
    for (double time : breaks) {
      echoesByTime.put(time, 0);
    }
    jumpAt(from);
  }

  /** Lets the run go on from its end to a later one. */
  void extend(double time, double end) {
    until = end;
    jumpAt(time);
  }

  /** The next breakpoint, or the end of the run. */
  double next() {
    return next;
  }

  /** Notes that the rates jump at the present time. */
  void jumpAt(double time) {
    echoesByTime.put(time, 0);
    pass(time);
  }

  /** Moves on to the breakpoints after this time. */
  void pass(double time) {
    double reached = time + SAME * Math.abs(time);
    while (!echoesByTime.isEmpty() && echoesByTime.firstKey() <= reached) {
      Map.Entry<Double, Integer> passed = echoesByTime.pollFirstEntry();
      int echo = passed.getValue() + 1;
      if (echo == 1 || echo <= MOST_ECHOES && echoesByTime.size() < MOST_PENDING) {
        for (double delay : delays) {
          echoesByTime.merge(passed.getKey() + delay, echo, Math::min);
        }
      }
    }
    double row = nextRow.applyAsDouble(reached);
    if (row < until) {
      echoesByTime.put(row, 0);
    }
    boolean before =
        !echoesByTime.isEmpty() && echoesByTime.firstKey() < until - SAME * Math.abs(until);
    next = before ? echoesByTime.firstKey() : until;
  }
}
