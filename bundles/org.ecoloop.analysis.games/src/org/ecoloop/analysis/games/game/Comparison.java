package org.ecoloop.analysis.games.game;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecoloop.analysis.games.search.StrategyProfile;
import org.ecoloop.simulation.steady.Role;
import org.ecoloop.simulation.steady.SteadySystem;

/**
 * Cooperation against an equilibrium, by the measures of Jiang et al. (2017). Each is the change
 * from the equilibrium in percent of its size, and NaN where that size is zero.
 *
 * @param jsv the joint strategic value: the change of the players' total payoff
 * @param tra the change of the sum of the ecological variables
 * @param eve the change of their evenness
 * @param surplus what cooperation adds to the players' total payoff
 * @param sidePayments by agent, what it receives so that each player gains an equal share of the
 *     surplus, which is Nash's bargaining solution when money can change hands
 */
public record Comparison(
    double jsv, double tra, double eve, double surplus, double[] sidePayments) {
  /** A relative difference below this is within the error of the search. */
  private static final double UNCHANGED = 1e-8;

  public static Comparison of(GameSolution solution, StrategyProfile nash) {
    StrategyProfile cooperative = solution.cooperative();
    return of(
        solution.form().players(),
        nash.payoffs(),
        cooperative.payoffs(),
        stocks(solution, nash),
        stocks(solution, cooperative));
  }

  /** From the payoffs by agent and the ecological variables, first at the equilibrium. */
  public static Comparison of(
      int[] players, double[] nash, double[] cooperative, double[] before, double[] after) {
    double apart = Arrays.stream(players).mapToDouble(agent -> nash[agent]).sum();
    double together = Arrays.stream(players).mapToDouble(agent -> cooperative[agent]).sum();
    double surplus = difference(apart, together);
    double[] payments = new double[nash.length];
    for (int agent : players) {
      payments[agent] = difference(cooperative[agent], nash[agent] + surplus / players.length);
    }
    return new Comparison(
        percent(apart, together),
        before.length == 0 ? Double.NaN : percent(sum(before), sum(after)),
        percent(evenness(before), evenness(after)),
        surplus,
        payments);
  }

  /** The ecological variables at a point, without signed ones such as a logarithm. */
  public static double[] stocks(GameSolution solution, StrategyProfile point) {
    double[] state = solution.state(point);
    SteadySystem system = solution.game().system();
    return IntStream.range(0, state.length)
        .filter(i -> system.isEcological(i) && system.role(i) != Role.SIGNED)
        .mapToDouble(i -> state[i])
        .toArray();
  }

  /** Shannon's entropy of the shares, over the greatest possible; NaN for fewer than two stocks. */
  public static double evenness(double[] stocks) {
    double total = sum(stocks);
    if (stocks.length < 2 || !(total > 0)) {
      return Double.NaN;
    }
    double entropy = 0;
    for (double stock : stocks) {
      entropy -= stock == 0 ? 0 : stock / total * Math.log(stock / total);
    }
    return entropy / Math.log(stocks.length);
  }

  /** The change in percent of the first value's size. */
  public static double percent(double before, double after) {
    double change = difference(before, after);
    return change == 0 ? 0 : before == 0 ? Double.NaN : 100 * change / Math.abs(before);
  }

  /** The change, or 0 if it is too small to be real. */
  public static double difference(double before, double after) {
    return Math.abs(after - before) <= UNCHANGED * Math.abs(before) ? 0 : after - before;
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }
}
