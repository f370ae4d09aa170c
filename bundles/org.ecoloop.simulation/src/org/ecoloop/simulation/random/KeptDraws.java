package org.ecoloop.simulation.random;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ecoloop.model.Alternatives;
import org.ecoloop.model.Change;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.NumberList;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.scenario.Changes;
import org.ecoloop.model.scenario.Expansion;
import org.ecoloop.model.scenario.Snapshot;

/** What the applied scenarios and settings of a model say on its uncertain values. */
final class KeptDraws {
  private record Cell(EObject element, EAttribute attribute) {}

  private record Kept(String scenario, NumberList draws) {}

  /** By scenario and symbol, the draws that no later change has replaced. */
  final Map<String, Map<String, NumberList>> byScenario = new LinkedHashMap<>();

  /** The parameters that were given a value after their distribution, with words for where. */
  final Map<String, String> held = new LinkedHashMap<>();

  final List<String> notices = new ArrayList<>();

  KeptDraws(Snapshot model, Network expanded, Set<String> redrawn) {
    Network network = model.baseNetwork();
    Map<Cell, Kept> kept = new LinkedHashMap<>();
    Map<String, Integer> sizes = new HashMap<>();
    for (String name : model.scenarios()) {
      Scenario scenario =
          network.getScenarios().stream()
              .filter(each -> name.equals(each.getName()))
              .findFirst()
              .orElseThrow();
      sizes.put(name, (int) scenario.getChanges().stream().filter(KeptDraws::hasDraws).count());
      read(scenario, kept);
      Changes.apply(scenario);
    }
    model.settings().keySet().forEach(symbol -> held.put(symbol, "set for this run"));
    kept.forEach(
        (cell, each) -> {
          String symbol = symbol(model, network, expanded, cell);
          if (!model.settings().containsKey(symbol) && !redrawn.contains(symbol)) {
            byScenario
                .computeIfAbsent(each.scenario(), key -> new LinkedHashMap<>())
                .put(symbol, each.draws());
          }
        });
    byScenario.forEach((name, draws) -> check(model, name, draws, sizes.get(name)));
    if (sizes.values().stream().allMatch(size -> size == 0)) {
      network.getScenarios().stream()
          .filter(each -> each.getChanges().stream().anyMatch(KeptDraws::hasDraws))
          .findFirst()
          .ifPresent(
              each ->
                  notices.add(
                      "The scenario \"%s\" holds the draws of a fit, but is not applied."
                          .formatted(each.getName())));
    }
  }

  private static boolean hasDraws(Change change) {
    return change.getDraws() != null && change.getDraws().size() > 0;
  }

  private void read(Scenario scenario, Map<Cell, Kept> kept) {
    for (Change change : scenario.getChanges()) {
      EAttribute attribute = Changes.attribute(change);
      kept.remove(new Cell(change.getElement(), attribute));
      Alternatives.of(attribute).ifPresent(it -> kept.remove(new Cell(change.getElement(), it)));
      if (change.getElement() instanceof Parameter parameter) {
        if (Changes.find(scenario, parameter, Literals.PARAMETER__DISTRIBUTION).isPresent()) {
          kept.remove(new Cell(parameter, Literals.PARAMETER__VALUE));
          held.remove(parameter.getSymbol());
        } else if (attribute == Literals.PARAMETER__VALUE) {
          held.put(parameter.getSymbol(), "set by the scenario \"" + scenario.getName() + "\"");
        }
      }
    }
    for (Change change : scenario.getChanges()) {
      if (hasDraws(change)) {
        kept.put(
            new Cell(change.getElement(), Changes.attribute(change)),
            new Kept(scenario.getName(), change.getDraws()));
      }
    }
  }

  private static String symbol(Snapshot model, Network network, Network expanded, Cell cell) {
    if (cell.attribute() == Literals.PARAMETER__VALUE
        || cell.attribute() == Literals.VARIABLE__INITIAL_VALUE) {
      return Names.symbolOf((Element) cell.element());
    }
    for (Expansion expansion : Expansion.applyingTo(network)) {
      for (Parameter parameter : expanded.getParameters()) {
        if (expansion
            .origin(network, parameter.getSymbol())
            .filter(origin -> cell.equals(new Cell(origin.element(), origin.attribute())))
            .isPresent()) {
          return parameter.getSymbol();
        }
      }
    }
    throw InputException.at(
        model.name(),
        0,
        "a scenario has draws for the %s of %s, which is no parameter or initial value. Remove them."
            .formatted(
                Names.words(cell.attribute().getName()),
                Names.inSentence((Element) cell.element())));
  }

  private void check(Snapshot model, String scenario, Map<String, NumberList> draws, int stored) {
    if (draws.values().stream().map(NumberList::size).distinct().count() > 1) {
      throw InputException.at(
          model.name(),
          0,
          "the draws of %s in the scenario \"%s\" differ in number, so they are no joint draws. Fit again."
              .formatted(Names.listed(draws.keySet()), scenario));
    }
    if (draws.size() < stored) {
      notices.add(
          "Some estimates of the scenario \"%s\" are replaced, so the draws of %s may no longer fit the data."
              .formatted(scenario, Names.listed(draws.keySet())));
    }
  }
}
