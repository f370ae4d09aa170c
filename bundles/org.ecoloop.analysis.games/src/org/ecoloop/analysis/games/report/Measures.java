package org.ecoloop.analysis.games.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ecoloop.analysis.games.game.Comparison;
import org.ecoloop.analysis.games.game.GameSolution;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Facts;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.Numbers;

/** The few figures that sum a game up, and the moment at which its payoffs are taken. */
record Measures(GameSolution solution, String timeUnit) {

  Facts facts(Comparison comparison, double returnTime) {
    List<Facts.Fact> facts = new ArrayList<>();
    if (solution.game().players().length > 1) {
      facts.addAll(changes(comparison));
    }
    facts.add(
        new Facts.Fact(
            "Certificate",
            Cell.number(EquilibriumSection.rounded(solution.nash().orElseThrow().largestGain())),
            "the most that one player gains by deviating from the Nash equilibrium"));
    if (solution.game().hasState()) {
      facts.add(moment(returnTime));
    }
    return new Facts(facts);
  }

  private static List<Facts.Fact> changes(Comparison comparison) {
    List<Facts.Fact> facts = new ArrayList<>();
    facts.add(
        new Facts.Fact(
            "Joint payoff (JSV)",
            Phrases.change(comparison.jsv()),
            "from competition to cooperation"));
    if (!Double.isNaN(comparison.tra())) {
      facts.add(
          new Facts.Fact(
              "Total biomass (TRA)",
              Phrases.change(comparison.tra()),
              "the sum of the ecological variables"));
    }
    if (!Double.isNaN(comparison.eve())) {
      facts.add(
          new Facts.Fact(
              "Evenness (EVE)",
              Phrases.change(comparison.eve()),
              "how equally they share that sum"));
    }
    return facts;
  }

  private Facts.Fact moment(double returnTime) {
    OptionalDouble horizon = solution.payoffModel().horizon();
    if (horizon.isPresent()) {
      return new Facts.Fact(
          "Payoffs taken",
          Cell.text("after " + duration(horizon.getAsDouble())),
          solution.game().withJumps().isPresent()
              ? "a model with stanzas has no steady state"
              : "without a Horizon, at the steady state");
    }
    if (solution.payoffModel().isOnContinuum()) {
      return new Facts.Fact(
          "Payoffs taken", Cell.text("where a run ends"), "a Horizon takes them at a set time");
    }
    String pace =
        Double.isFinite(returnTime)
            ? "the slowest stock nears the Nash state on a scale of "
                + duration(Double.parseDouble(Numbers.format(returnTime, 2)))
            : "the Nash state lies on a threshold, and is neared ever more slowly";
    return new Facts.Fact(
        "Payoffs taken",
        Cell.text("at the steady state"),
        pace + "; a Horizon takes them at a set time");
  }

  private String duration(double time) {
    String unit = timeUnit.isEmpty() ? "time unit" : timeUnit;
    boolean plural = time != 1 && unit.matches("(?i)time unit|hour|day|week|month|year|decade");
    return Words.number(time) + " " + unit + (plural ? "s" : "");
  }
}
