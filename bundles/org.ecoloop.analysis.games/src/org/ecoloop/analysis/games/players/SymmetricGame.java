package org.ecoloop.analysis.games.players;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ecoloop.analysis.games.search.LineMaximum;
import org.ecoloop.analysis.games.search.Payoffs;
import org.ecoloop.analysis.games.search.SearchBudget;
import org.ecoloop.analysis.games.search.StrategyProfile;
import org.ecoloop.analysis.games.search.WeightedPayoff;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.numerics.optimise.Box;

/** What becomes of a fishery in which the species coexist, as ever more players enter it. */
public final class SymmetricGame {
  private static final int STEPS = 96;
  private static final double NUDGE = 3e-5;

  private final ProfitFunction profits;
  private final double ceiling;
  private final CoexistenceBranch branch;
  private final CriticalNumber criticalNumber;
  private final List<ProfitPoint> nodes;
  private final Map<Double, SymmetricNash> equilibria = new HashMap<>();

  /** The derivatives by one parameter; NaN where the figure itself is missing. */
  public record Sensitivity(String symbol, double value, double effort, double players) {}

  private SymmetricGame(ProfitFunction profits, double ceiling) {
    this.profits = profits;
    this.ceiling = ceiling;
    branch = new CoexistenceBranch(profits, ceiling);
    criticalNumber = new CriticalNumber(branch);
    nodes = new ArrayList<>(branch.nodes());
    double end = branch.last().effort();
    for (int k = 0; k <= STEPS && end < ceiling; k++) {
      double effort = end + (ceiling - end) * (k == 0 ? 1e-7 : (double) k / STEPS);
      nodes.add(profits.settled(effort, nodes.get(nodes.size() - 1).state(), true));
    }
  }

  /** Empty if the profit never ends, however great the effort. */
  public static Optional<SymmetricGame> of(ProfitFunction profits) {
    double ceiling = profits.ceiling();
    return Double.isFinite(ceiling)
        ? Optional.of(new SymmetricGame(profits, ceiling))
        : Optional.empty();
  }

  public ProfitFunction profits() {
    return profits;
  }

  public CoexistenceBranch branch() {
    return branch;
  }

  public CriticalNumber criticalNumber() {
    return criticalNumber;
  }

  /** The points up to an effort that no longer pays, with stocks lost on the way. */
  public List<ProfitPoint> curve() {
    return nodes.stream().filter(node -> node.effort() <= ceiling * (1 + 1e-9)).toList();
  }

  /** The first effort above the sole owner's at which so many players want to fish no more. */
  public ProfitPoint equilibrium(double players) {
    ProfitPoint low = criticalNumber.best();
    for (ProfitPoint node : nodes) {
      if (node.effort() > low.effort()) {
        if (low.effort() == 0 || !(low.marginalProfit(players) > 0) || isSoleOwnerAtPeak(players)) {
          break;
        }
        if (!(node.marginalProfit(players) > 0)) {
          return CriticalNumber.root(low, node, players, effort -> at(effort, node.state()));
        }
        low = node;
      }
    }
    return low;
  }

  private boolean isSoleOwnerAtPeak(double players) {
    return players == 1 && criticalNumber.best() != branch.last();
  }

  /** The equilibrium of a number of players, tested against every effort of one of them. */
  public SymmetricNash nash(double players) {
    return equilibria.computeIfAbsent(players, this::certified);
  }

  private SymmetricNash certified(double players) {
    ProfitPoint point = equilibrium(players);
    if (Double.isInfinite(players)) {
      return new SymmetricNash(players, point, point, 0);
    }
    double own = point.effort() / players;
    double others = point.effort() - own;
    Payoffs share =
        (effort, near, withSlopes) -> {
          ProfitPoint whole = profits.settled(others + effort[0], near.state(), false);
          double profit = effort[0] == 0 ? 0 : whole.profit() * effort[0] / whole.effort();
          return new StrategyProfile(effort, whole.state(), new double[] {profit}, null);
        };
    Box box = new Box(new double[1], new double[] {Math.max(2 * own, ceiling - others)});
    StrategyProfile start =
        new StrategyProfile(
            new double[] {own}, point.state(), new double[] {point.profit() / players}, null);
    SearchBudget budget = new SearchBudget(STEPS, 0, 3, 0, 0, 1e-12, 0, 1, profits.monitor());
    StrategyProfile best =
        new LineMaximum(WeightedPayoff.own(share, 0, 1), box, 0).best(start, budget, 1e-9);
    ProfitPoint deviation = profits.settled(others + best.controls()[0], best.state(), false);
    return new SymmetricNash(players, point, deviation, best.payoffs()[0]);
  }

  /**
   * The fewest players of whom one gains by leaving the equilibrium, by bisection between these
   * whole numbers, which ascend from 1.
   */
  public Optional<SymmetricNash> firstTempted(double[] counts) {
    double content = 0;
    for (double count : counts) {
      if (!nash(count).isNash()) {
        double tempted = count;
        while (tempted - content > 1) {
          double middle = Math.floor((content + tempted) / 2);
          if (nash(middle).isNash()) {
            content = middle;
          } else {
            tempted = middle;
          }
        }
        return Optional.of(nash(tempted));
      }
      content = count;
    }
    return Optional.empty();
  }

  /** How the sole owner's effort and the critical number answer to a parameter. */
  public Sensitivity sensitivity(String symbol) {
    Dynamics dynamics = profits.fishery().dynamics();
    double value = dynamics.parameterValues()[dynamics.parameterIndex(symbol)];
    double step = NUDGE * (value == 0 ? 1 : Math.abs(value));
    double[] below = figures(symbol, value - step);
    double[] above = figures(symbol, value + step);
    double players = (above[1] - below[1]) / (2 * step);
    return new Sensitivity(
        symbol,
        value,
        (above[0] - below[0]) / (2 * step),
        Double.isFinite(players) ? players : Double.NaN);
  }

  private double[] figures(String symbol, double value) {
    ProfitFunction changed =
        new ProfitFunction(profits.fishery().with(symbol, value), profits.monitor());
    if (Coexistence.of(changed) != Coexistence.COEXIST) {
      return new double[] {Double.NaN, Double.NaN};
    }
    CriticalNumber moved = new CriticalNumber(new CoexistenceBranch(changed, ceiling));
    return new double[] {moved.soleOwnerEffort(), moved.criticalPlayers()};
  }

  private ProfitPoint at(double effort, double[] near) {
    return effort <= branch.last().effort()
        ? branch.at(effort)
        : profits.settled(effort, near, true);
  }
}
