package org.ecoloop.simulation.process;

import org.ecoloop.simulation.random.RandomStream;
import org.ecoloop.simulation.random.Variates;

/**
 * Finds where conditions turn true within a step of an Ito equation. Between its values a and b at
 * the ends, each comparison moves like a Brownian bridge of variance v. If a and b have one sign,
 * it touches zero with the chance exp(-2ab/v), with v taken half way to zero and a curved threshold
 * taken as its tangent plane. The time until it does, over the time left, has an inverse Gaussian
 * distribution.
 */
final class BridgeCrossings {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** The variance near a threshold is taken to be at most this many times that in the step. */
  private static final double MOST_CHANGE = 5;

  /** A threshold is passed by this share of the level's size, so that rounding cannot undo it. */
  private static final double BEYOND = 1e-13;

  /** Just after an event, a level within this many standard deviations of 0 is that event's own. */
  private static final double ON_THRESHOLD = 1e-6;

  private static final int PROJECTIONS = 8;
  private static final int BISECTIONS = 60;

  private final Events events;
  private final Diffusion diffusion;
  private final RunState run;
  private final int size;
  private final double[] first;
  private final double[] last;
  private final double[] levels;
  private final double[] weights;
  private final double[] gradient;
  private final double[] exposure;
  private final double[] spread;
  private final double[] point;
  private final double[] best;
  private double[] before;
  private double start;
  private double end;
  private long key;
  private long cell;
  private boolean afterEvent;
  private boolean whole;
  private boolean watchHolds;

  /** Whose level the gradient is that of, if it is the same in every state. */
  private Trigger differentiated;

  private int knownLevel;
  private long version;

  BridgeCrossings(Events events, Diffusion diffusion, RunState run) {
    this.events = events;
    this.diffusion = diffusion;
    this.run = run;
    size = run.size;
    int most = events.watch == null ? 0 : events.watch.levelCount;
    int inputs = events.watch == null ? size : events.watch.levels.function.inputCount();
    for (Trigger trigger : events.triggers) {
      most = Math.max(most, trigger.levelCount);
      inputs = Math.max(inputs, trigger.levels.function.inputCount());
    }
    first = new double[most];
    last = new double[most];
    levels = new double[most];
    weights = new double[most];
    gradient = new double[inputs];
    exposure = new double[diffusion.noiseCount];
    spread = new double[diffusion.spread.length];
    point = new double[size];
    best = new double[size];
  }

  /**
   * Takes the run's state, which a step has just reached, back to the first event on the way, and
   * notes when the watched condition holds. Returns the time at which the step then ends.
   */
  double cut(double[] from, double until, long luck, long number, boolean fired) {
    before = from;
    start = run.time;
    end = until;
    key = luck;
    cell = number;
    afterEvent = fired;
    whole = true;
    // A state that is past a second threshold has met that one earlier.
    Trigger found = null;
    for (int round = 0; round < events.triggers.length; round++) {
      found = cutAtFirst(found);
      if (found == null) {
        break;
      }
      whole = false;
    }
    Trigger watch = events.watch;
    watchHolds = false;
    if (watch != null && watch.armed) {
      double time = firstOf(watch, events.triggers.length, NEVER);
      if (time < NEVER) {
        events.noteHeld(time);
      }
      watchHolds = watch.armed && watch.levelCount == 0;
    }
    return end;
  }

  /** False if no event can be due at the end of the last step. */
  boolean mayBeDue() {
    return events.triggers.length > 0 || watchHolds || events.due() < NEVER;
  }

  private Trigger cutAtFirst(Trigger known) {
    Trigger found = null;
    double earliest = NEVER;
    for (int k = 0; k < events.triggers.length; k++) {
      Trigger trigger = events.triggers[k];
      double time = trigger.armed && trigger != known ? firstOf(trigger, k, earliest) : NEVER;
      if (time < earliest) {
        earliest = time;
        found = trigger;
      }
    }
    if (found != null) {
      end = earliest;
      System.arraycopy(best, 0, run.state, 0, size);
    }
    return found;
  }

  /** The first time before a limit at which the condition turns true, with its state in best. */
  private double firstOf(Trigger trigger, int number, double limit) {
    trigger.levels.values(start, before, first);
    trigger.levels.values(end, run.state, last);
    double earliest = NEVER;
    for (int j = 0; j < trigger.levelCount; j++) {
      long position = (cell * (events.triggers.length + 1) + number) * levels.length + j;
      double time = touch(trigger, j, run.random.at(key, position));
      if (time < Math.min(earliest, limit) && trigger.holds(time, point)) {
        earliest = time;
        System.arraycopy(point, 0, best, 0, size);
      }
    }
    if (earliest == NEVER
        && limit == NEVER
        && changesSide(trigger)
        && trigger.holds(end, run.state)) {
      System.arraycopy(run.state, 0, best, 0, size);
      return end;
    }
    return earliest;
  }

  private boolean changesSide(Trigger trigger) {
    for (int j = 0; j < trigger.levelCount; j++) {
      if (!(first[j] * last[j] > 0)) {
        return true;
      }
    }
    return false;
  }

  /** When one comparison first changes, with the state just beyond that in point. */
  private double touch(Trigger trigger, int level, RandomStream random) {
    double a = first[level];
    double b = last[level];
    boolean crosses = a * b <= 0 && a != b;
    if (!crosses && !(whole && a * b > 0)) {
      return NEVER;
    }
    double variance =
        (end - start) * varianceRate(trigger, level, end, run.state, diffusion.spread);
    if (!(variance > 0)) {
      return crosses ? alongLine(trigger, level) : NEVER;
    }
    if (afterEvent && a * a < ON_THRESHOLD * ON_THRESHOLD * variance) {
      return NEVER;
    }
    double luck = crosses ? 0 : random.nextExponential();
    if (!crosses && 2 * a * b > MOST_CHANGE * luck * variance) {
      return NEVER;
    }
    return passage(trigger, level, random, luck, variance);
  }

