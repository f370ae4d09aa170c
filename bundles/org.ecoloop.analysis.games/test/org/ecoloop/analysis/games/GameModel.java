package org.ecoloop.analysis.games;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoloop.analysis.Request;
import org.ecoloop.model.Agent;
import org.ecoloop.model.Control;
import org.ecoloop.model.EcoloopFactory;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.SharedFishery;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Snapshot;

/** Writes a small game or shared fishery. */
final class GameModel {
  private final NetworkBuilder builder = new NetworkBuilder();

  /** Fleets with these unit costs on one logistic stock, with r = K = q = price = 1. */
  static GameModel gordonSchaefer(double... costs) {
    String total =
        IntStream.range(0, costs.length).mapToObj(i -> "e" + i).collect(Collectors.joining(" + "));
    GameModel model = new GameModel().variable("x", "x*(1 - x - (" + total + "))", 1);
    for (int i = 0; i < costs.length; i++) {
      model.parameter("c" + i, costs[i]);
      model.agent("Fleet " + i, "e%s*(x - c%s)".formatted(i, i)).control("e" + i, 0, 2);
    }
    return model;
  }

  GameModel variable(String symbol, String rate, double initial) {
    Variable variable = builder.variable(symbol);
    variable.setSymbol(symbol);
    variable.setRate(rate);
    variable.setInitialValue(initial);
    return this;
  }

  GameModel parameter(String symbol, double value) {
    builder.parameter(symbol, value);
    return this;
  }

  GameModel agent(String name, String payoff) {
    Agent agent = EcoloopFactory.eINSTANCE.createAgent();
    agent.setId("agent" + network().getAgents().size());
    agent.setName(name);
    agent.setPayoff(payoff);
    network().getAgents().add(agent);
    return this;
  }

  /** Gives the last agent a control; a parameter that is new starts at the lower bound. */
  GameModel control(String symbol, double min, double max) {
    Control control = EcoloopFactory.eINSTANCE.createControl();
    control.setParameter(
        network().getParameters().stream()
            .filter(each -> each.getSymbol().equals(symbol))
            .findFirst()
            .orElseGet(() -> builder.parameter(symbol, min)));
    control.setMin(min);
    control.setMax(max);
    network().getAgents().get(network().getAgents().size() - 1).getControls().add(control);
    return this;
  }

  /** Adds the total effort E, and makes the model a shared fishery. */
  GameModel shared(String revenue, String cost) {
    SharedFishery fishery = EcoloopFactory.eINSTANCE.createSharedFishery();
    fishery.setEffort(builder.parameter("E", 0));
    fishery.setRevenue(revenue);
    fishery.setCost(cost);
    network().setSharedFishery(fishery);
    return this;
  }

  Network network() {
    return builder.network();
  }

  Request request() {
    return Request.of(Snapshot.of("game", network()));
  }
}
