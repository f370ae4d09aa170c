package org.ecoloop.analysis.strategies.game;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecoloop.analysis.control.problem.Policy;

/**
 * How a game goes from the initial state, in the model's own time. No caller changes the array.
 *
 * @param payoffs by agent, in present value
 * @param endless whether the paths are the beginning of an infinite horizon
 */
public record Play(double[] payoffs, Policy states, Policy controls, boolean endless) {
  /** An infinite horizon is shown until the discount factor is e to minus this. */
  public static final double DECAYS_SHOWN = 5;

  private static final int SAMPLES = 1000;

  public double[] initialControls() {
    return Arrays.copyOf(controls.levels(), controls.controls());
  }

  /**
   * A variable's mean over the horizon or, if that is infinite, over the later half of its path.
   */
  public double mean(int variable) {
    double end = states.times()[states.intervals()];
    double from = endless ? (states.times()[0] + end) / 2 : states.times()[0];
    return IntStream.range(0, SAMPLES)
        .mapToDouble(k -> states.at(from + (end - from) * (k + 0.5) / SAMPLES, variable))
        .average()
        .orElseThrow();
  }
}
