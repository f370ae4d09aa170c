package org.ecoloop.analysis.ecopath.balance;

import static org.ecoloop.analysis.ecopath.balance.Tables.SUM_TOLERANCE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoloop.analysis.ecopath.balance.TableFault.Gravity;
import org.ecoloop.analysis.ecopath.balance.Tables.Fate;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.Fleet;
import org.ecoloop.model.Numbers;

/** Explains each unbalanced group of a solved model, and points out doubtful inputs. */
final class Diagnosis {
  /** A given value may differ from the solved one by this share without a remark. */
  private static final double VALUE_TOLERANCE = 0.01;

  /** The same as an absolute difference, for a value near zero. */
  private static final double NEAR_ZERO = 1e-6;

  private static final int MOST_TAKERS = 3;

  private final Balance balance;
  private final Tables tables;
  private final List<TableFault> problems = new ArrayList<>();

  Diagnosis(Balance balance) {
    this.balance = balance;
    tables = balance.tables();
  }

  List<TableFault> problems() {
    balance.unbalanced().forEach(this::unbalanced);
    overdetermined();
    for (int group = 0; group < tables.size(); group++) {
      if (tables.isPool(group)) {
        pool(group);
      } else {
        living(group);
      }
      if (tables.isConsumer(group)) {
        consumer(group);
      } else if (!tables.group(group).getDiet().isEmpty()) {
        doubt(group, "%s is no consumer, so its diet is not used.");
      }
      fates(tables.group(group), tables.name(group), tables.fates(group));
    }
    tables.fleets().forEach(this::fleet);
    if (tables.followsEwe()) {
      balance.profiles().forEach(this::stanzas);
    }
    return problems;
  }

  private void unbalanced(int group) {
    Map<String, Double> takers = new LinkedHashMap<>();
    tables
        .predators(group)
        .forEach(
            meal -> takers.merge(tables.name(meal.predator()), balance.flow(meal), Double::sum));
    tables
        .takesFrom(group)
        .forEach(
            take ->
                takers.merge(
                    "the fleet " + tables.fleetName(take.fleet()), take.total(), Double::sum));
    if (balance.accumulation(group) > 0) {
      takers.put("its own accumulation", balance.accumulation(group));
    }
    double leaving =
        tables.isPool(group) ? 0 : balance.emigration(group) - balance.immigration(group);
    if (leaving > 0) {
      takers.put("emigration", leaving);
    }
    double taken = takers.values().stream().mapToDouble(Double::doubleValue).sum();
    double demand = taken + Math.min(0, balance.accumulation(group)) + Math.min(0, leaving);
    String most =
        takers.entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .limit(MOST_TAKERS)
            .map(each -> each.getKey() + " (" + Math.round(100 * each.getValue() / taken) + "%)")
            .collect(Collectors.joining(", "));
    double efficiency = balance.ecotrophicEfficiency(group);
    problems.add(
        new TableFault(
            Gravity.UNBALANCED,
            tables.group(group),
            "%s is unbalanced%s: %s a year is taken from it, but it %s only %s. The most goes to %s. %s"
                .formatted(
                    tables.name(group),
                    Double.isFinite(efficiency) ? " (EE " + Words.number(efficiency) + ")" : "",
                    Words.number(demand),
                    tables.isPool(group) ? "receives" : "produces",
                    Words.number(balance.production(group)),
                    most,
                    remedy(group, demand))));
  }

  private String remedy(int group, double demand) {
    String cut = "cut what is taken by " + atLeast(demand - balance.production(group)) + " a year.";
    if (tables.isPool(group)) {
      return "Send it more waste or discards, or " + cut;
    }
    if (balance.ecotrophicEfficiency(group) == Rates.efficiency(tables, group)) {
      return "Give it an EE of at most 1.";
    }
    return "Raise its P/B to %s, or raise its biomass, or %s"
        .formatted(atLeast(demand / balance.biomass(group)), cut);
  }

  private void overdetermined() {
    if (balance.fitted().stream()
        .anyMatch(
            group ->
                Math.abs(balance.surplus(group)) > SUM_TOLERANCE * balance.production(group)
                    || differs(
                        Rates.efficiency(tables, group), balance.ecotrophicEfficiency(group)))) {
      balance.fitted().stream()
          .filter(group -> Witnesses.isComplete(tables, group))
          .forEach(
              group ->
                  doubt(
                      group,
                      "The biomass, P/B and EE of %s are all given, which is one too many for the missing biomasses of its predators. As in EwE, these are fitted by least squares, so given EEs do not hold exactly. Clear its EE for an exact solution."));
    }
  }

