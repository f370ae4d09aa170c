package org.ecoloop.analysis.control.problem;

import java.util.Arrays;
import java.util.Optional;

/**
 * What follows from a policy in a simulation. After a failure all totals are NaN and the samples
 * stop early. No caller changes the arrays.
 *
 * @param payoffs the present value of each part
 * @param magnitude roughly the present value of all gains and losses, each counted as positive
 * @param end the state at the horizon
 * @param reached by demand, the value at the end or the worst along the path
 * @param spans by demand, roughly the largest size of its expression
 * @param samples by time: the state, the discounted running payoffs, the path limits' expressions
 * @param drift how far the run strayed from its anchors, if it had any
 * @param failure a sentence on why the run has no value
 */
public record SimulatedPath(
    double[] payoffs,
    double magnitude,
    double[] end,
    double[] reached,
    double[] spans,
    double[] times,
    double[][] samples,
    Anchors.Drift drift,
    Optional<String> failure) {

  public double objective() {
    return Arrays.stream(payoffs).sum();
  }

  public boolean succeeded() {
    return failure.isEmpty();
  }

  /** One sampled value over time. */
  public double[] series(int value) {
    return Arrays.stream(samples).mapToDouble(sample -> sample[value]).toArray();
  }

  /** The largest finite size of one sampled value. */
  public double size(int value) {
    double largest = 0;
    for (double[] sample : samples) {
      largest =
          Double.isFinite(sample[value]) ? Math.max(largest, Math.abs(sample[value])) : largest;
    }
    return largest;
  }
}
