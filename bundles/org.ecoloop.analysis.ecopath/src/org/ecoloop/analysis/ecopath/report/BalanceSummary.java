package org.ecoloop.analysis.ecopath.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ecoloop.analysis.ecopath.balance.Balance;
import org.ecoloop.analysis.ecopath.balance.FlowTrophicLevels;
import org.ecoloop.analysis.ecopath.balance.TableFault;
import org.ecoloop.analysis.ecopath.balance.TableFault.Gravity;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.analysis.ecopath.ecosim.Flows;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Facts;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.Names;

/** The verdict on the balance, what is wrong with it, and the totals of the web. */
record BalanceSummary(Balance balance, FlowTrophicLevels levels, List<TableFault> problems) {
  void addTo(Report.Builder report) {
    Tables tables = balance.tables();
    List<Integer> unbalanced = balance.unbalanced().boxed().toList();
    addVerdict(report, unbalanced);
    report.value("balanced", balance.isSolved() && unbalanced.isEmpty());
    report.value("unbalanced", unbalanced.stream().map(tables::symbol).toList());
    report.value("problems", problems.stream().map(TableFault::message).toList());
    Map<String, String> symbols = new LinkedHashMap<>();
    tables.groups().forEach(group -> symbols.putIfAbsent(tables.name(group), tables.symbol(group)));
    report.value("symbols", symbols).value("conventions", tables.followsEwe() ? "ewe" : "rpath");
    Map<String, Focus.Mark> marks = new HashMap<>();
    for (int group : unbalanced) {
      marks.put(tables.group(group).getVariable().getId(), new Focus.Mark("EE>1", -1));
    }
    report.focus(
        new Focus(Set.of(), Set.of(), marks)
            .withLegend(
                Focus.Quantity.LABEL,
                "More of a marked group is eaten or caught than it produces."));
    for (TableFault problem : problems) {
      if (problem.gravity() == Gravity.DOUBT) {
        report.warn(problem.message());
      } else {
        report.paragraph(problem.message());
      }
    }
    if (balance.isSolved()) {
      addFacts(report);
      new Flows(balance).drift().ifPresent(report::paragraph);
    }
  }

  private void addVerdict(Report.Builder report, List<Integer> unbalanced) {
    Tables tables = balance.tables();
    if (!balance.isSolved()) {
      report.verdict(
          Tone.NO_ANSWER, "The model has no balance: its missing values cannot be estimated.");
    } else if (unbalanced.isEmpty()) {
      report.verdict(
          Tone.GOOD,
          "The model is balanced: every group produces at least as much as is eaten and caught of it.");
    } else {
      report.verdict(
          Tone.BAD,
          "The model is not balanced: more is taken from %s than %s."
              .formatted(
                  Names.listed(unbalanced.stream().map(tables::name).toList()),
                  unbalanced.size() == 1 ? "it produces" : "they produce"));
    }
  }

  private void addFacts(Report.Builder report) {
    Tables tables = balance.tables();
    int[] living = tables.groups().filter(group -> !tables.isPool(group)).toArray();
    List<Facts.Fact> facts = new ArrayList<>();
    facts.add(
        new Facts.Fact(
            "Groups",
            Cell.integer(tables.size()),
            living.length + " living, " + (tables.size() - living.length) + " of detritus"));
    facts.add(
        new Facts.Fact(
            "Living biomass",
            Cell.number(IntStream.of(living).mapToDouble(balance::biomass).sum()),
            unit()));
    double primary =
        IntStream.of(living)
            .filter(group -> !tables.isConsumer(group))
            .mapToDouble(balance::production)
            .sum();
    facts.add(new Facts.Fact("Primary production", Cell.number(primary), "a year"));
    double caught = tables.groups().mapToDouble(tables::caught).sum();
    if (caught > 0) {
      double level =
          tables.groups().mapToDouble(group -> tables.caught(group) * levels.of(group)).sum()
              / caught;
      facts.add(
          new Facts.Fact(
              "Catch",
              Cell.number(caught),
              "a year, by " + Words.count(tables.fleets().count(), "fleet")));
      facts.add(new Facts.Fact("Trophic level of the catch", Cell.number(level), ""));
    }
    tables
        .groups()
        .boxed()
        .max(Comparator.comparingDouble(balance::ecotrophicEfficiency))
        .ifPresent(
            group ->
                facts.add(
                    new Facts.Fact(
                        "Highest EE",
                        Cell.number(balance.ecotrophicEfficiency(group)),
                        tables.name(group))));
    facts.add(
        new Facts.Fact(
            "Conventions",
            Cell.text(tables.followsEwe() ? "EwE" : "Rpath"),
            "where the two programs differ, as on mixotrophs, cannibals and the sums of diets"));
    report.add(new Facts(facts));
  }

  /** The unit of biomass, if all groups have the same. */
  private String unit() {
    List<String> units =
        balance.tables().model().getGroups().stream()
            .map(group -> Names.oneLine(group.getVariable().getUnit()))
            .distinct()
            .toList();
    return units.size() == 1 ? units.get(0) : "";
  }
}
