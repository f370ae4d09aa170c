package org.ecoloop.analysis.games.players;

import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * The sole owner's effort and the critical number of players, as Kronbak and Lindroos (2011) define
 * them: on the steady state with all species.
 */
public final class CriticalNumber {
  /** A critical number this near a whole one is that number, which is then not safe. */
  private static final double WHOLE = 1e-8;

  private static final int MOST_DOUBLINGS = 30;

  private final CoexistenceBranch branch;
  private final ProfitPoint best;
  private final double soleOwnerEffort;
  private final double criticalPlayers;

  CriticalNumber(CoexistenceBranch branch) {
    this.branch = branch;
    best = bestOnBranch();
    boolean overshoots = best == branch.last() && branch.end() == CoexistenceBranch.End.LOSS;
    soleOwnerEffort = overshoots ? peakBeyondLoss() : best.effort();
    criticalPlayers = critical();
  }

  /** The most profitable point at which no stock is negative; that of no effort if none pays. */
  public ProfitPoint best() {
    return best;
  }

  /**
   * The effort at which the profit peaks. If it still rises where a stock is lost, the peak is that
   * of the same equations with a negative stock; NaN if they have none.
   */
  public double soleOwnerEffort() {
    return soleOwnerEffort;
  }

  /** The real number of players whose equilibrium removes a stock; infinite if none does. */
  public double criticalPlayers() {
    return criticalPlayers;
  }

  /** The greatest whole number below the critical one; infinite if all are safe. */
  public double safePlayers() {
    return Math.max(0, Math.ceil(criticalPlayers * (1 - WHOLE)) - 1);
  }

  /**
   * The point between two others at which the marginal profit of so many players turns negative.
   */
  static ProfitPoint root(
      ProfitPoint low, ProfitPoint high, double players, DoubleFunction<ProfitPoint> curve) {
    ProfitPoint[] ends = {low, high};
    double floor = -low.marginalProfit(players);
    new BrentSolver(1e-14, 1e-15 * high.effort(), 0)
        .solve(
            Integer.MAX_VALUE,
            effort -> {
              ProfitPoint point =
                  effort == low.effort()
                      ? low
                      : effort == high.effort() ? high : curve.apply(effort);
              double marginalProfit = point.marginalProfit(players);
              if (ends[0].effort() <= effort && effort <= ends[1].effort()) {
                ends[marginalProfit > 0 ? 0 : 1] = point;
              }
              return isFishedOut(point) ? floor : marginalProfit;
            },
            low.effort(),
            high.effort());
    double miss = Math.abs(ends[1].marginalProfit(players));
    return !isFishedOut(ends[1]) && miss < ProfitFunction.NEGLIGIBLE * -floor ? ends[1] : ends[0];
  }

  /**
   * Where no stock is left and effort is free, the marginal profit is zero over a whole stretch.
   */
  private static boolean isFishedOut(ProfitPoint point) {
    return !Double.isFinite(point.profit() + point.slope())
        || point.profit() == 0 && point.slope() == 0;
  }

  private ProfitPoint bestOnBranch() {
    List<ProfitPoint> nodes = branch.nodes();
    ProfitPoint top = nodes.get(0);
    for (int k = 1; k < nodes.size(); k++) {
      ProfitPoint peak = null;
      if (nodes.get(k - 1).slope() > 0 && nodes.get(k).slope() <= 0) {
        peak = root(nodes.get(k - 1), nodes.get(k), 1, branch::at);
      } else if (k + 1 == nodes.size() && nodes.get(k).slope() > 0) {
        peak = nodes.get(k);
      }
      top = peak != null && peak.profit() > Math.max(0, top.profit()) ? peak : top;
    }
    return top;
  }

  private double peakBeyondLoss() {
    ProfitPoint low = branch.last();
    for (int k = 0; k < MOST_DOUBLINGS; k++) {
      ProfitPoint high = branch.at(branch.last().effort() * (1 + Math.scalb(0.01, k)));
      if (high.state() == null || !Double.isFinite(high.slope())) {
        break;
      }
      if (high.slope() <= 0) {
        return root(low, high, 1, branch::at).effort();
      }
      low = high;
    }
    return Double.NaN;
  }

  /** The equilibrium moves up the branch with the players, so it must pass every node's number. */
  private double critical() {
    if (branch.end() != CoexistenceBranch.End.LOSS || best.effort() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    List<ProfitPoint> nodes = branch.nodes();
    double most = 0;
    for (int k = 0; k < nodes.size(); k++) {
      ProfitPoint node = nodes.get(k);
      if (node.effort() >= best.effort()) {
        if (node.profit() <= ProfitFunction.NEGLIGIBLE * best.profit()) {
          return Double.POSITIVE_INFINITY;
        }
        boolean hump =
            k + 1 < nodes.size()
                && node.players() > Math.max(most, nodes.get(k + 1).players())
                && k > 0;
        most = Math.max(most, hump ? hump(nodes.get(k - 1), nodes.get(k + 1)) : node.players());
      }
    }
    return most;
  }

  private double hump(ProfitPoint low, ProfitPoint high) {
    return new BrentOptimizer(1e-8, 1e-12 * high.effort())
        .optimize(
            MaxEval.unlimited(),
            GoalType.MAXIMIZE,
            new SearchInterval(low.effort(), high.effort()),
            new UnivariateObjectiveFunction(effort -> branch.at(effort).players()))
        .getValue();
  }
}
