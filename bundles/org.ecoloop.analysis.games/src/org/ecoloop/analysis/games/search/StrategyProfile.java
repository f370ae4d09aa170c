package org.ecoloop.analysis.games.search;

import java.util.Arrays;

/**
 * A choice of all controls and what follows from it. Nobody changes its arrays.
 *
 * @param state null if the choice leads to no state at which payoffs could be taken
 * @param payoffs by agent; minus infinity where one is not defined
 * @param slopes the derivatives [agent][control]; may be null if they were not asked for
 */
public record StrategyProfile(
    double[] controls, double[] state, double[] payoffs, double[][] slopes) {
  /** A choice that leads to no state. */
  public static StrategyProfile undefined(double[] controls, int agents) {
    double[] payoffs = new double[agents];
    Arrays.fill(payoffs, Double.NEGATIVE_INFINITY);
    return new StrategyProfile(controls, null, payoffs, new double[agents][controls.length]);
  }

  /** A copy of the controls with one changed. */
  public double[] controlsWith(int control, double value) {
    double[] changed = controls.clone();
    changed[control] = value;
    return changed;
  }
}
