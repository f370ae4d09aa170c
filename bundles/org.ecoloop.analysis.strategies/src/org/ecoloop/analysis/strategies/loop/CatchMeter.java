package org.ecoloop.analysis.strategies.loop;

import java.util.Arrays;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.VectorFunction;

/** Turns levels of controls into catches and back, with each noise at its centre. One thread. */
final class CatchMeter {
  private static final double TINY = 1e-7;
  private final Evaluator motion;
  private final double[] inputs;
  private final double[] out;
  private final double[] few;
  private final double[] alone;

  CatchMeter(ProcessModel process, int[] controls) {
    VectorFunction function =
        (process.inSteps() ? process.next() : process.dynamics().rates())
            .withControls(controls)
            .steady();
    motion = function.evaluator();
    inputs = new double[function.inputCount()];
    out = new double[function.size()];
    few = new double[out.length];
    alone = new double[controls.length];
  }

  void setParameter(int index, double value) {
    motion.setParameter(index, value);
  }

  /** The rates or next values, in an array that the next call overwrites. */
  double[] motion(double time, double[] state, double[] levels) {
    System.arraycopy(state, 0, inputs, 0, out.length);
    System.arraycopy(levels, 0, inputs, out.length, levels.length);
    motion.values(time, inputs, out);
    return out;
  }

  /** The catch of one control in a unit of time. */
  double caught(Harvest harvest, int control, double time, double[] state, double[] levels) {
    double level = levels[control];
    if (!harvest.isFishing() || level == 0) {
      return 0;
    } else if (harvest.isCatch()) {
      return level;
    } else if (harvest.form() == Harvest.Form.SHARE_FIRST) {
      return harvest.biomass(state) * share(time, state, harvest.stocks()[0], control, level);
    }
    double left = total(harvest, motion(time, state, levels));
    levels[control] = 0;
    double whole = total(harvest, motion(time, state, levels));
    levels[control] = level;
    return whole - left;
  }

  private static double total(Harvest harvest, double[] values) {
    double sum = 0;
    for (int stock : harvest.stocks()) {
      sum += values[stock];
    }
    return sum;
  }

  /** The share that a level takes of a stock so small that its growth is linear. */
  double share(double time, double[] state, int stock, int control, double level) {
    System.arraycopy(state, 0, few, 0, few.length);
    Arrays.fill(alone, 0);
    few[stock] = 0;
    double others = motion(time, few, alone)[stock];
    few[stock] = TINY * state[stock];
    double whole = motion(time, few, alone)[stock];
    alone[control] = level;
    return whole == others ? 0 : (whole - motion(time, few, alone)[stock]) / (whole - others);
  }

  /** Sets the level that takes a quota, or comes nearest, by regula falsi in its Illinois form. */
  void fill(
      Harvest harvest, int control, double quota, double time, double[] state, double[] levels) {
    if (harvest.isCatch() || !(quota > 0)) {
      levels[control] = Math.max(0, quota);
      return;
    }
    double high = harvest.absolute() ? quota : harvest.most();
    levels[control] = high;
    double over = caught(harvest, control, time, state, levels) - quota;
    if (harvest.absolute() || !(over > -quota)) {
      levels[control] = over > -quota ? high * quota / (over + quota) : 0;
      return;
    }
    double low = 0;
    double under = -quota;
    for (int k = 0; k < 30 && over > 0; k++) {
      levels[control] = low - under * (high - low) / (over - under);
      double gap = caught(harvest, control, time, state, levels) - quota;
      if (!(Math.abs(gap) > 1e-7 * quota)) {
        return;
      } else if (gap > 0) {
        high = levels[control];
        over = gap;
        under /= k == 0 ? 1 : 2;
      } else {
        low = levels[control];
        under = gap;
      }
    }
  }
}
