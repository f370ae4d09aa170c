package org.ecoloop.analysis.strategies.bellman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoloop.analysis.strategies.problem.Objective;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.model.Numbers;

/**
 * Tells stocks from variables of either sign. A variable that does not start below zero is a stock
 * if the model is not defined below zero, if nothing takes it through zero, or if it is harvested:
 * lowered by a control that cannot be negative, which pays or acts on a curved growth.
 */
final class StateSigns {
  private static final double[] SHARES = {0.01, 0.3, 0.9};
  private final DynamicProgramme programme;
  private final Objective objective;
  private final Transition transition;
  private final Evaluator motion;
  private final double[] initial;
  private final int size;
  private final DynamicProgramme.Sign[] signs;

  StateSigns(DynamicProgramme programme) {
    this.programme = programme;
    objective = programme.objective();
    transition = programme.newTransition();
    motion = objective.motion().evaluator();
    initial = objective.dynamics().initialState();
    size = initial.length;
    signs = new DynamicProgramme.Sign[size];
  }

  DynamicProgramme.Sign[] find() {
    double[] bounds = transition.bounds(programme.start(), initial, new double[count()]);
    for (int j = 0; j < count(); j++) {
      if (!(bounds[2 * j] <= bounds[2 * j + 1])) {
        throw objective.fault(
            "at the start the bounds of %s are %s and %s, which leave nothing to choose."
                .formatted(
                    objective.symbols().get(j),
                    Numbers.format(bounds[2 * j]),
                    Numbers.format(bounds[2 * j + 1])));
      }
    }
    Arrays.setAll(signs, i -> initial[i] < 0 ? DynamicProgramme.Sign.ANY : floor(i));
    // A variable of either sign can take others through zero, and these others in turn.
    for (int k = 0; k < size * size; k++) {
      int i = k % size;
      if (crossesZero(i) && !isHarvested(i) && isDefined(with(i, -0.01 * programme.scales()[i]))) {
        signs[i] = DynamicProgramme.Sign.ANY;
      }
    }
    return signs;
  }

  private int count() {
    return programme.controlCount();
  }

  private DynamicProgramme.Sign floor(int variable) {
    boolean vital = initial[variable] > 0 && !isDefined(with(variable, 0));
    return vital || isStarved(variable)
        ? DynamicProgramme.Sign.POSITIVE
        : DynamicProgramme.Sign.STOCK;
  }

  private double[] with(int variable, double value) {
    double[] state = initial.clone();
    state[variable] = value;
    return state;
  }

  private boolean isDefined(double[] state) {
    double[] ends = new double[objective.parts().size()];
    if (!programme.isStationary()) {
      transition.terminal(state, ends);
    }
    return isFinite(ends) && trials(state).anyMatch(controls -> isFinite(values(state, controls)));
  }

  /** Whether each choice with a finite payoff overdraws the empty stock. */
  private boolean isStarved(int variable) {
    double[] empty = with(variable, 0);
    return initial[variable] > 0
        && !isFinite(values(empty, transition.rest(programme.start(), empty)))
        && trials(empty)
            .map(it -> values(empty, it))
            .noneMatch(it -> it[variable] >= 0 && isFinite(it));
  }

  private boolean isHarvested(int variable) {
    double[] bounds = transition.bounds(programme.start(), initial, new double[count()]).clone();
    double[] some = trials(initial).findFirst().orElseThrow();
    double[] base = values(initial, some);
    for (int j = 0; j < count(); j++) {
      double[] more = some.clone();
      more[j] += Math.max(Math.abs(some[j]), 1e-6 * programme.scales()[variable]);
      double[] negative = some.clone();
      negative[j] = -Math.abs(some[j]);
      boolean oneWay = bounds[2 * j] >= 0 || !isFinite(values(initial, negative));
      boolean lowers = values(initial, more)[variable] < base[variable];
      if (oneWay && lowers && (pays(j, some) || isCurved(variable, some))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a little of a control gains more than still less of it. */
  private boolean pays(int control, double[] some) {
    double[] gains = new double[2];
    double[] weights = Player.soleOwner(objective).weights();
    double[] levels = some.clone();
    for (int k = 0; k < 2; k++) {
      levels[control] = some[control] * (k == 0 ? 1e-2 : 1e-4);
      double[] out = values(initial, levels);
      gains[k] = Transition.weighted(Arrays.copyOfRange(out, size, out.length), weights);
    }
    return gains[0] > gains[1];
  }

  private boolean isCurved(int variable, double[] controls) {
    double[] at =
        DoubleStream.of(1, 2, 3)
            .map(k -> values(with(variable, k * initial[variable]), controls)[variable])
            .toArray();
    return Math.abs(at[0] - 2 * at[1] + at[2]) > 1e-9 * (Math.abs(at[0]) + Math.abs(at[2]));
  }

  private boolean crossesZero(int variable) {
    boolean flips =
        programme.inSteps() && !isCurved(variable, transition.rest(programme.start(), initial));
    for (int others = 0; others < 1 << size; others++) {
      for (double level : flips ? new double[] {0, 1} : new double[] {0}) {
        double[] state = new double[size];
        for (int i = 0; i < size; i++) {
          boolean low = (others >> i & 1) == 1;
          state[i] =
              programme.scales()[i]
                  * (!low ? 1 : signs[i] == DynamicProgramme.Sign.ANY ? -1 : 0.01);
        }
        state[variable] = level * programme.scales()[variable];
        if (trials(state).anyMatch(controls -> falls(variable, state, controls))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean falls(int variable, double[] state, double[] controls) {
    double length = programme.inSteps() ? 1 : 1e-6 * programme.span();
    transition.make(programme.start(), length, state, controls);
    return IntStream.range(0, transition.count())
        .anyMatch(k -> transition.next()[k * size + variable] < 0);
  }

  /** Controls within their bounds; none where the bounds cross. */
  private Stream<double[]> trials(double[] state) {
    double[] rest = transition.rest(programme.start(), state);
    double[] bounds = transition.bounds(programme.start(), state, rest).clone();
    if (IntStream.range(0, count()).anyMatch(j -> !(bounds[2 * j] <= bounds[2 * j + 1]))) {
      return Stream.empty();
    }
    List<double[]> trials = new ArrayList<>();
    for (int side = 1; side >= 0; side--) {
      for (double share : SHARES) {
        double[] controls = rest.clone();
        for (int j = 0; j < controls.length; j++) {
          double room = bounds[2 * j + side] - rest[j];
          controls[j] += share * (Double.isFinite(room) ? room : Math.signum(room) * share);
        }
        trials.add(controls);
      }
    }
    return trials.stream();
  }

  private double[] values(double[] state, double[] controls) {
    double[] out = new double[size + objective.parts().size()];
    double[] inputs = DoubleStream.concat(Arrays.stream(state), Arrays.stream(controls)).toArray();
    motion.values(programme.start(), inputs, out);
    return out;
  }

  private static boolean isFinite(double[] values) {
    return Arrays.stream(values).allMatch(Double::isFinite);
  }
}
