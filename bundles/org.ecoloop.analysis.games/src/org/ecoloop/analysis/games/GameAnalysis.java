package org.ecoloop.analysis.games;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.dynamics.jumps.Jumps;
import org.ecoloop.analysis.games.game.Game;
import org.ecoloop.analysis.games.game.GameSolution;
import org.ecoloop.analysis.games.game.PayoffModel;
import org.ecoloop.analysis.games.game.SearchDensity;
import org.ecoloop.analysis.games.report.GameReport;
import org.ecoloop.analysis.games.states.SteadyStateRule;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.scenario.Basis;
import org.ecoloop.model.scenario.Expansion;
import org.ecoloop.model.scenario.Snapshot;

/** The {@code game} analysis: Nash equilibria against the cooperative optimum. */
public final class GameAnalysis implements Analysis {
  /** For a model that changes in jumps, and so has no steady state. */
  private static final int USUAL_HORIZON = 20;

  private static final Option HORIZON =
      Option.of(
              Option.Kind.NUMBER,
              "horizon",
              "Horizon",
              "Takes the payoffs at this time, in a run from the initial values. Without it they are"
                  + " taken at the steady state, or with stanzas after "
                  + USUAL_HORIZON
                  + " years.")
          .withRange(0, 1e12);
  private static final Option STEADY_STATE =
      Option.choice(
          "steady-state",
          "Steady state",
          "Where several are stable: greatest takes the one in which most stocks survive, with the"
              + " greatest total; reached the one that the initial values lead to.",
          SteadyStateRule.GREATEST.key(),
          SteadyStateRule.REACHED.key());
  private static final Option WEIGHT =
      Option.of(
              Option.Kind.TEXT,
              "weight",
              "Weight",
              "AGENT=NUMBER: the weight of an agent in the cooperative optimum, in place of the"
                  + " model's.")
          .repeatable();
  private static final Option SEARCH =
      Option.choice(
          "search",
          "Search",
          "How densely the controls are searched: quick at half the normal density, deep at four"
              + " times.",
          "normal",
          "quick",
          "deep");

  @Override
  public List<Option> options() {
    return List.of(HORIZON, STEADY_STATE, WEIGHT, SEARCH);
  }

  @Override
  public boolean appliesTo(Snapshot model) {
    Network network = model.network();
    return !network.getAgents().isEmpty() || !Expansion.applyingTo(network).isEmpty();
  }

  @Override
  public Set<Basis> basis() {
    return Set.of(Basis.EQUATIONS, Basis.PAYOFFS);
  }

  @Override
  public Report run(Request request, IProgressMonitor monitor) {
    Game game = weighted(Game.of(Jumps.prepared(request.model())), request);
    if (request.has(HORIZON)) {
      return play(game, OptionalDouble.of(request.number(HORIZON)), request, monitor);
    }
    if (game.withJumps().isEmpty()) {
      return play(game, OptionalDouble.empty(), request, monitor);
    }
    return play(game, OptionalDouble.of(USUAL_HORIZON), request, monitor)
        .withWarnings(
            List.of(
                "With stanzas the model changes in jumps, so the payoffs are those after %d years, not at a steady state. Horizon (--horizon) sets another time."
                    .formatted(USUAL_HORIZON)));
  }

  private static Report play(
      Game game, OptionalDouble horizon, Request request, IProgressMonitor monitor) {
    SteadyStateRule rule =
        SteadyStateRule.valueOf(request.choice(STEADY_STATE).toUpperCase(Locale.ROOT));
    PayoffModel payoffModel = new PayoffModel(game, horizon, rule, monitor);
    String from = rule == SteadyStateRule.REACHED ? " from the initial values" : "";
    if (payoffModel.needsUnharvested() && payoffModel.unharvested().isEmpty()) {
      return GameReport.none(
          game,
          "The payoffs refer to the unharvested state, but with every control at zero the model"
              + " comes to no stable steady state"
              + from
              + ".");
    }
    SearchDensity density = SearchDensity.valueOf(request.choice(SEARCH).toUpperCase(Locale.ROOT));
    String failure =
        horizon.isPresent()
            ? "No choice of controls that was tried gives a run that reaches the horizon. Simulate"
                + " the model to see why."
            : "No choice of controls that was tried leads to a stable steady state"
                + from
                + ": the model cycles, collapses or grows without bound."
                + " Give a Horizon to take the payoffs at a set time.";
    return GameSolution.of(payoffModel, density, request, monitor)
        .map(solution -> GameReport.of(solution, request))
        .orElseGet(() -> GameReport.none(game, failure));
  }

  private static Game weighted(Game plain, Request request) {
    Game game = plain;
    for (String text : request.texts(WEIGHT)) {
      int equals = text.lastIndexOf('=');
      List<Integer> named =
          Names.matching(
              text.substring(0, Math.max(0, equals)).strip(),
              IntStream.range(0, plain.members().size()).boxed().toList(),
              List.<Function<Integer, String>>of(plain.names()::get));
      if (named.size() != 1) {
        throw new InputException(
            "Weight (--weight): \"%s\" must be AGENT=NUMBER, with one of the agents %s."
                .formatted(text, Names.listed(plain.names())));
      }
      game = game.withWeight(named.get(0), weight(text.substring(equals + 1)));
    }
    if (Arrays.stream(game.weights()).sum() == 0) {
      throw InputException.at(
          request.model().name(), 0, "every player has the weight 0. Give one a positive weight.");
    }
    return game;
  }

  private static double weight(String text) {
    try {
      double weight = Numbers.parse(text);
      if (weight < 0) {
        throw new InputException(text.strip() + " is too small; the least is 0.");
      }
      return weight;
    } catch (InputException e) {
      throw new InputException("Weight (--weight): " + e.getMessage(), e);
    }
  }
}
