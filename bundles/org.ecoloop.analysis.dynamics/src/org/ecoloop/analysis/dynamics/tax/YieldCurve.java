package org.ecoloop.analysis.dynamics.tax;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.dynamics.report.SweptRange;
import org.ecoloop.numerics.parallel.Parallel;
import org.ecoloop.simulation.steady.LongRun;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** The long run over a grid of efforts, from none to collapse, and its greatest yield. */
record YieldCurve(
    TaxedFishery fishery, List<TaxedFishery.Harvest> grid, TaxedFishery.Harvest best) {
  private static final int POINTS = 61;
  private static final int MOST_DOUBLINGS = 40;
  private static final int MOST_EVALUATIONS = 200;

  /** A fishery has collapsed at this share of its best yield. */
  private static final double COLLAPSED = 1e-3;

  /**
   * The effort at which the yield collapses, or has long stopped rising; 0 if there is no yield.
   */
  static double reach(TaxedFishery fishery) {
    double effort = fishery.presentEffort() > 0 ? fishery.presentEffort() : 1;
    double best = fishery.at(effort).yield();
    for (int k = 0; k < MOST_DOUBLINGS; k++) {
      double atHalf = fishery.at(effort / 2).yield();
      if (best > 0 && atHalf > 0 && atHalf < 0.75 * best) {
        break;
      }
      effort /= 2;
      best = atHalf;
    }
    if (!(best > 0)) {
      return 0;
    }
    int declines = 0;
    for (int k = 0; k < 2 * MOST_DOUBLINGS && declines < 3; k++) {
      double next = fishery.at(2 * effort).yield();
      if (!(next > COLLAPSED * best)) {
        return collapse(fishery, effort, COLLAPSED * best);
      }
      effort *= 2;
      declines = next > (1 + COLLAPSED) * best ? 0 : declines + 1;
      best = Math.max(best, next);
    }
    return effort;
  }

  private static double collapse(TaxedFishery fishery, double alive, double least) {
    double low = alive;
    double high = 2 * alive;
    for (int round = 0; round < 4; round++) {
      double middle = (low + high) / 2;
      if (fishery.at(middle).yield() > least) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return 1.05 * high;
  }

  static YieldCurve of(TaxedFishery fishery, double reach, int threads, IProgressMonitor monitor) {
    SweptRange efforts = new SweptRange("effort", 0, reach, POINTS, false);
    List<TaxedFishery.Harvest> grid =
        Parallel.map(POINTS, threads, monitor, k -> fishery.at(efforts.at(k)));
    int top = 0;
    for (int k = 1; k < POINTS; k++) {
      top =
          grid.get(k).yield() > grid.get(top).yield() || Double.isNaN(grid.get(top).yield())
              ? k
              : top;
    }
    TaxedFishery.Harvest best = grid.get(top);
    if (top > 0 && top < POINTS - 1) {
      double precision = best.kind() == LongRun.Kind.EQUILIBRIUM ? 1e-8 : 1e-3;
      double effort =
          new BrentOptimizer(precision, precision * reach / POINTS)
              .optimize(
                  new MaxEval(MOST_EVALUATIONS),
                  new UnivariateObjectiveFunction(each -> orElse(fishery.at(each).yield(), 0)),
                  GoalType.MAXIMIZE,
                  new SearchInterval(efforts.at(top - 1), efforts.at(top + 1), best.effort()))
              .getPoint();
      best = fishery.at(effort);
    }
    return new YieldCurve(fishery, grid, best);
  }

  private static double orElse(double value, double fallback) {
    return Double.isNaN(value) ? fallback : value;
  }

  TaxedFishery.Harvest last() {
    return grid.get(grid.size() - 1);
  }

  /** Whether the yield falls again after its greatest value. */
  boolean hasPeak() {
    return best.effort() > 0
        && best.yield() > 0
        && !(last().yield() >= (1 - 1e-9) * best.yield())
        && best != last();
  }

  /**
   * Where entry stops: the least effort at which a profit turns into a loss. No effort if fishing
   * never pays; empty if it still pays at the end of the curve, or the simulation fails first.
   */
  Optional<TaxedFishery.Harvest> openAccess(ToDoubleFunction<TaxedFishery.Harvest> profit) {
    TaxedFishery.Harvest before = fishery.at(1e-6 * last().effort());
    for (TaxedFishery.Harvest next : grid.subList(1, grid.size())) {
      double value = profit.applyAsDouble(next);
      if (Double.isNaN(value)) {
        return Optional.empty();
      }
      if (profit.applyAsDouble(before) > 0 && value <= 0) {
        double precision = (next.kind() == LongRun.Kind.EQUILIBRIUM ? 1e-9 : 1e-5) * next.effort();
        double effort =
            new BrentSolver(0, precision, 0)
                .solve(
                    MOST_EVALUATIONS,
                    each -> orElse(profit.applyAsDouble(fishery.at(each)), value),
                    before.effort(),
                    next.effort());
        return Optional.of(fishery.at(effort));
      }
      before = next;
    }
    return profit.applyAsDouble(before) > 0 ? Optional.empty() : Optional.of(grid.get(0));
  }
}