  private void living(int group) {
    if (balance.ecotrophicEfficiency(group) < 0) {
      doubt(
          group,
          "%s has a negative EE: its decline and immigration are larger than all that is eaten and caught of it.");
    }
    if (Math.abs(balance.surplus(group)) > SUM_TOLERANCE * balance.production(group)) {
      doubt(
          group,
          "The biomass, P/B and EE of %%s are all given, so as in EwE its accumulation is estimated: %s a year. Clear its EE to have that estimated instead."
              .formatted(Words.number(balance.accumulation(group))));
    }
    overruled(
        group, "EE", Literals.GROUP__ECOTROPHIC_EFFICIENCY, balance.ecotrophicEfficiency(group));
    overruled(group, "biomass", Literals.GROUP__BIOMASS, balance.biomass(group));
  }

  private void consumer(int group) {
    if (tables.missesSum(group)) {
      doubt(
          group,
          "The diet of %s sums to "
              + Words.number(tables.dietSum(group))
              + ", not 1. "
              + (tables.followsEwe()
                  ? "As in EwE, it is scaled to 1."
                  : "It is used as it stands."));
    }
    if (Double.isNaN(tables.given(group, Literals.GROUP__UNASSIMILATED_SHARE))) {
      doubt(
          group,
          "%s has no unassimilated share, so "
              + Words.number(tables.unassimilated(group))
              + " is assumed.");
    }
    if (balance.grossEfficiency(group) + tables.unassimilated(group) > 1 + SUM_TOLERANCE) {
      doubt(
          group,
          "%s produces more than it assimilates (P/Q "
              + Words.number(balance.grossEfficiency(group))
              + "), so its respiration is negative. Raise its Q/B or lower its P/B.");
    }
    overruled(group, "Q/B", Literals.GROUP__CONSUMPTION_RATE, balance.consumptionRate(group));
    overruled(group, "P/Q", Literals.GROUP__GROSS_EFFICIENCY, balance.grossEfficiency(group));
  }

  private void pool(int group) {
    if (balance.production(group) < 0) {
      doubt(group, "The flow into %s is negative, as unbalanced groups send it less than nothing.");
    } else if (balance.eaten(group) > 0 && balance.ecotrophicEfficiency(group) == 0) {
      doubt(
          group,
          "%s is eaten, but nothing flows into it. Its EE is shown as 0, as in EwE. Send it waste or discards, or give it an import.");
    }
  }

  /** EwE's stored values of the stanzas go stale when the leading one is edited. */
  private void stanzas(AgeProfile profile) {
    for (int stanza = 0; stanza < profile.size(); stanza++) {
      int group = profile.group(stanza);
      double biomass = profile.biomass(stanza);
      double consumption = profile.intake(stanza) / biomass;
      if (differs(balance.biomass(group), biomass)
          || differs(balance.consumptionRate(group), consumption)) {
        doubt(
            group,
            "The biomass and Q/B of the stanza %%s are used as given, but its age structure implies %s and %s. Clear them to have them follow the leading stanza."
                .formatted(Words.number(biomass), Words.number(consumption)));
      }
    }
  }

  private void fleet(int index) {
    Fleet fleet = tables.fleet(index);
    String name = tables.fleetName(index);
    fates(fleet, name, tables.discardFates(index));
    double sum = Tables.sum(tables.discardFates(index));
    if (!tables.followsEwe() && tables.discards(index) > 0 && sum < 1 - SUM_TOLERANCE) {
      doubt(
          fleet,
          "Of the discards of %s, %s%% have no fate. The balance counts them as caught, but the dynamics leave them in the stock."
              .formatted(name, Numbers.format(100 * (1 - sum), 3)));
    }
    if (fleet.getCatches().stream()
        .anyMatch(each -> tables.isPool(tables.index(each.getGroup())))) {
      doubt(fleet, name + " has a catch of detritus, which is not used.");
    }
  }

  private void fates(Element element, String name, List<Fate> fates) {
    double sum = Tables.sum(fates);
    if (sum > 1 + SUM_TOLERANCE) {
      doubt(
          element,
          "The detritus fates of %s sum to %s, which is more than 1."
              .formatted(name, Words.number(sum)));
    }
  }

  private void overruled(int group, String what, EAttribute attribute, double solved) {
    double given = tables.given(group, attribute);
    if (differs(given, solved)) {
      doubt(
          group,
          "The %s of %%s is given as %s, but the other inputs fix it at %s, which is used."
              .formatted(what, Words.number(given), Words.number(solved)));
    }
  }

  private static boolean differs(double given, double solved) {
    return Math.abs(given - solved) > VALUE_TOLERANCE * Math.abs(solved) + NEAR_ZERO;
  }

  private void doubt(int group, String format) {
    doubt(tables.group(group), format.formatted(tables.name(group)));
  }

  private void doubt(Element element, String message) {
    problems.add(new TableFault(Gravity.DOUBT, element, message));
  }

  /** Rounded up, so that a remedy that is typed as it reads is enough. */
  private static String atLeast(double value) {
    if (!Double.isFinite(value)) {
      return Words.number(value);
    }
    MathContext upwards = new MathContext(4, RoundingMode.CEILING);
    return Words.number(new BigDecimal(value, new MathContext(12)).round(upwards).doubleValue());
  }
}
