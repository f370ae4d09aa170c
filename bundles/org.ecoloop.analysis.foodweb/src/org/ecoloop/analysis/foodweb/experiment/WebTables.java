package org.ecoloop.analysis.foodweb.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoloop.analysis.foodweb.harvest.HarvestCurve;
import org.ecoloop.analysis.foodweb.harvest.Logistic;
import org.ecoloop.analysis.foodweb.kernel.Survival;
import org.ecoloop.analysis.foodweb.niche.NicheWeb;
import org.ecoloop.analysis.foodweb.niche.SettledWeb;
import org.ecoloop.analysis.foodweb.structure.Diets;
import org.ecoloop.analysis.foodweb.structure.Structure;
import org.ecoloop.analysis.foodweb.structure.WebProperty;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.model.AllometricWeb;

/** The rows that one web adds to the experiment's tables. */
record WebTables(int number, SettledWeb settled, AllometricWeb defaults, HarvestRuns harvests) {
  static final String WEBS = "webs";
  static final String TARGETS = "targets";
  static final String RUNS = "runs";

  /** Leads the columns about the survivors' web. */
  static final String SETTLED = "settled_";

  Table webs() {
    List<String> columns = new ArrayList<>(names("web seed draws survivors_of_draws simulations"));
    for (String prefix : List.of("", SETTLED)) {
      names("S L C").forEach(name -> columns.add(prefix + name));
      Stream.of(WebProperty.values()).forEach(property -> columns.add(prefix + property.key()));
    }
    TableBuilder rows = new TableBuilder(WEBS, columns);
    rows.count(number).count(settled.web().seed()).count(settled.draws());
    rows.count(settled.survivorsOfDraws()).count(harvests.count());
    for (Diets diets : List.of(settled.web().diets(), settled.survivingDiets())) {
      rows.count(diets.size()).count(diets.links()).number(diets.connectance());
      Structure structure = new Structure(diets);
      Stream.of(WebProperty.values()).forEach(property -> rows.number(structure.get(property)));
    }
    return rows.table();
  }

  Table targets() {
    TableBuilder rows =
        new TableBuilder(
            TARGETS,
            names(
                "web species type trophic_level metabolic_rate prey predators prey_vulnerability"
                    + " unharvested_biomass halving_rate collapse_rate best_rate best_yield"
                    + " logistic_rate logistic_yield logistic_share_at_collapse hydra_gain"
                    + " joint_gain secondary_extinctions"));
    NicheWeb web = settled.web();
    for (int t = 0; t < harvests.alone().size(); t++) {
      HarvestCurve curve = harvests.alone().get(t);
      int species = curve.species();
      Logistic logistic = logistic(curve);
      rows.count(number).text(NicheWeb.symbol(species));
      rows.text(web.isFish(species) ? "fish" : "invertebrate");
      rows.number(web.level(species)).number(web.metabolicRate(species));
      rows.count(living(web.diets().prey(species)).count()).count(predators(species));
      rows.number(
          living(web.diets().prey(species))
              .mapToLong(this::predators)
              .average()
              .orElse(Double.NaN));
      double collapse = curve.collapseRate();
      rows.number(curve.biomass(0)).number(curve.halvingRate()).number(collapse);
      rows.number(curve.rates()[curve.bestYield()]).number(curve.yieldAt(curve.bestYield()));
      rows.number(logistic.bestRate()).number(logistic.bestYield());
      rows.number(Double.isNaN(collapse) ? collapse : logistic.shareLeft(collapse));
      rows.number(curve.gain()).number(jointGain(t));
      rows.count(
          curve.survivals().stream()
              .mapToInt(
                  survival -> survival.secondaryLosses(curve.survivals().get(0), species).length)
              .max()
              .orElse(0));
    }
    return rows.table();
  }

  Table runs() {
    TableBuilder rows =
        new TableBuilder(
            RUNS,
            names(
                "web harvest species rate biomass yield profit logistic_biomass extinct survivors"
                    + " secondary_extinctions"));
    harvests.alone().forEach(curve -> addRuns(rows, "alone", curve, curve.species()));
    int[] all = harvests.together().stream().mapToInt(HarvestCurve::species).toArray();
    harvests.together().forEach(curve -> addRuns(rows, "together", curve, all));
    return rows.table();
  }

  private void addRuns(TableBuilder rows, String harvest, HarvestCurve curve, int... harvested) {
    Logistic logistic = logistic(curve);
    for (int k = 0; k < curve.rates().length; k++) {
      double rate = curve.rates()[k];
      Survival survival = curve.survivals().get(k);
      rows.count(number).text(harvest).text(NicheWeb.symbol(curve.species())).number(rate);
      rows.number(curve.biomass(k)).number(curve.yieldAt(k));
      rows.number(
          defaults.getPrice() * curve.yieldAt(k)
              - defaults.getEffortCost() * rate / defaults.getCatchability());
      rows.number(logistic.biomass(rate)).count(survival.survives(curve.species()) ? 0 : 1);
      rows.count(survival.survivors().length);
      rows.count(survival.secondaryLosses(curve.survivals().get(0), harvested).length);
    }
  }

  /** The most by which a joint harvest leaves more of a stock, over its unharvested biomass. */
  private double jointGain(int target) {
    if (harvests.together().isEmpty()) {
      return Double.NaN;
    }
    HarvestCurve alone = harvests.alone().get(target);
    HarvestCurve together = harvests.together().get(target);
    IntToDoubleFunction excess = k -> together.biomass(k) - alone.biomass(k);
    return excess.applyAsDouble(alone.largest(excess)) / alone.biomass(0);
  }

  private Logistic logistic(HarvestCurve curve) {
    return new Logistic(
        settled.web().metabolicRate(curve.species()) * (defaults.getMaxConsumption() - 1),
        curve.biomass(0));
  }

  private long predators(int species) {
    return living(settled.web().diets().predators(species)).count();
  }

  private IntStream living(int[] species) {
    return IntStream.of(species).filter(settled.survival()::survives);
  }

  private static List<String> names(String spaced) {
    return List.of(spaced.split(" "));
  }
}
