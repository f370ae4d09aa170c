package org.ecoloop.analysis.ecopath.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoloop.analysis.ecopath.balance.AgeProfile;
import org.ecoloop.analysis.ecopath.balance.Balance;
import org.ecoloop.analysis.ecopath.balance.FlowTrophicLevels;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.analysis.ecopath.balance.Tables.Meal;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Group;
import org.ecoloop.model.Names;

/** The solved tables: groups, mortalities, fleets and stanzas. */
final class GroupSections {
  private final Balance balance;
  private final Tables tables;
  private final FlowTrophicLevels levels;

  GroupSections(Balance balance, FlowTrophicLevels levels) {
    this.balance = balance;
    tables = balance.tables();
    this.levels = levels;
  }

  void addTo(Report.Builder report) {
    Map<String, Double> allLevels = GroupRows.bySymbol(tables, levels::of);
    tables
        .fleets()
        .forEach(fleet -> allLevels.put(tables.fleetSymbol(fleet), levels.ofFleet(fleet)));
    report
        .value("biomass", GroupRows.bySymbol(tables, balance::biomass))
        .value("ecotrophicEfficiency", GroupRows.bySymbol(tables, balance::ecotrophicEfficiency))
        .value("trophicLevel", allLevels)
        .value("productionRate", GroupRows.bySymbol(tables, balance::productionRate))
        .value("consumptionRate", GroupRows.bySymbol(tables, balance::consumptionRate))
        .value("grossEfficiency", GroupRows.bySymbol(tables, balance::grossEfficiency));
    if (Double.isNaN(levels.of(0))) {
      report.warn(
          "There are no trophic levels, as the diets of some consumers never lead down to a producer or to detritus.");
    }
    report.section("Groups").add(groups());
    report.section("Mortality").add(mortality());
    if (tables.fleets().count() > 0) {
      report.section("Fleets").add(fleets());
    }
    if (!balance.profiles().isEmpty()) {
      report.section("Stanzas").add(stanzas());
    }
  }

  private Table groups() {
    List<Table.Row> rows = new ArrayList<>();
    for (int group = 0; group < tables.size(); group++) {
      boolean consumer = tables.isConsumer(group);
      Cell efficiency = Cell.number(balance.ecotrophicEfficiency(group));
      rows.add(
          GroupRows.of(
              tables,
              group,
              level(levels.of(group)),
              Cell.number(balance.biomass(group)),
              Cell.number(balance.productionRate(group)),
              consumer ? Cell.number(balance.consumptionRate(group)) : Cell.text(""),
              balance.isUnbalanced(group) ? efficiency.withTone(Tone.BAD) : efficiency,
              consumer ? Cell.number(balance.grossEfficiency(group)) : Cell.text(""),
              Cell.text(solved(group))));
    }
    return new Table(
        "groups",
        "Balanced groups",
        "P/B and Q/B are production and consumption in a year for each unit of biomass. EE, the ecotrophic efficiency, is the share of production that is eaten, caught, accumulated or lost by migration; it cannot exceed 1.",
        List.of("Group", "Trophic level", "Biomass", "P/B", "Q/B", "EE", "P/Q", "Solved for"),
        rows);
  }

  /** The values that differ from the inputs, as they were absent or overruled. */
  private String solved(int group) {
    List<String> names = new ArrayList<>();
    if (!isGiven(group, Literals.GROUP__BIOMASS, balance.biomass(group))) {
      names.add("biomass");
    }
    if (!isGiven(group, Literals.GROUP__PRODUCTION_RATE, balance.productionRate(group))) {
      names.add("P/B");
    }
    if (tables.isConsumer(group)
        && !isGiven(group, Literals.GROUP__CONSUMPTION_RATE, balance.consumptionRate(group))) {
      names.add("Q/B");
    }
    if (!isGiven(
        group, Literals.GROUP__ECOTROPHIC_EFFICIENCY, balance.ecotrophicEfficiency(group))) {
      names.add("EE");
    }
    return String.join(", ", names);
  }

  private boolean isGiven(int group, EAttribute attribute, double value) {
    return Math.abs(tables.given(group, attribute) - value) <= 1e-12 * Math.abs(value);
  }

  private Table mortality() {
    List<Table.Row> rows = new ArrayList<>();
    for (int group : tables.groups().filter(each -> !tables.isPool(each)).toArray()) {
      double biomass = balance.biomass(group);
      rows.add(
          GroupRows.of(
              tables,
              group,
              Cell.number(balance.eaten(group) / biomass),
              Cell.number(tables.caught(group) / biomass),
              Cell.number(balance.accumulation(group) / biomass),
              Cell.number((balance.emigration(group) - balance.immigration(group)) / biomass),
              Cell.number(balance.otherMortality(group)),
              Cell.text(
                  tables.predators(group).stream()
                      .max(Comparator.comparingDouble(balance::flow))
                      .map(Meal::predator)
                      .map(tables::name)
                      .orElse(""))));
    }
    return new Table(
        "mortality",
        "Where production goes",
        "Rates in a year for each unit of biomass. They add up to P/B.",
        List.of(
            "Group",
            "Predation",
            "Fishing",
            "Accumulation",
            "Net emigration",
            "Other deaths",
            "Main predator"),
        rows);
  }

  private Table fleets() {
    List<Table.Row> rows = new ArrayList<>();
    for (int fleet : tables.fleets().toArray()) {
      Group[] caught =
          tables.takesBy(fleet).stream()
              .sorted(Comparator.comparingDouble(take -> -take.total()))
              .map(take -> tables.group(take.group()))
              .toArray(Group[]::new);
      rows.add(
          Table.Row.of(
                  Cell.text(tables.fleetName(fleet)),
                  Cell.text(tables.fleetSymbol(fleet)),
                  level(levels.ofFleet(fleet)),
                  Cell.number(tables.landings(fleet)),
                  Cell.number(tables.discards(fleet)),
                  Cell.text(caught.length == 0 ? "" : Names.of(caught[0].getVariable())))
              .leadingTo(GroupRows.focusOn(caught)));
    }
    return new Table(
        "fleets",
        "Fleets at base effort",
        "Catches in a year. A fleet's symbol stands for its effort, which is 1 here.",
        List.of("Fleet", "Symbol", "Trophic level", "Landings", "Dead discards", "Main catch"),
        rows);
  }

  private Table stanzas() {
    List<Table.Row> rows = new ArrayList<>();
    for (AgeProfile profile : balance.profiles()) {
      for (int stanza = 0; stanza < profile.size(); stanza++) {
        rows.add(
            GroupRows.of(
                tables,
                profile.group(stanza),
                Cell.text(profile.name()),
                Cell.integer(profile.from(stanza)),
                Cell.integer(profile.to(stanza) - 1)));
      }
    }
    return new Table(
        "stanzas",
        "Age structure",
        "Ages are in months. The biomass and Q/B of a species' leading stanza set those of its others.",
        List.of("Group", "Species", "First age", "Last age"),
        rows);
  }

  private static Cell level(double level) {
    return Double.isNaN(level)
        ? Cell.number(level)
        : Cell.of(String.format(Locale.ROOT, "%.2f", level), level);
  }
}
