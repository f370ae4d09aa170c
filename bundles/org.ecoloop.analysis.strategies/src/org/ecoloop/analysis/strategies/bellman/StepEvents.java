package org.ecoloop.analysis.strategies.bellman;

import java.util.List;
import org.ecoloop.analysis.strategies.problem.Objective;
import org.ecoloop.analysis.strategies.problem.Reads;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.EventEquations;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.Timetable;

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
    double start = objective.dynamics().start();
    int size = objective.dynamics().size();
    return objective.process().events().stream()
        .allMatch(
            event ->
                objective.process().inSteps()
                    && !Reads.from(event.jump().withControls(objective.indices()).withNoise(), size)
                    && (event.isTimed()
                        ? event.timetable().from(start) > start
                            && event.timetable().from(start) % 1 == start % 1
                            && event.timetable().period() % 1 == 0
                        : !Reads.from(event.condition().withControls(objective.indices()), size)));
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
