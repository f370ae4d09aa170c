package org.ecoloop.simulation.process;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.ecoloop.simulation.ode.Step;

/**
 * Finds the first moment in a smooth step at which a condition turns true. Each comparison is
 * followed on its own, at even samples and at the peaks between them, and each change of one is
 * bisected down to the resolution of the clock.
 */
final class SmoothCrossings {
  private static final int PARTS = 8;

  /** A condition that reads the time is looked at this many times in a run. */
  private static final int SEASON_SAMPLES = 20_000;

  /** After a jump, samples crowd towards it by this factor, to see the shortest bounce. */
  private static final double CROWDING = 16;

  private static final int CROWDED = 12;
  private static final int PEAK_ROUNDS = 3;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Trigger[] triggers;
  private final Trigger watch;
  private final double longest;
  private final double[] values;
  private final double[] own;
  private final double[][] samples;
  private final double[][] near;
  private final double[] signs;
  private final double[] times;
  private boolean jumped;

  SmoothCrossings(Events events, Simulator simulator) {
    watch = events.watch;
    triggers =
        Stream.concat(Arrays.stream(events.triggers), Stream.of(watch))
            .filter(Objects::nonNull)
            .toArray(Trigger[]::new);
    boolean timed = Arrays.stream(triggers).anyMatch(it -> it.condition.function.dependsOnTime());
    longest = timed ? PARTS * simulator.span / SEASON_SAMPLES : NEVER;
    int count = Arrays.stream(triggers).mapToInt(each -> each.levelCount + 1).sum();
    values = new double[simulator.valueCount()];
    own = new double[count];
    signs = new double[count];
    samples = new double[PARTS + 1][count];
    near = new double[3][count];
    times = new double[PARTS + CROWDED + count * PARTS];
  }

  void afterJump() {
    jumped = true;
  }

  double firstIn(Step step) {
    double found = NEVER;
    for (double from = step.start(); triggers.length > 0 && from < step.end() && found == NEVER; ) {
      double to = Math.min(step.end(), Math.max(from + longest, Math.nextUp(from)));
      found = firstBetween(step, from, to);
      from = to;
    }
    return found;
  }

  private double firstBetween(Step step, double from, double to) {
    double spacing = (to - from) / PARTS;
    int count = 0;
    boolean changes = false;
    levels(step, from, samples[0]);
    System.arraycopy(samples[0], 0, signs, 0, signs.length);
    for (int k = 1; k <= PARTS; k++) {
      times[count] = k == PARTS ? to : from + k * spacing;
      levels(step, times[count++], samples[k]);
      changes |= differ(samples[k]);
    }
    for (int k = 1; jumped && k <= CROWDED; k++) {
      times[count++] = from + spacing / Math.pow(CROWDING, k);
    }
    jumped = false;
    for (int j = 0; j < signs.length; j++) {
      for (int k = 1; k < PARTS; k++) {
        if (mayTouch(samples[k - 1][j], samples[k][j], samples[k + 1][j])) {
          times[count++] = peak(step, j, from + k * spacing, spacing, from, to);
        }
      }
    }
    if (!changes && count == PARTS) {
      return NEVER;
    }
    Arrays.sort(times, 0, count);
    return scan(step, from, count);
  }

  /** Whether the parabola through three levels turns between them, within its own bend of zero. */
  private static boolean mayTouch(double before, double middle, double after) {
    double bend = before - 2 * middle + after;
    double offset = (before - after) / (2 * bend);
    return Math.abs(offset) < 1 && Math.abs(middle) < Math.abs(bend);
  }

  private double peak(Step step, int level, double guess, double spacing, double from, double to) {
    double time = guess;
    double width = spacing;
    for (int round = 0; round < PEAK_ROUNDS; round++) {
      time = Math.max(from + width, Math.min(to - width, time));
      for (int k = 0; k < near.length; k++) {
        levels(step, time + (k - 1) * width, near[k]);
      }
      double bend = near[0][level] - 2 * near[1][level] + near[2][level];
      double offset = (near[0][level] - near[2][level]) / (2 * bend);
      time += Math.abs(offset) < PARTS ? offset * width : 0;
      width /= PARTS;
    }
    return Math.max(from, Math.min(to, time));
  }

  private double scan(Step step, double from, int count) {
    double before = from;
    for (int k = 0; k < count; k++) {
      while (differ(levels(step, times[k], near[0]))) {
        before = bisect(step, before, times[k]);
        levels(step, before, signs);
        if (turns(before)) {
          return before;
        }
      }
      before = times[k];
    }
    return NEVER;
  }

  private double bisect(Step step, double same, double other) {
    double before = same;
    double after = other;
    double resolution = Math.ulp(Math.max(Math.abs(step.start()), Math.abs(step.end())));
    while (after - before > resolution) {
      double middle = before + (after - before) / 2;
      if (differ(levels(step, middle, near[0]))) {
        after = middle;
      } else {
        before = middle;
      }
    }
    return after;
  }

  private boolean turns(double time) {
    boolean any = false;
    for (Trigger trigger : triggers) {
      any |= (trigger != watch || watch.armed) && trigger.turns(time, values);
    }
    return any;
  }

  /** The levels of all comparisons, and whether each condition holds, as a sign. */
  private double[] levels(Step step, double time, double[] out) {
    step.valuesAt(time, values);
    int next = 0;
    for (Trigger trigger : triggers) {
      trigger.levels.values(time, values, own);
      System.arraycopy(own, 0, out, next, trigger.levelCount);
      next += trigger.levelCount;
      out[next++] = trigger.holds(time, values) ? 1 : -1;
    }
    return out;
  }

  private boolean differ(double[] levels) {
    for (int j = 0; j < signs.length; j++) {
      if (levels[j] > 0 != signs[j] > 0 || levels[j] < 0 != signs[j] < 0) {
        return true;
      }
    }
    return false;
  }
}
