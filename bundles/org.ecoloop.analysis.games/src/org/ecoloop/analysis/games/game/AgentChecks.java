package org.ecoloop.analysis.games.game;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ecoloop.model.Agent;
import org.ecoloop.model.Control;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Parameter;

/** Refuses agents that cannot play, with a sentence that names the agent. */
final class AgentChecks {
  private AgentChecks() {}

  static void check(String model, List<Agent> agents) {
    Map<Parameter, Agent> owners = new HashMap<>();
    Optional<String> fault =
        Stream.concat(
                agents.stream().flatMap(agent -> faults(agent, owners).stream()),
                faultOfAll(agents).stream())
            .findFirst();
    if (fault.isPresent()) {
      throw InputException.at(model, 0, fault.get());
    }
  }

  private static Optional<String> faultOfAll(List<Agent> agents) {
    if (agents.isEmpty()) {
      return Optional.of(
          "the model has no agents. Give it some, each with a control and a payoff; as text:"
              + " agent NAME, with indented lines choose and payoff.");
    }
    if (agents.stream().allMatch(Agent::isFixed)) {
      return Optional.of("every agent is held fixed. Let at least one play.");
    }
    int controls =
        agents.stream().filter(each -> !each.isFixed()).mapToInt(a -> a.getControls().size()).sum();
    if (controls > Game.MOST_CONTROLS) {
      return Optional.of(
          "%s controls are in play, and the most is %s. Hold some agents fixed."
              .formatted(controls, Game.MOST_CONTROLS));
    }
    return Optional.empty();
  }

  private static List<String> faults(Agent agent, Map<Parameter, Agent> owners) {
    String name = Names.of(agent);
    List<String> faults = new ArrayList<>();
    if (agent.getPayoff() == null || agent.getPayoff().isBlank()) {
      faults.add("the payoff of " + name + " is missing. Write what it earns in a unit of time.");
    }
    if (agent.getControls().isEmpty() && !agent.isFixed()) {
      faults.add(name + " has no control. Give it a parameter to choose, or hold it fixed.");
    }
    if (!(agent.getWeight() >= 0) || Double.isInfinite(agent.getWeight())) {
      faults.add("the weight of " + name + " must be a number that is not negative.");
    }
    for (Control control : agent.getControls()) {
      Agent first = owners.putIfAbsent(control.getParameter(), agent);
      if (first != null) {
        faults.add(
            "%s claims the control %s, which %s has already. Give each control one owner."
                .formatted(name, control.getParameter().getSymbol(), Names.of(first)));
      }
    }
    return faults;
  }

  static void checkBounds(String model, String control, double lower, double upper) {
    String fault = null;
    if (Double.isInfinite(lower) || Double.isInfinite(upper)) {
      fault =
          "has no %s bound. Give it both bounds, so that all its values can be searched."
              .formatted(Double.isInfinite(lower) ? "lower" : "upper");
    } else if (lower > upper) {
      fault = "has its lower bound above its upper bound. Swap the two.";
    } else if (Double.isInfinite(upper - lower)) {
      fault = "has too wide a range. Narrow it.";
    }
    if (fault != null) {
      throw InputException.at(model, 0, "the control " + control + " " + fault);
    }
  }
}
