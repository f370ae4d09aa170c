package org.ecoloop.model.validation;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.ecoloop.model.Change;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.NumberList;
import org.ecoloop.model.Observation;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.scenario.ScenarioView;

/** Each observation names a column of its own, and the draws of a scenario line up. */
final class SoundData implements Rule {
  @Override
  public void check(Network network, ScenarioView view, Consumer<Finding> findings) {
    Set<String> columns = new HashSet<>();
    for (Observation observation : network.getObservations()) {
      String name = Names.oneLine(observation.getName());
      if (name.isEmpty()) {
        findings.accept(
            Finding.error(observation, "An observation has no name. Give it that of its column."));
      } else if (!columns.add(name)) {
        findings.accept(
            Finding.error(observation, "The column " + name + " is observed twice. Keep one."));
      }
    }
    for (Scenario scenario : network.getScenarios()) {
      long lengths =
          scenario.getChanges().stream()
              .map(Change::getDraws)
              .filter(Objects::nonNull)
              .map(NumberList::size)
              .distinct()
              .count();
      if (lengths > 1) {
        findings.accept(
            Finding.error(
                scenario,
                "The values of the scenario \"%s\" have different numbers of draws. Give each the same."
                    .formatted(scenario.getName())));
      }
    }
  }
}
