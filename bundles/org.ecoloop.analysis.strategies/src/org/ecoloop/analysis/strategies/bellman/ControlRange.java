package org.ecoloop.analysis.strategies.bellman;

import java.util.Arrays;
import org.ecoloop.analysis.strategies.grid.StateGrid;

/**
 * The finite box in which the best controls of a state are sought: their bounds, narrowed to what
 * the stocks can give, and for a missing bound to what keeps the next state near the grid.
 */
final class ControlRange {
  private static final double STRIDE = 4;

  /** Stands for a bound that is missing where the payoff rises without end. */
  static final double ENDLESS = 1e30;

  /** In rates, one period leaves at least this share of a stock. */
  private static final double REMNANT = 1e-3;

  private final Transition transition;
  private final DynamicProgramme programme;
  private final StateGrid grid;
  private final double[] weights;
  private final double[] resting;
  private double time;
  private double length;
  private double[] state;
  private double[] controls;
  private double overdraft;

  ControlRange(Transition transition, StateGrid grid, double[] weights) {
    this.transition = transition;
    this.grid = grid;
    this.weights = weights;
    programme = transition.programme;
    resting = new double[programme.size()];
  }

  /** The lower and upper end for each control, with the others at rest. */
  double[] at(double from, double period, double[] x) {
    time = from;
    length = period;
    state = x;
    controls = transition.rest(time, state);
    double[] box = transition.bounds(time, state, controls).clone();
    boolean defined = transition.make(time, length, state, controls) || leaveRest(box);
    overdraft = transition.overdraft();
    Arrays.setAll(resting, transition::mean);
    for (int k = 0; k < box.length; k++) {
      double anchor = controls[k / 2];
      if (defined && box[k - k % 2] < box[k - k % 2 + 1] && box[k] != anchor) {
        box[k] = end(k / 2, anchor, box[k]);
        controls[k / 2] = anchor;
      } else if (defined || Double.isInfinite(box[k])) {
        box[k] = anchor;
      }
    }
    return box;
  }

  /** Starts from elsewhere in a model that divides by a control, or takes its logarithm. */
  private boolean leaveRest(double[] box) {
    for (int j = 0; j < controls.length; j++) {
      double own = programme.objective().controls().get(j).value();
      double middle = (box[2 * j] + box[2 * j + 1]) / 2;
      controls[j] = Double.isFinite(middle) ? middle : own == 0 ? 1 : own;
    }
    transition.clamp(time, state, controls);
    return transition.make(time, length, state, controls);
  }

  private double end(int control, double anchor, double bound) {
    boolean open = Double.isInfinite(bound);
    double bad = bound;
    // A growth curve may turn positive again beyond a pole, so all of a stock is tried first.
    for (int i = 0; programme.inSteps() && i <= state.length; i++) {
      double all = (i < state.length ? state[i] : 1) * (1 + 1e-6) + 1e-12 * programme.scales()[0];
      if (all > anchor && all < bad && !isGood(control, all, open)) {
        bad = all;
      }
    }
    if (Double.isInfinite(bad)) {
      return openEnd(control, anchor, Math.signum(bound));
    }
    return bad == bound && isGood(control, bound, false)
        ? bound
        : border(control, anchor, bad, open);
  }

  /** Goes out until the state is thrown off or, failing that, nothing improves or moves. */
  private double openEnd(int control, double anchor, double side) {
    double useful = Math.max(1, Math.abs(programme.objective().controls().get(control).value()));
    double best = Double.NEGATIVE_INFINITY;
    double[] before = resting.clone();
    for (double reach = useful; reach < ENDLESS * STRIDE; reach *= STRIDE) {
      if (!isGood(control, anchor + side * reach, true)) {
        return border(control, anchor, anchor + side * reach, true);
      }
      double payoff = transition.payoff(weights);
      useful = payoff > best ? reach : useful;
      best = payoff > best ? payoff : best;
      for (int i = 0; i < before.length; i++) {
        double mean = transition.mean(i);
        useful = Math.abs(mean - before[i]) > 1e-6 * programme.scales()[i] ? reach : useful;
        before[i] = mean;
      }
    }
    return anchor + side * useful * STRIDE;
  }

  private double border(int control, double anchor, double beyond, boolean open) {
    double bad = beyond - anchor;
    double good = bad / STRIDE;
    for (int k = 0; !isGood(control, anchor + good, open); k++) {
      if (k == 40) {
        return anchor;
      }
      bad = good;
      good /= STRIDE;
    }
    for (int k = 0; k < (programme.inSteps() ? 34 : 10); k++) {
      double middle = (good + bad) / 2;
      if (isGood(control, anchor + middle, open)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return anchor + good;
  }

  private boolean isGood(int control, double level, boolean open) {
    controls[control] = level;
    if (!transition.make(time, length, state, controls) || transition.overdraft() > overdraft) {
      return false;
    }
    boolean flows = !programme.inSteps();
    for (int i = 0; i < resting.length; i++) {
      double mean = transition.mean(i);
      boolean far = Math.abs(mean - resting[i]) > 2 * (grid.highest(i) - grid.lowest(i));
      boolean emptied =
          programme.signs()[i] != DynamicProgramme.Sign.ANY && mean < REMNANT * resting[i];
      if (far && (open || flows) || emptied && flows) {
        return false;
      }
    }
    return true;
  }
}
