package org.ecoloop.analysis.strategies.bellman;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.ecoloop.analysis.strategies.problem.Objective;
import org.ecoloop.analysis.strategies.problem.Reads;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.EventEquations;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.Timetable;
import org.ecoloop.equations.VectorFunction;

/**
 * The events at the end of a step. One on a condition happens if that did not hold at the step's
 * beginning, so the state alone decides. For one thread.
 */
final class StepEvents {
  private static final int MOST_AT_ONE_MOMENT = 100;
  private final int size;
  private final Evaluator[] jumps;
  private final Evaluator[] conditions;
  private final Timetable[] timetables;
  private final boolean[] held;
  private final boolean[] pending;
  private final double[] state;
  private final double[] out;

  StepEvents(ProcessModel process) {
    List<EventEquations> events = process.events();
    size = process.dynamics().size();
    jumps = events.stream().map(event -> event.jump().evaluator()).toArray(Evaluator[]::new);
    conditions =
        events.stream()
            .map(it -> it.isTimed() ? null : it.condition().evaluator())
            .toArray(Evaluator[]::new);
    timetables =
        events.stream().map(it -> it.isTimed() ? it.timetable() : null).toArray(Timetable[]::new);
    held = new boolean[jumps.length];
    pending = new boolean[jumps.length];
    state = new double[size];
    out = new double[size];
  }

  /** Whether all events of a model can be followed in this way. */
  static boolean suit(Objective objective) {
    return objective.process().events().stream().allMatch(event -> suits(objective, event));
  }

  private static boolean suits(Objective objective, EventEquations event) {
    int size = objective.dynamics().size();
    if (!objective.process().inSteps()
        || Reads.from(event.jump().withControls(objective.indices()).withNoise(), size)) {
      return false;
    } else if (event.isTimed()) {
      double wait =
          event.timetable().from(objective.dynamics().start()) - objective.dynamics().start();
      return wait > 0 && wait == Math.rint(wait) && event.timetable().period() % 1 == 0;
    }
    VectorFunction condition = event.condition().withControls(objective.indices());
    return !Reads.from(condition, size)
        && Reads.inputs(condition).size() <= (condition.dependsOnTime() ? 0 : 1);
  }

  /**
   * The points of an axis with one more on each side of every threshold of an event. The value
   * jumps there, and a rule would else earn by interpolation what only the far side earns.
   */
  static double[] cut(Objective objective, int variable, double[] points) {
    DoubleStream.Builder all = DoubleStream.builder();
    Arrays.stream(points).forEach(all);
    double[] state = objective.dynamics().initialState();
    double[] out = new double[1];
    for (EventEquations event :
        objective.process().events().stream().filter(it -> !it.isTimed()).toList()) {
      Evaluator condition = event.condition().evaluator();
      DoublePredicate holds =
          x -> {
            state[variable] = x;
            condition.values(objective.dynamics().start(), state, out);
            return out[0] != 0;
          };
      for (int k = 1; k < points.length; k++) {
        double low = points[k - 1];
        double high = points[k];
        boolean below = holds.test(low);
        if (below != holds.test(high)) {
          for (int halving = 0; halving < 60; halving++) {
            double middle = (low + high) / 2;
            low = holds.test(middle) == below ? middle : low;
            high = holds.test(middle) == below ? high : middle;
          }
          all.add(low).add(high);
        }
      }
    }
    return all.build().sorted().distinct().toArray();
  }

  /** Changes the state that begins at an offset, and which a step from another has led to. */
  void happen(double time, double[] before, double[] states, int offset) {
    System.arraycopy(states, offset, state, 0, size);
    for (int e = 0; e < jumps.length; e++) {
      held[e] = conditions[e] != null && holds(e, time, before);
      pending[e] = conditions[e] == null && timetables[e].after(time) <= time + 1;
    }
    look(time + 1);
    for (int e = 0, count = 0; e < jumps.length && count < MOST_AT_ONE_MOMENT; e++) {
      if (pending[e]) {
        pending[e] = false;
        jumps[e].values(time + 1, state, out);
        System.arraycopy(out, 0, state, 0, size);
        look(time + 1);
        count++;
        e = -1;
      }
    }
    System.arraycopy(state, 0, states, offset, size);
  }

  private void look(double time) {
    for (int e = 0; e < jumps.length; e++) {
      boolean holds = conditions[e] != null && holds(e, time, state);
      pending[e] |= holds && !held[e];
      held[e] = holds;
    }
  }

  private boolean holds(int event, double time, double[] at) {
    conditions[event].values(time, at, out);
    return out[0] != 0;
  }
}
