package org.ecoloop.analysis.ecopath.balance;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoloop.analysis.ecopath.balance.Problem.Gravity;
import org.ecoloop.analysis.ecopath.balance.Tables.Fate;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.Fleet;
import org.ecoloop.model.Numbers;

/** Explains each unbalanced group of a solved model, and points out doubtful inputs. */
final class Diagnosis {
  /** Shares that were rounded for print may miss a sum of 1 by this much. */
  private static final double SUM_TOLERANCE = 1e-3;

  /** A given value may differ from the solved one by this share without a remark. */
  private static final double VALUE_TOLERANCE = 0.01;

  /** The same as an absolute difference, for a value near zero. */
  private static final double NEAR_ZERO = 1e-6;

  private static final int MOST_TAKERS = 3;

  private final Balance balance;
  private final Tables tables;
  private final List<Problem> problems = new ArrayList<>();

  Diagnosis(Balance balance) {
    this.balance = balance;
    tables = balance.tables();
  }

  List<Problem> problems() {
    balance.unbalanced().forEach(this::unbalanced);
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
    double taken = takers.values().stream().mapToDouble(Double::doubleValue).sum();
    double demand = taken + Math.min(0, balance.accumulation(group));
    String most =
        takers.entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .limit(MOST_TAKERS)
            .map(each -> each.getKey() + " (" + Math.round(100 * each.getValue() / taken) + "%)")
            .collect(Collectors.joining(", "));
    double efficiency = balance.ecotrophicEfficiency(group);
    problems.add(
        new Problem(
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
    if (balance.ecotrophicEfficiency(group)
        == tables.given(group, Literals.GROUP__ECOTROPHIC_EFFICIENCY)) {
      return "Give it an EE of at most 1.";
    }
    return "Raise its P/B to %s, or raise its biomass, or %s"
        .formatted(atLeast(demand / balance.biomass(group)), cut);
  }

  private void living(int group) {
    if (balance.ecotrophicEfficiency(group) < 0) {
      doubt(
          group,
          "%s has a negative EE: its decline is larger than all that is eaten and caught of it.");
    }
    overruled(
        group, "EE", Literals.GROUP__ECOTROPHIC_EFFICIENCY, balance.ecotrophicEfficiency(group));
    overruled(group, "biomass", Literals.GROUP__BIOMASS, balance.biomass(group));
  }

  private void consumer(int group) {
    double sum = tables.dietSum(group);
    if (Math.abs(sum - 1) > SUM_TOLERANCE) {
      doubt(
          group,
          "The diet of %s sums to " + Words.number(sum) + ", not 1. It is used as it stands.");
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
    }
    if (tables.given(group, Literals.GROUP__DETRITUS_INPUT) > 0) {
      doubt(
          group,
          "As in Rpath 1.0.0, the detritus input of %s enters the balance only through the pool's own fates, and does not enter the dynamics.");
    }
    if (!tables.fates(group).isEmpty()) {
      doubt(
          group,
          "As in Rpath 1.0.0, the surplus of %s follows its fates in the dynamics but not in the balance, so the pools that receive it drift.");
    }
  }

  private void fleet(int index) {
    Fleet fleet = tables.fleet(index);
    String name = tables.fleetName(index);
    fates(fleet, name, tables.discardFates(index));
    double sum = Tables.sum(tables.discardFates(index));
    if (tables.discards(index) > 0 && sum < 1 - SUM_TOLERANCE) {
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
    if (Math.abs(given - solved) > VALUE_TOLERANCE * Math.abs(solved) + NEAR_ZERO) {
      doubt(
          group,
          "The %s of %%s is given as %s, but the other inputs fix it at %s, which is used."
              .formatted(what, Words.number(given), Words.number(solved)));
    }
  }

  private void doubt(int group, String format) {
    doubt(tables.group(group), format.formatted(tables.name(group)));
  }

  private void doubt(Element element, String message) {
    problems.add(new Problem(Gravity.DOUBT, element, message));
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
