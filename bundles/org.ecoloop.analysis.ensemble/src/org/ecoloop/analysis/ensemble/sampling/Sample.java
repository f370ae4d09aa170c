package org.ecoloop.analysis.ensemble.sampling;

import java.util.Arrays;
import org.ecoloop.analysis.ensemble.draw.Sampler;

/**
 * The outcome of rejection sampling. Only the numbers of the accepted draws are kept; the sampler
 * makes their strengths again on demand.
 *
 * @param zero the largest response that counts as none
 * @param neverStable whether it is proved that no draw is stable
 */
public record Sample(
    Sampler sampler, double zero, long drawn, long stable, long[] accepted, boolean neverStable) {
  /** The first so many accepted draws, or all if there are fewer. */
  public long[] first(int count) {
    return Arrays.copyOf(accepted, Math.min(count, accepted.length));
  }

  /** The share of draws that are stable. */
  public Share stableShare() {
    return new Share(stable, drawn);
  }

  /** The share of draws that are stable and match all observations. */
  public Share likelihood() {
    return new Share(accepted.length, drawn);
  }
}
