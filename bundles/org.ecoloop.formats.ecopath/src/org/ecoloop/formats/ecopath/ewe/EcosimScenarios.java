package org.ecoloop.formats.ecopath.ewe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.EcoloopFactory;
import org.ecoloop.model.Limits;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Scenario;

/**
 * Makes a scenario of each Ecosim scenario and of each set of time series. As in EwE, any set can
 * be used with any scenario, and the base model has neither.
 */
final class EcosimScenarios {
  private final Source source;
  private final EweTables tables;
  private final Members members;
  private final Network network;
  private final Set<String> names = new HashSet<>();
  private final Map<String, Map<Long, List<Row>>> byScenario = new HashMap<>();
  private int changes;

  EcosimScenarios(Source source, EweTables tables, Members members, Network network) {
    this.source = source;
    this.tables = tables;
    this.members = members;
    this.network = network;
  }

  /** Takes the names of the species whose age structure was lost. */
  void read(List<String> unaged) {
    if (!unaged.isEmpty()) {
      network
          .getEcopath()
          .setUnsupported("the ageing of " + String.join(", ", unaged).replace(';', ','));
    }
    SeriesStore store = new SeriesStore(network.getEcopath());
    Shapes shapes = new Shapes(tables, store);
    List<String> runs = new ArrayList<>();
    for (Row row : tables.rows("EcosimScenario")) {
      Scenario scenario = add(row, "ScenarioName");
      new EcosimScenario(source, members, scenario, table -> rows(table, row.id("ScenarioID")))
          .read(network, row, shapes);
      count(scenario, runs);
    }
    if (!runs.isEmpty()) {
      source.notice(
          "EwE's vulnerabilities, effort and other settings of Ecosim apply only with their scenario: %s."
              .formatted(Names.listed(runs)));
    }
    List<String> sets = new ArrayList<>();
    DatasetTables datasets = new DatasetTables(source, tables, members, store);
    for (Row row : tables.rows("EcosimTimeSeriesDataset")) {
      Scenario scenario = add(row, "DatasetName");
      datasets.read(row, scenario);
      count(scenario, sets);
    }
    if (!sets.isEmpty()) {
      source.notice(
          "Each set of time series is a scenario, to be applied after that of Ecosim: %s."
              .formatted(Names.listed(sets)));
    }
  }

  private List<Row> rows(String table, long scenario) {
    return byScenario
        .computeIfAbsent(
            table,
            key ->
                tables.rows(key).stream()
                    .collect(Collectors.groupingBy(row -> row.id("ScenarioID"))))
        .getOrDefault(scenario, List.of());
  }

  private Scenario add(Row row, String column) {
    Scenario scenario = EcoloopFactory.eINSTANCE.createScenario();
    String typed = Names.oneLine(row.text(column));
    scenario.setName(Names.unique(typed.isEmpty() ? "Ecosim" : typed, " ", names));
    names.add(scenario.getName());
    if (!row.text("Description").isEmpty()) {
      scenario.setDescription(Names.storable(row.text("Description")));
    }
    network.getScenarios().add(scenario);
    return scenario;
  }

  private void count(Scenario scenario, List<String> listed) {
    listed.add(scenario.getName());
    changes += 1 + scenario.getChanges().size();
    Limits.checkElements(source.name(), changes);
  }
}
