package org.ecoloop.analysis.control.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.ecoloop.analysis.control.problem.ControlVariable;
import org.ecoloop.analysis.control.problem.Programme;
import org.ecoloop.analysis.control.problem.SimulatedPath;

/** Finds constant controls under which a programme runs, and how large a change of each matters. */
final class ControlSizes {
  /** A change matters if it moves some variable by this share of its size. */
  private static final double RESPONSE = 0.5;

  private static final int WIDEST_EXPONENT = 64;

  /** Distances from the bound nearest zero, as shares of the range if there is one. */
  private static final double[] OFFSETS = {
    0.1, 0.5, 0.01, 0.9, 1e-4, 1, 10, -0.1, -1, -10, 1e3, 1e-8, 1e6, 1e-14
  };

  private final Programme programme;
  private final List<ControlVariable> levers;
  private final TrialPlan.Runner runner;
  private final TrialPlan base;

  ControlSizes(Programme programme, TrialPlan.Runner runner) {
    this.programme = programme;
    this.runner = runner;
    levers = programme.levers();
    base = findBase();
  }

  /** No controls at all if the model runs so, which no first guess can spoil; else others. */
  TrialPlan base() {
    return base;
  }

  private TrialPlan findBase() {
    TrialPlan idle = constant(lever -> lever.clamp(0));
    if (idle.succeeded()) {
      return idle;
    }
    TrialPlan own = constant(lever -> lever.clamp(lever.value()));
    TrialPlan running = own.succeeded() ? own : null;
    for (int k = 0; k < OFFSETS.length && (running == null || !keepsLimits(running)); k++) {
      double offset = OFFSETS[k];
      TrialPlan probe = constant(lever -> inside(lever, offset));
      running = probe.succeeded() && (running == null || keepsLimits(probe)) ? probe : running;
    }
    if (running != null) {
      return running;
    }
    String why =
        own.courses().stream().flatMap(each -> each.failure().stream()).findFirst().orElseThrow();
    throw programme
        .first()
        .fault("the objective is not finite under any constant controls that were tried. " + why);
  }

  private boolean keepsLimits(TrialPlan probe) {
    return programme.constraints().stream()
        .allMatch(each -> !each.demand().path() || each.miss(probe.courses()) == 0);
  }

  private TrialPlan constant(ToDoubleFunction<ControlVariable> level) {
    return runner.constant(levers.stream().mapToDouble(level).toArray());
  }

  private static double inside(ControlVariable lever, double offset) {
    double range = lever.max() - lever.min();
    if (Double.isFinite(lever.min())) {
      return lever.clamp(lever.min() + offset * (Double.isFinite(range) ? range : 1));
    }
    return Double.isFinite(lever.max()) ? lever.clamp(lever.max() - offset) : offset;
  }

  /** The run with one control changed from the base. */
  TrialPlan changed(int control, double change) {
    double[] levels = Arrays.copyOf(base.policy().levels(), levers.size());
    levels[control] = levers.get(control).clamp(levels[control] + change);
    return runner.constant(levels);
  }

  /** Gallops and then bisects over powers of two, towards the side with more room. */
  double of(int control) {
    ControlVariable lever = levers.get(control);
    double level = base.policy().level(0, control);
    double side = lever.max() - level >= level - lever.min() ? 1 : -1;
    double room = Math.max(lever.max() - level, level - lever.min());
    if (!lever.isFree()) {
      return 1;
    }
    double first = Double.isFinite(room) ? room : level == 0 ? 1 : Math.abs(level);
    IntPredicate responds =
        exponent -> responds(changed(control, side * Math.scalb(first, exponent)));
    boolean atFirst = responds.test(0);
    if (!atFirst && first == room) {
      return room;
    }
    int near = 0;
    int far = atFirst ? -1 : 1;
    while (responds.test(far) == atFirst) {
      if (Math.abs(far) >= WIDEST_EXPONENT) {
        return lever.value() == 0 ? first : Math.min(room, Math.abs(lever.value()));
      }
      near = far;
      far *= 2;
    }
    while (Math.abs(far - near) > 1) {
      int middle = (near + far) / 2;
      if (responds.test(middle) == atFirst) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return Math.scalb(first, Math.max(near, far));
  }

  private boolean responds(TrialPlan probe) {
    if (!probe.succeeded()) {
      return true;
    }
    boolean anySized = false;
    double unsized = 0;
    SimulatedPath before = base.courses().get(0);
    double[][] after = probe.courses().get(0).samples();
    for (int i = 0; i < programme.first().dynamics().size(); i++) {
      double size = before.size(i);
      double change = 0;
      for (int k = 0; k < after.length; k++) {
        change = Math.max(change, Math.abs(after[k][i] - before.samples()[k][i]));
      }
      if (size > 0 && change > RESPONSE * size) {
        return true;
      }
      anySized |= size > 0 && change > 0;
      unsized = Math.max(unsized, size > 0 ? 0 : change);
    }
    return !anySized && unsized > RESPONSE;
  }
}
