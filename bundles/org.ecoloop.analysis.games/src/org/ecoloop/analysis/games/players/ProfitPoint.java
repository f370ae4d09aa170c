package org.ecoloop.analysis.games.players;

/**
 * The fishery in a steady state under a total effort.
 *
 * @param state null if there is none, and then the profit is minus infinity
 * @param slope the derivative of the profit by the effort
 */
public record ProfitPoint(double effort, double[] state, double profit, double slope) {

  /**
   * Positive if each of so many players wants to fish more. One with effort e earns (e/E) P(E), and
   * at e = E/n the derivative of that by e has the sign of (1 - 1/n) P + E P'/n.
   */
  double marginalProfit(double players) {
    if (state == null) {
      return Double.NEGATIVE_INFINITY;
    }
    if (players == 1 || effort == 0) {
      return slope;
    }
    return Double.isInfinite(players)
        ? profit
        : ((players - 1) * profit + effort * slope) / players;
  }

  /** The real number of players whose marginal profit vanishes here: 1 - E P'/P. */
  double players() {
    return 1 - effort * slope / profit;
  }
}
