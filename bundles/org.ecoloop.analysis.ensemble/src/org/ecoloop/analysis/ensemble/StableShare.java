package org.ecoloop.analysis.ensemble;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.ensemble.draw.Priors;
import org.ecoloop.analysis.ensemble.draw.Sampler;
import org.ecoloop.analysis.ensemble.sampling.RejectionSampling;
import org.ecoloop.analysis.ensemble.sampling.Sample;
import org.ecoloop.analysis.ensemble.sampling.Share;
import org.ecoloop.analysis.ensemble.sampling.StoppingRule;
import org.ecoloop.model.digraph.SignedDigraph;

/**
 * How many of a model's random community matrices are stable. A zero or purely imaginary root is
 * not stable. Witnesses are signed strengths, row = affected and column = cause, with zero where an
 * uncertain line was absent from the draw.
 *
 * @param stableWitness the first stable draw, if there was one
 * @param unstableWitnesses the draws that were not stable, by their count from 0
 */
public record StableShare(
    int draws,
    int stable,
    Optional<double[][]> stableWitness,
    IntFunction<double[][]> unstableWitnesses) {
  private static final int FEWEST_DRAWS = 20;

  /**
   * Draws so many matrices, at least one. The result does not depend on the number of threads.
   *
   * @param monitor begun here, so pass a child monitor; it may be polled from other threads
   * @throws org.ecoloop.model.InputException if the model is too large; see {@link
   *     #affordableDraws}
   * @throws org.eclipse.core.runtime.OperationCanceledException if the monitor is cancelled
   */
  public static StableShare estimate(
      SignedDigraph digraph, int draws, long seed, int threads, IProgressMonitor monitor) {
    Sampler sampler = new Sampler(Priors.of(digraph), seed);
    Sample sample =
        RejectionSampling.sample(
            sampler, List.of(), 0, StoppingRule.drawing(draws), threads, monitor);
    long[] stable = sample.accepted();
    return new StableShare(
        draws,
        stable.length,
        stable.length > 0 ? Optional.of(sampler.matrix(stable[0])) : Optional.empty(),
        count -> sampler.matrix(unstableDraw(stable, count)));
  }

  private static long unstableDraw(long[] stable, int count) {
    int passed = 0;
    while (passed < stable.length && stable[passed] <= count + passed) {
      passed++;
    }
    return count + passed;
  }

  /** Whether a model that can be sampled gives all its signs and strengths: one draw is enough. */
  public static boolean isGiven(SignedDigraph digraph) {
    return digraph.size() <= Priors.MAX_VARIABLES && Priors.of(digraph).isFixed();
  }

  /**
   * The wanted number of draws, or fewer if they would take more than about so many seconds of one
   * core; 0 for a model too large to sample. It follows from the model's shape, not from a clock.
   */
  public static int affordableDraws(SignedDigraph digraph, int wanted, double seconds) {
    return digraph.size() > Priors.MAX_VARIABLES
        ? 0
        : (int) StoppingRule.affordable(Priors.of(digraph), seconds, FEWEST_DRAWS, wanted);
  }

  /** The stable share, from 0 to 1. */
  public double share() {
    return new Share(stable, draws).value();
  }

  /** The binomial standard error of the share. */
  public double standardError() {
    return new Share(stable, draws).standardError();
  }
}