  /** A closer look at a level that may touch zero; it does if 2ab/v is below the luck. */
  private double passage(
      Trigger trigger, int level, RandomStream random, double luck, double rough) {
    double a = first[level];
    double b = last[level];
    double length = end - start;
    double variance = rough;
    boolean crosses = a * b <= 0;
    if (!crosses) {
      between(0.5);
      diffusion.factors(start + length / 2, project(trigger, level, end, (a + b) / 4), spread);
      if (!trigger.affine) {
        project(trigger, level, end, ON_THRESHOLD * (a + b));
      }
      variance = length * varianceRate(trigger, level, end, point, spread);
      if (!trigger.affine && a * offPlane(before) > 0 && b * offPlane(run.state) > 0) {
        a = offPlane(before);
        b = offPlane(run.state);
      }
      if (!(2 * a * b < luck * variance)) {
        return NEVER;
      }
    }
    double share = firstPassage(Math.abs(a), Math.abs(b), variance, random);
    double time = Math.min(end, Math.max(start + share * length, Math.nextUp(start)));
    between(share);
    if (!crosses && liesBehindAnother(trigger, level, time, Math.signum(a) * magnitude(a, b))) {
      return NEVER;
    }
    project(trigger, level, time, -Math.signum(a == 0 ? -b : a) * BEYOND * magnitude(a, b));
    return time;
  }

  /** The level of a state, were the threshold the plane that touches it at the point. */
  private double offPlane(double[] state) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += gradient[i] * (state[i] - point[i]);
    }
    return sum;
  }

  /** Whether the way to a threshold leads past an event, whose own bridge decides on that. */
  private boolean liesBehindAnother(Trigger trigger, int level, double time, double side) {
    for (Trigger other : events.triggers) {
      if (other != trigger
          && other.armed
          && other.holds(time, project(trigger, level, time, ON_THRESHOLD * side))) {
        return true;
      }
    }
    return false;
  }

  private double magnitude(double a, double b) {
    double sum = Math.abs(a) + Math.abs(b);
    for (int i = 0; i < size; i++) {
      sum += Math.abs(gradient[i] * point[i]);
    }
    return sum;
  }

  /** The share of a step after which a bridge first touches zero (Michael et al. 1976). */
  private static double firstPassage(double a, double b, double variance, RandomStream random) {
    if (a == 0) {
      return 0;
    }
    double z = random.nextGaussian();
    double q = z * z * variance / (2 * a);
    double root = b + q + Math.sqrt(q * q + 2 * q * b);
    double left = Variates.uniform(random) * (root + b) <= root ? root : b * b / root;
    return a / (a + left);
  }

  /** The variance of a level in a unit of time, from its exposure to each noise. */
  private double varianceRate(Trigger trigger, int level, double time, double[] at, double[] g) {
    if (trigger != differentiated || level != knownLevel || version != run.version) {
      weights[level] = 1;
      trigger.levels.pullBack(time, at, weights, gradient);
      weights[level] = 0;
      differentiated = trigger.affine ? trigger : null;
      knownLevel = level;
      version = run.version;
    }
    if (diffusion.cells.length == 1) {
      double only = gradient[diffusion.rows[0]] * g[diffusion.cells[0]];
      exposure[diffusion.columns[0]] = only;
      return only * only;
    }
    for (int k = 0; k < exposure.length; k++) {
      exposure[k] = 0;
    }
    for (int e = 0; e < diffusion.cells.length; e++) {
      exposure[diffusion.columns[e]] += gradient[diffusion.rows[e]] * g[diffusion.cells[e]];
    }
    double sum = 0;
    for (double each : exposure) {
      sum += each * each;
    }
    return sum;
  }

  /** Moves the point, as the noise would, until a level has the wanted value. */
  private double[] project(Trigger trigger, int level, double time, double wanted) {
    for (int round = 0; round < PROJECTIONS; round++) {
      trigger.levels.values(time, point, levels);
      double gap = wanted - levels[level];
      if (Math.abs(gap) < Math.abs(wanted) / 8) {
        break;
      }
      double rate = varianceRate(trigger, level, time, point, diffusion.spread);
      for (int e = 0; rate > 0 && e < diffusion.cells.length; e++) {
        double g = diffusion.spread[diffusion.cells[e]];
        point[diffusion.rows[e]] += gap / rate * g * exposure[diffusion.columns[e]];
      }
    }
    return point;
  }

  /** Bisects a level that no noise moves. */
  private double alongLine(Trigger trigger, int level) {
    double same = 0;
    double other = 1;
    for (int round = 0; round < BISECTIONS; round++) {
      double middle = (same + other) / 2;
      between(middle);
      trigger.levels.values(start + middle * (end - start), point, levels);
      if (levels[level] * first[level] >= 0 && levels[level] * last[level] <= 0) {
        same = middle;
      } else {
        other = middle;
      }
    }
    between(other);
    return other == 1 ? end : Math.max(start + other * (end - start), Math.nextUp(start));
  }

  private void between(double share) {
    for (int i = 0; i < size; i++) {
      point[i] = share == 1 ? run.state[i] : before[i] + share * (run.state[i] - before[i]);
    }
  }
}
