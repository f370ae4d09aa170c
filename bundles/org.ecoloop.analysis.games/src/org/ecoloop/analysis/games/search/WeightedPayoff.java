package org.ecoloop.analysis.games.search;

import org.ecoloop.numerics.optimise.Maximand;

/** A weighted sum of the agents' payoffs, to be made as large as possible. */
public record WeightedPayoff(Payoffs payoffs, double[] weights)
    implements Maximand<StrategyProfile> {
  /** The payoff of one agent alone. */
  public static WeightedPayoff own(Payoffs payoffs, int agent, int agents) {
    double[] weights = new double[agents];
    weights[agent] = 1;
    return new WeightedPayoff(payoffs, weights);
  }

  @Override
  public StrategyProfile at(double[] controls, StrategyProfile near) {
    return payoffs.at(controls, near, false);
  }

  @Override
  public StrategyProfile sloped(StrategyProfile point) {
    return payoffs.sloped(point);
  }

  @Override
  public double[] position(StrategyProfile point) {
    return point.controls();
  }

  @Override
  public double value(StrategyProfile point) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] == 0 ? 0 : weights[i] * point.payoffs()[i];
    }
    return sum;
  }

  @Override
  public double slope(StrategyProfile point, int control) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] == 0 ? 0 : weights[i] * point.slopes()[i][control];
    }
    return sum;
  }

  /** The first point, unless the second is better by more than rounding. */
  public StrategyProfile better(StrategyProfile first, StrategyProfile second) {
    double gain = value(second) - value(first);
    return gain > 1e-15 * Math.abs(value(second)) ? second : first;
  }
}
