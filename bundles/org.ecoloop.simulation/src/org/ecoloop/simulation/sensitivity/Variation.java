package org.ecoloop.simulation.sensitivity;

import java.util.Arrays;
import java.util.List;
import org.ecoloop.equations.EventEquations;
import org.ecoloop.equations.Timetable;
import org.ecoloop.simulation.ode.Step;

/** The exact sensitivities of the state, carried along one run through its steps and events. */
final class Variation {
  private final Sensitivities plan;
  private final Tangent initial;
  private final Tangent motion;
  private final Tangent outputs;
  private final List<Tangent> jumps;
  private final List<Timetable> timetables;
  private final Collocation collocation;
  private final double[] due;
  private final double[] state;
  private double[][] present;
  private double[][] spare;
  private double time;
  private boolean finite;

  Variation(Sensitivities plan, double tolerance, long stepLimit) {
    this.plan = plan;
    int size = plan.model.dynamics().size();
    int unknowns = plan.parameters.length;
    List<EventEquations> events = plan.model.events();
    initial = new Tangent(plan.model.dynamics().initial(), plan);
    motion = new Tangent(plan.motion(), plan);
    outputs = new Tangent(plan.outputs, plan);
    jumps = events.stream().map(event -> new Tangent(event.jump(), plan)).toList();
    timetables = events.stream().map(EventEquations::timetable).toList();
    collocation =
        plan.model.inSteps() ? null : new Collocation(motion, size, unknowns, tolerance, stepLimit);
    due = new double[events.size()];
    state = new double[size];
    present = new double[unknowns][size];
    spare = new double[unknowns][size];
  }

  /** Starts from those initial values that are numbers. */
  void start(double[] given, double[] values, double[] scales) {
    List.of(initial, motion, outputs).forEach(tangent -> tangent.set(values, scales));
    jumps.forEach(tangent -> tangent.set(values, scales));
    time = plan.model.dynamics().start();
    finite = true;
    for (int k = 0; k < present.length; k++) {
      Arrays.fill(present[k], 0);
      if (plan.variables[k] >= 0) {
        present[k][plan.variables[k]] = scales[k];
      }
    }
    System.arraycopy(given, 0, state, 0, state.length);
    pass(initial, time);
    Arrays.setAll(due, event -> timetables.get(event).from(time));
    happen();
    if (collocation != null) {
      collocation.reset();
    }
  }

  /** Goes to a time within a step; in a map, to its end and through the events there. */
  void advance(Step step, double until) {
    if (collocation != null) {
      finite = finite && collocation.advance(step, time, until, present);
      time = until;
    } else if (time < step.end()) {
      step.valuesAt(step.start(), state);
      pass(motion, step.start());
      time = step.end();
      happen();
    }
  }

  /** Goes to the end of a step, and through the events there. */
  void finish(Step step) {
    advance(step, step.end());
    if (collocation != null && due.length > 0) {
      step.valuesAt(time, state);
      happen();
    }
  }

  /** Writes the slopes of the outputs, a row for each unknown; false if they are not finite. */
  boolean slopes(double at, double[] reached, double[][] out) {
    outputs.moveTo(at, reached);
    outputs.apply(present, out);
    return finite;
  }

  /** The steps that it has taken in this run. */
  long steps() {
    return collocation == null ? 0 : collocation.attempts();
  }

  private void happen() {
    double reached = time + 64 * Math.ulp(time);
    for (int event = 0; event < due.length; event++) {
      while (due[event] <= reached) {
        pass(jumps.get(event), time);
        due[event] = timetables.get(event).after(reached);
      }
    }
  }

  /** Takes the state and its sensitivities through a function. */
  private void pass(Tangent function, double at) {
    function.moveTo(at, state);
    function.values(at, state);
    function.apply(present, spare);
    double[][] old = present;
    present = spare;
    spare = old;
  }
}
