package org.ecoloop.formats.ecopath.ewe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.AgeStructure;
import org.ecoloop.model.EcoloopFactory;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.EcopathModel;
import org.ecoloop.model.Group;
import org.ecoloop.model.GroupType;
import org.ecoloop.model.Names;
import org.ecoloop.model.Stanza;

/**
 * Reads the age-structured species. EwE stores B and Q/B for each stanza, so one whose ages or
 * growth cannot be used still balances as plain groups.
 */
final class LifeStages {
  private final Source source;
  private final EweTables tables;
  private final Members members;
  private final Set<Group> aged = new HashSet<>();

  LifeStages(Source source, EweTables tables, Members members) {
    this.source = source;
    this.tables = tables;
    this.members = members;
  }

  /** Adds the species, and returns the names of those that are read as plain groups. */
  List<String> addTo(EcopathModel model) {
    Map<Long, List<Row>> stages =
        tables.rows("StanzaLifeStage").stream()
            .filter(row -> members.group(row, "GroupID") != null)
            .sorted(Comparator.comparingLong(row -> row.id("AgeStart")))
            .collect(Collectors.groupingBy(row -> row.id("StanzaID")));
    List<String> plain = new ArrayList<>();
    Map<String, List<String>> byFlaw = new TreeMap<>();
    for (Row row : tables.rows("Stanza")) {
      List<Row> own = stages.getOrDefault(row.id("StanzaID"), List.of());
      String name = Names.oneLine(row.text("StanzaName"));
      Optional<String> flaw = flaw(own);
      if (flaw.isEmpty()) {
        model.getAgeStructures().add(species(name, row, own));
        continue;
      }
      own.forEach(this::detach);
      if (own.size() > 1) {
        plain.add(name);
        byFlaw.computeIfAbsent(flaw.get(), key -> new ArrayList<>()).add(name);
      }
    }
    byFlaw.forEach(
        (flaw, names) ->
            source.notice(
                "The stanzas of %s were read as separate groups, because %s. The balance is the same, but in a simulation none grows into the next."
                    .formatted(Names.listed(names), flaw)));
    return plain;
  }

  private Optional<String> flaw(List<Row> stages) {
    List<Long> ages = stages.stream().map(row -> row.id("AgeStart")).distinct().toList();
    if (ages.stream().allMatch(age -> age < 0) || stages.size() < 2) {
      return Optional.of("their ages are not given");
    }
    if (ages.size() < stages.size() || ages.get(0) != 0 || ages.get(1) < 2) {
      return Optional.of("they do not start at 0 months and then at different ages from 2 on");
    }
    if (!(growthRate(stages) > 0)) {
      return Optional.of("they have no growth rate K");
    }
    for (Row stage : stages) {
      Group group = members.group(stage, "GroupID");
      if (group.getType() != GroupType.CONSUMER
          || !aged.add(group)
          || !(stanzaMortality(stage) > 0)) {
        return Optional.of("one is no consumer, is listed twice or has no mortality");
      }
    }
    return Optional.empty();
  }

  private AgeStructure species(String name, Row row, List<Row> stages) {
    AgeStructure species = EcoloopFactory.eINSTANCE.createAgeStructure();
    species.setName(name);
    species.setGrowthRate(growthRate(stages));
    row.store("WmatWinf", species, Literals.AGE_STRUCTURE__WEIGHT_AT_MATURITY);
    row.store("RecPower", species, Literals.AGE_STRUCTURE__RECRUITMENT_POWER);
    row.storeSigned("BABsplit", species, Literals.AGE_STRUCTURE__ACCUMULATION_RATE);
    species.setFixedFecundity(row.isTrue("FixedFecundity"));
    int leading = stage(row, "LeadingLifeStage", stages.size(), stages.size() - 1);
    int eating = stage(row, "LeadingCB", stages.size(), leading);
    for (Row stage : stages) {
      int index = species.getStanzas().size();
      Stanza stanza = EcoloopFactory.eINSTANCE.createStanza();
      stanza.setGroup(members.group(stage, "GroupID"));
      stanza.setFirstAge((int) stage.amountOrZero("AgeStart", Literals.STANZA__FIRST_AGE));
      stanza.setMortality(stanzaMortality(stage));
      stanza.setLeading(index == leading);
      stanza.setLeadingConsumption(index == eating && eating != leading);
      stage.store("SpawnProp", stanza, Literals.STANZA__SPAWNING_SHARE);
      species.getStanzas().add(stanza);
    }
    return species;
  }

  /** The index of the stage that a cell counts from 1, or the usual one if it names none. */
  private static int stage(Row row, String column, int stages, int usual) {
    long number = row.id(column);
    return number >= 1 && number <= stages ? (int) number - 1 : usual;
  }

  /** EwE leaves the accumulation of a stanza out of its balance, so the plain group has none. */
  private void detach(Row stage) {
    stanzaMortality(stage);
    members.group(stage, "GroupID").setAccumulation(0);
    members.group(stage, "GroupID").setAccumulationRate(0);
  }

  /** A stanza's Z is its group's P/B. The table of stages stands in where that is missing. */
  private double stanzaMortality(Row stage) {
    Group group = members.group(stage, "GroupID");
    if (group.getProductionRate() == null && stage.number("Mortality") > 0) {
      group.setProductionRate(stage.number("Mortality"));
    }
    return group.getProductionRate() == null ? Double.NaN : group.getProductionRate();
  }

  /** EwE loads K with the groups. Early versions kept it with the stages. */
  private double growthRate(List<Row> stages) {
    return Stream.concat(
            stages.stream().map(stage -> members.groupRows().get(members.group(stage, "GroupID"))),
            stages.stream())
        .mapToDouble(row -> row.number("vbK"))
        .filter(rate -> rate > 0)
        .findFirst()
        .orElse(Double.NaN);
  }
}
