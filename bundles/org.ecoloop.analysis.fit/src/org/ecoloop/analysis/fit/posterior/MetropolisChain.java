package org.ecoloop.analysis.fit.posterior;

import java.util.random.RandomGenerator;
import org.ecoloop.analysis.fit.estimate.Likelihood;

/**
 * A Metropolis-Hastings chain with two moves: an independent draw from the proposal, and a step of
 * a random walk, which gets on where the proposal fits badly (Tierney 1994).
 */
final class MetropolisChain {
  private static final double WALK = 2.38;

  private final Likelihood likelihood;
  private final LogPrior prior;
  private final RandomGenerator random;
  private double[] at;
  private double cost;
  private double shareOfDraws = 0.5;

  /** Starts further from the mode than the posterior reaches, so that R-hat can tell. */
  MetropolisChain(
      Likelihood likelihood, LogPrior prior, double[] mode, Bell shape, RandomGenerator random) {
    this.likelihood = likelihood;
    this.prior = prior;
    this.random = random;
    cost = Double.POSITIVE_INFINITY;
    double atMode = cost(mode);
    for (double scale = 2; scale > 1e-3 && !(cost < atMode + 10 * mode.length); scale *= 0.8) {
      at = shape.near(mode, scale, random);
      cost = cost(at);
    }
    if (!Double.isFinite(cost)) {
      at = mode;
      cost = atMode;
    }
  }

  /** Makes so many moves for each draw. A move that is refused repeats the same array. */
  double[][] run(MixtureProposal proposal, int draws, int thinning) {
    double[][] kept = new double[draws][];
    double density = proposal.logDensity(at);
    long tried = 1;
    long taken = 0;
    for (long move = 0; move < (long) draws * thinning; move++) {
      boolean independent = random.nextDouble() < shareOfDraws;
      Bell bell = proposal.any(random);
      double[] next =
          independent
              ? bell.draw(random)
              : bell.near(at, WALK / Math.sqrt(at.length) * Math.pow(20, 0.1 - square()), random);
      double nextCost = cost(next);
      tried += independent ? 1 : 0;
      if (Double.isFinite(nextCost)) {
        double nextDensity = proposal.logDensity(next);
        double odds = cost - nextCost + (independent ? density - nextDensity : 0);
        if (Math.log(random.nextDouble()) < odds) {
          at = next;
          cost = nextCost;
          density = nextDensity;
          taken += independent ? 1 : 0;
        }
      }
      kept[(int) (move / thinning)] = at;
    }
    shareOfDraws = Math.max(0.3, Math.min(0.9, 4.0 * taken / tried));
    return kept;
  }

  private double square() {
    double level = random.nextDouble();
    return level * level;
  }

  private double cost(double[] point) {
    return prior.goal.contains(point)
        ? likelihood.misfit(point) + prior.add(point, null, null)
        : Double.POSITIVE_INFINITY;
  }
}
