package org.ecoloop.analysis.games.players;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.ecoloop.analysis.games.game.SteadyPayoffs;
import org.ecoloop.analysis.games.search.StrategyProfile;
import org.ecoloop.analysis.games.states.StateSelector;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Numbers;
import org.ecoloop.numerics.parallel.Parallel;
import org.ecoloop.simulation.steady.SteadySolver;
import org.ecoloop.simulation.steady.SteadySystem;

/** The steady-state profit P(E) of a fishery under any total effort E, on one thread. */
public final class ProfitFunction {
  /** Below this share of its greatest size, a stock or a profit is what rounding leaves of zero. */
  public static final double NEGLIGIBLE = 1e-9;

  private static final int FIRST_DOUBLING = -24;
  private static final int LEAST_DOUBLING = 8;
  private static final int LAST_DOUBLING = 60;
  private static final double MINUTE = 1e-14;

  private final CommonPool fishery;
  private final SteadySystem system;
  private final IProgressMonitor monitor;
  private final List<double[]> unfished;
  private final StateSelector states;
  private final SteadyPayoffs payoffs;

  /** An effort that changes the stocks markedly. */
  private final double unit;

  /** What stands in for no effort: zero, unless a term such as sqrt(E) has no slope there. */
  private final double least;

  public ProfitFunction(CommonPool fishery, IProgressMonitor monitor) {
    this.fishery = fishery;
    this.monitor = Parallel.cancelOnly(monitor);
    Dynamics dynamics = fishery.dynamics();
    system =
        SteadySystem.of(dynamics, dynamics.parameterIndex(fishery.effort())).holdingAbsentStocks();
    unfished = new StateSelector(system, system.start(), this.monitor).all(new double[1], null);
    double[] anchor = unfished.isEmpty() ? system.start() : unfished.get(0);
    states = new StateSelector(system, anchor, this.monitor);
    VectorFunction profit =
        dynamics.function(List.of(fishery.profit())).steady().withControls(system.controls());
    payoffs = new SteadyPayoffs(states, profit, anchor, states::quick);
    double[] none = new double[1];
    states.continued(none, anchor);
    StrategyProfile idle = payoffs.in(anchor, none, true);
    double steepest = largestShare(states.sensitivities(anchor)[0]);
    unit = steepest > 0 && Double.isFinite(steepest) ? 1 / steepest : scannedUnit();
    least = Double.isFinite(steepest + idle.payoffs()[0] + idle.slopes()[0][0]) ? 0 : MINUTE * unit;
  }

  /** The largest change of a population, as a share of its unfished size. */
  private double largestShare(double[] changes) {
    return unfished.isEmpty()
        ? 1
        : Arrays.stream(system.populations())
            .filter(i -> unfished.get(0)[i] > 0)
            .mapToDouble(i -> Math.abs(changes[i]) / unfished.get(0)[i])
            .max()
            .orElse(0);
  }

  private double scannedUnit() {
    double[] start = unfished.get(0);
    for (int k = -LAST_DOUBLING; k <= LAST_DOUBLING; k += 2) {
      double[] state = states.quick(new double[] {Math.scalb(1.0, k)}, start);
      if (state == null
          || largestShare(
                  IntStream.range(0, start.length).mapToDouble(i -> state[i] - start[i]).toArray())
              > 0.1) {
        return Math.scalb(1.0, k);
      }
    }
    return 1;
  }

  /** Whether the stocks and the profit have derivatives by the effort where that is zero. */
  public boolean hasSlopesAtZero() {
    return least == 0;
  }

  public CommonPool fishery() {
    return fishery;
  }

  public SteadySystem system() {
    return system;
  }

  /** The stable states without fishing, the rule's first. */
  public List<double[]> unfished() {
    return unfished;
  }

  /** The stable states under a point's effort, its own first. */
  public List<double[]> stableStates(ProfitPoint point) {
    return states.withOthers(new double[] {point.effort()}, point.state());
  }

  /** The species: the ecological variables that can be lost. */
  public int[] species() {
    return Arrays.stream(system.populations()).filter(system::isEcological).toArray();
  }

  /** The species that are present in one state and absent from another. */
  public int[] lost(double[] before, double[] after) {
    return Arrays.stream(species()).filter(i -> before[i] > 0 && after[i] <= 0).toArray();
  }

  /** The stable state that the rule picks. */
  ProfitPoint settled(double effort, double[] near, boolean withSlope) {
    double[] controls = controls(effort);
    return screened(effort, payoffs.in(states.quick(controls, near), controls, withSlope));
  }

  /** The steady state near a guess, with the same stocks, even if they have turned negative. */
  ProfitPoint continued(double effort, double[] guess) {
    double[] controls = controls(effort);
    return screened(effort, payoffs.in(states.continued(controls, guess), controls, true));
  }

  /** The derivative of the state by the effort, at the point that was computed last. */
  double[] drift(ProfitPoint last) {
    return states.sensitivities(last.state())[0];
  }

  /** Whether the state of the point that was computed last is stable. */
  boolean isStable(ProfitPoint last) {
    return states.holds(last.state());
  }

  SteadySolver solverWithoutFishing() {
    return states.solver(new double[1]);
  }

  IProgressMonitor monitor() {
    return monitor;
  }

  /** An effort beyond which none pays, by doubling; infinite if the profit never ends. */
  double ceiling() {
    int last = Integer.MIN_VALUE;
    double[] near = unfished.get(0);
    for (int k = FIRST_DOUBLING; k <= Math.max(LEAST_DOUBLING, last + 4); k++) {
      ProfitPoint point = settled(Math.scalb(unit, k), near, false);
      near = point.state();
      last = point.profit() > 0 ? k : last;
      if (last == LAST_DOUBLING) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return Math.scalb(unit, last == Integer.MIN_VALUE ? 0 : last + 1);
  }

  private double[] controls(double effort) {
    if (monitor.isCanceled()) {
      throw new OperationCanceledException();
    }
    return new double[] {effort == 0 ? least : effort};
  }

  /** A profit that a lost stock leaves undefined, as a cost of E/x does, counts as the worst. */
  private ProfitPoint screened(double effort, StrategyProfile point) {
    double[] state = point.state();
    double profit = point.payoffs()[0];
    double slope = point.slopes() == null ? Double.NaN : point.slopes()[0][0];
    if (state == null || Double.isFinite(profit)) {
      return new ProfitPoint(effort, state, profit, slope);
    }
    boolean negative = Arrays.stream(species()).anyMatch(i -> state[i] < 0);
    if (negative || !(profit > 0) && lost(unfished.get(0), state).length > 0) {
      return new ProfitPoint(effort, state, Double.NEGATIVE_INFINITY, Double.NaN);
    }
    throw InputException.at(
        fishery.dynamics().name(),
        0,
        "the revenue or the cost of the shared fishery is not finite at %s = %s. Look for a"
                .formatted(fishery.effort(), Numbers.format(effort, 4))
            + " division by zero, or a root or logarithm of a negative value.");
  }
}
