package org.ecoloop.analysis.games.game;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.games.nash.StrategicForm;
import org.ecoloop.analysis.games.search.Payoffs;
import org.ecoloop.analysis.games.search.Point;
import org.ecoloop.analysis.games.search.SearchBudget;
import org.ecoloop.analysis.games.states.Ecosystem;
import org.ecoloop.analysis.games.states.SteadyStates;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.model.InputException;
import org.ecoloop.numerics.parallel.Parallel;

/** Where a game's payoffs are taken: at the steady state, or at a horizon. */
public final class PayoffModel {
  /** The relative error of a payoff at a steady state. */
  private static final double PRECISION = 1e-13;

  /** The share of its usual size by which a stock must change for that to count as a jump. */
  private static final double JUMP = 0.02;

  /** An optimum on a kink misses zero by rounding, and leaves a stock below this share. */
  private static final double LOST = 1e-8;

  private final Game game;
  private final OptionalDouble horizon;
  private final IProgressMonitor monitor;
  private final VectorFunction payoffs;
  private final List<double[]> unharvested;
  private final double[] anchor;
  private final EvaluationLog log;

  /**
   * Finds the states that the search starts from.
   *
   * @throws InputException if there is no horizon, although the model depends on time
   */
  public PayoffModel(Game game, OptionalDouble horizon, IProgressMonitor monitor) {
    this.game = game;
    this.horizon = horizon;
    this.monitor = Parallel.cancelOnly(monitor);
    Ecosystem ecosystem = game.ecosystem();
    payoffs = game.dynamics().function(game.payoffs()).steady().withControls(ecosystem.controls());
    if (horizon.isEmpty() && (payoffs.dependsOnTime() || game.dynamics().rates().dependsOnTime())) {
      throw InputException.at(
          game.dynamics().name(),
          0,
          "the model depends on time, so it has no steady state. Give a Horizon (--horizon).");
    }
    log = new EvaluationLog(game, this.monitor);
    SteadyStates cold = new SteadyStates(ecosystem, ecosystem.start(), this.monitor);
    boolean small = ecosystem.size() <= SteadyStates.SMALL;
    boolean wanted = needsUnharvested() || small && horizon.isEmpty();
    unharvested = wanted ? cold.all(new double[game.present().length], null) : List.of();
    List<double[]> usual = small ? unharvested : List.of();
    if (usual.isEmpty() && horizon.isEmpty()) {
      usual = cold.all(game.present(), null);
    }
    anchor = usual.isEmpty() ? ecosystem.start() : usual.get(0);
  }

  public Game game() {
    return game;
  }

  public OptionalDouble horizon() {
    return horizon;
  }

  public EvaluationLog log() {
    return log;
  }

  /** Whether a payoff reads the unharvested state. */
  public boolean needsUnharvested() {
    return payoffs.unharvested().length > 0;
  }

  /** The stable states with every control at zero, the rule's first; none if not looked for. */
  public List<double[]> unharvested() {
    return unharvested;
  }

  /** The stable steady states under a point's controls, the rule's first; none at a horizon. */
  public List<double[]> stableStates(Point point) {
    return horizon.isPresent() ? List.of() : newStates().listed(point.controls(), point.state());
  }

  /** How slowly a point's steady state is approached; NaN at a horizon or without equations. */
  public double returnTime(Point point) {
    return horizon.isPresent() || !game.hasState()
        ? Double.NaN
        : newStates().returnTime(point.controls(), point.state());
  }

  /** Whether the wide search for steady states picks the state that the point has. */
  boolean confirms(Point point) {
    if (horizon.isPresent() || point.state() == null) {
      return true;
    }
    List<double[]> states = newStates().all(point.controls(), point.state());
    return !states.isEmpty() && newStates().same(states.get(0), point.state());
  }

  /** Whether the second point has no state, or one far from the first's. */
  boolean jumps(Point from, Point to) {
    return to.state() == null
        || Arrays.stream(game.ecosystem().populations())
            .anyMatch(
                i ->
                    Math.abs(to.state()[i] - from.state()[i])
                            > JUMP * Math.max(anchor[i], from.state()[i])
                        && anchor[i] + from.state()[i] > 0);
  }

  /** A variable below this is shown as lost. */
  public double lostBelow(int variable) {
    return LOST * anchor[variable];
  }

  StrategicForm form(boolean thorough) {
    double[] pristine = unharvested.isEmpty() ? null : unharvested.get(0);
    Supplier<Payoffs> factory =
        horizon.isPresent()
            ? () -> new HorizonPayoffs(game, horizon.getAsDouble(), pristine, monitor)
            : () -> new SteadyPayoffs(newStates(), payoffs, pristine, thorough);
    return new StrategicForm(
        new ConcurrentPayoffs(factory, log),
        game.box(),
        game.owners(),
        game.players(),
        payoffs.size());
  }

  SearchBudget budget(SearchDensity density, Request request) {
    int cost = (anchor.length > SteadyStates.SMALL ? 1 : 0) + (horizon.isPresent() ? 1 : 0);
    double precision = horizon.isPresent() ? HorizonPayoffs.precision(game) : PRECISION;
    return density.budget(cost, precision, request, monitor);
  }

  private SteadyStates newStates() {
    return new SteadyStates(game.ecosystem(), anchor, monitor);
  }
}
