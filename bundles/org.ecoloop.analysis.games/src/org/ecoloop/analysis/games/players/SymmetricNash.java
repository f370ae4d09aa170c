package org.ecoloop.analysis.games.players;

/**
 * The symmetric equilibrium of a number of players, with its certificate.
 *
 * @param players infinite for open access
 * @param deviation the whole fishery after one player's best response, by a global search
 * @param deviationProfit what that player then earns
 */
public record SymmetricNash(
    double players, ProfitPoint point, ProfitPoint deviation, double deviationProfit) {
  /** A gain below this share of the profit is within the error of an extrapolated loss. */
  private static final double TOLERANCE = 1e-7;

  public double profitEach() {
    return point.profit() / players;
  }

  /** Whether no player gains by any other effort, however different. */
  public boolean isNash() {
    return deviationProfit - profitEach() <= TOLERANCE * Math.abs(deviationProfit);
  }
}
