package org.ecoloop.analysis.control.endless;

import java.util.stream.IntStream;

/**
 * A state of rest of an optimal plan. No caller changes the arrays.
 *
 * @param costates by variable, what a unit more adds to the objective, in current value
 * @param payoff the running payoff, not discounted
 */
public record GoldenRule(double[] state, double[] controls, double[] costates, double payoff) {
  /** The largest difference from another state, as a share of each variable's size. */
  double distance(double[] other, double[] sizes) {
    return IntStream.range(0, state.length)
        .mapToDouble(i -> Math.abs(state[i] - other[i]) / sizes[i])
        .max()
        .orElse(0);
  }
}
