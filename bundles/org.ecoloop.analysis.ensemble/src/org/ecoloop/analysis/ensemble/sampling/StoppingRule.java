package org.ecoloop.analysis.ensemble.sampling;

import org.ecoloop.analysis.ensemble.draw.Prior;
import org.ecoloop.analysis.ensemble.stability.StabilityFilter;

/**
 * When sampling ends. Defaults shrink with the model's size but never depend on the clock, so a
 * seed gives the same result on a slow machine.
 *
 * @param samples end when so many draws are accepted
 * @param maxDraws end after so many draws in any case
 * @param patience end after so many draws if none of them was accepted
 */
public record StoppingRule(int samples, long maxDraws, long patience) {
  /** The most draws that can be accepted in one run. */
  public static final int MAX_SAMPLES = 20_000_000;

  private static final int DEFAULT_SAMPLES = 10_000;
  private static final long DRAWS_PER_SAMPLE = 2_000;
  private static final long MAX_PATIENCE = 1_000_000;
  private static final double SECOND = 1e9;

  /** The quota for a user who names no numbers. */
  public static StoppingRule standard(Prior prior) {
    int samples = (int) affordable(prior, 15, 500, DEFAULT_SAMPLES);
    long maxDraws = affordable(prior, 40, 5_000, DRAWS_PER_SAMPLE * DEFAULT_SAMPLES);
    return new StoppingRule(samples, maxDraws, patience(prior));
  }

  /** The quota for a user who asks for so many accepted draws. */
  public static StoppingRule accepting(Prior prior, int samples) {
    long patience = patience(prior);
    return new StoppingRule(samples, Math.max(patience, DRAWS_PER_SAMPLE * samples), patience);
  }

  /** Exactly so many draws, however many are accepted. */
  public static StoppingRule drawing(int draws) {
    return new StoppingRule(draws, draws, draws);
  }

  /** The same number of samples, sought in up to so many draws. */
  public StoppingRule within(long draws) {
    return new StoppingRule(samples, draws, draws);
  }

  /** The draws that fit in some seconds of one core: a round number between two bounds. */
  public static long affordable(Prior prior, double seconds, long least, long most) {
    double draws = Math.max(1, seconds * SECOND / StabilityFilter.cost(prior));
    double unit = Math.pow(10, Math.floor(Math.log10(draws)));
    return Math.min(most, Math.max(least, (long) (Math.floor(draws / unit) * unit)));
  }

  private static long patience(Prior prior) {
    return affordable(prior, 30, 2_000, MAX_PATIENCE);
  }
}
