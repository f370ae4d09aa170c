package org.ecoloop.analysis.ecopath.ecosim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ecoloop.analysis.ecopath.balance.Balance;
import org.ecoloop.analysis.ecopath.balance.Money;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.analysis.ecopath.balance.Tables.Fate;
import org.ecoloop.analysis.ecopath.balance.Tables.Meal;
import org.ecoloop.analysis.ecopath.balance.Tables.Take;
import org.ecoloop.model.Fleet;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Variable;

/**
 * Writes the foraging-arena equations of Ecosim, in the form of Rpath 1.0.0, into a copy of a
 * network. With b for biomass over its balanced value, predator j eats of prey i
 *
 * <pre>Q_ij = Q*_ij  [V b_j / (V - 1 + b_j)]  [D b_i / (D - 1 + b_i)]</pre>
 *
 * <p>The two brackets are the formulas {@code demand_j} and {@code supply_i}, so a link costs one
 * product for its predator and one for its prey. All numbers are parameters.
 */
final class Equations {
  private final Balance balance;
  private final Tables tables;
  private final Flows flows;
  private final NetworkBuilder builder;
  private final String[] relative;
  private final String[] appetite;
  private final String[] supply;
  private final String[] demand;
  private final String[] intake;
  private final String[] loss;
  private final List<List<String>> eatenTerms = new ArrayList<>();
  private final List<List<String>> caughtTerms = new ArrayList<>();
  private final List<List<String>> inflowTerms = new ArrayList<>();
  private final String vulnerability;
  private final String handling;

  /** Adds the equations of a solved balance to the network that holds its tables. */
  Equations(Network network, Balance balance) {
    this.balance = balance;
    tables = balance.tables();
    flows = new Flows(balance);
    builder = new NetworkBuilder(network);
    int size = tables.size();
    relative = new String[size];
    appetite = new String[size];
    supply = new String[size];
    demand = new String[size];
    intake = new String[size];
    loss = new String[size];
    for (int group = 0; group < size; group++) {
      eatenTerms.add(new ArrayList<>());
      caughtTerms.add(new ArrayList<>());
      inflowTerms.add(new ArrayList<>());
    }
    parameter(EcosimExpansion.WEAK_LINKS, tables.model().getWeakLinks());
    vulnerability = parameter("vulnerability", tables.model().getVulnerability());
    handling = parameter("handling_limit", tables.model().getHandlingLimit());
    tables.groups().forEach(this::addResponses);
    tables.groups().filter(group -> !tables.isPool(group)).forEach(this::addIntake);
    addFleets();
    tables.groups().forEach(this::addLoss);
    tables.groups().forEach(this::addRate);
  }

  Balance balance() {
    return balance;
  }

  /** The parameter that stands for a stanza's biomass as a predator; its cohorts set it. */
  String appetite(int stanza) {
    return appetite[stanza];
  }

  /** The formula for all that a living group eats or produces. */
  String intake(int group) {
    return intake[group];
  }

  /** The formula for all that a group loses. */
  String loss(int group) {
    return loss[group];
  }

  private void addResponses(int group) {
    String symbol = tables.symbol(group);
    Variable variable = tables.group(group).getVariable();
    double biomass = balance.biomass(group);
    if (variable.getInitialValue() == null && variable.getInitialExpression() == null) {
      variable.setInitialValue(biomass);
    } else if (variable.getInitialValue() == null && balance.isStanza(group)) {
      throw new InputException("The initial value of the stanza " + symbol + " must be a number.");
    }
    relative[group] =
        formula("relative_" + symbol, symbol + "/" + parameter("base_" + symbol, biomass));
    if (!tables.predators(group).isEmpty()) {
      supply[group] = formula("supply_" + symbol, saturating(relative[group], handling));
    }
    appetite[group] =
        balance.isStanza(group)
            ? parameter("appetite_" + symbol, variable.getInitialValue() / biomass)
            : relative[group];
    if (!tables.isPool(group)) {
      Double own = tables.group(group).getVulnerability();
      String limit = own == null ? vulnerability : parameter("vulnerability_" + symbol, own);
      demand[group] = formula("demand_" + symbol, saturating(appetite[group], limit));
    }
  }

  private void addIntake(int predator) {
    String symbol = tables.symbol(predator);
    List<String> usual = new ArrayList<>();
    List<String> special = new ArrayList<>();
    if (flows.fromOutside(predator) > 0) {
      usual.add(parameter("outside_" + symbol, flows.fromOutside(predator)));
    }
    for (Meal meal : tables.diet(predator)) {
      String link = tables.symbol(meal.prey()) + "_" + symbol;
      String flow = parameter("flow_" + link, balance.flow(meal));
      String wanted = demand[predator];
      Double own = meal.item().getVulnerability();
      if (own == null) {
        usual.add(flow + "*" + supply[meal.prey()]);
      } else {
        String limit = parameter("vulnerability_" + link, own);
        wanted = formula("demand_" + link, saturating(appetite[predator], limit));
        special.add(flow + "*" + supply[meal.prey()] + "*" + wanted);
      }
      eatenTerms.get(meal.prey()).add(flow + "*" + wanted);
    }
    special.addAll(0, times(demand[predator], usual));
    intake[predator] = formula("intake_" + symbol, sum(special));
  }

  private void addFleets() {
    Money money = new Money(tables);
    Map<Integer, String> prices = new HashMap<>();
    for (int index : tables.fleets().toArray()) {
      Fleet fleet = tables.fleet(index);
      String symbol = tables.fleetSymbol(index);
      String effort = effort(fleet, symbol);
      List<String> shares = fateShares(symbol, tables.discardFates(index));
      List<String> landed = new ArrayList<>();
      List<String> earned = new ArrayList<>();
      List<String> discarded = new ArrayList<>();
      for (Take take : tables.takesBy(index)) {
        int group = take.group();
        String pair = symbol + "_" + tables.symbol(group);
        List<String> removed = new ArrayList<>();
        if (take.landings() > 0) {
          String amount = parameter("landed_" + pair, take.landings());
          String price =
              prices.computeIfAbsent(
                  group, key -> parameter("price_" + tables.symbol(key), money.price(key)));
          removed.add(amount);
          landed.add(amount + "*" + relative[group]);
          earned.add("(" + price + "*" + amount + ")*" + relative[group]);
        }
        if (take.discards() > 0) {
          String amount = parameter("discarded_" + pair, take.discards());
          removed.addAll(times(amount, shares));
          discarded.add(amount + "*" + relative[group]);
        }
        caughtTerms.get(group).addAll(times(effort, removed));
      }
      builder
          .formula("landings_" + symbol, sum(times(effort, landed)))
          .setNote("Landings of " + tables.fleetName(index));
      String discards = formula("discards_" + symbol, sum(times(effort, discarded)));
      send(discards, tables.discardFates(index), shares);
      String revenue = formula("revenue_" + symbol, sum(times(effort, earned)));
      String cost = parameter("cost_" + symbol, money.cost(index));
      if (isBlank(fleet.getAgent().getPayoff())) {
        fleet.getAgent().setPayoff(revenue + " - " + cost + "*" + effort);
      }
    }
  }

  private String effort(Fleet fleet, String symbol) {
    if (isBlank(fleet.getSchedule())) {
      return symbol;
    }
    return formula(
        "effort_" + symbol, symbol + "*" + formula("schedule_" + symbol, fleet.getSchedule()));
  }

  private void addLoss(int group) {
    String symbol = tables.symbol(group);
    String deaths = parameter("mortality_" + symbol, balance.otherMortality(group)) + "*" + symbol;
    List<String> terms = new ArrayList<>(List.of(deaths));
    terms.addAll(times(supply[group], eatenTerms.get(group)));
    terms.addAll(times(relative[group], caughtTerms.get(group)));
    loss[group] = formula("loss_" + symbol, sum(terms));
    List<Fate> fates = tables.fates(group);
    if (!fates.isEmpty()) {
      String waste = deaths;
      if (!tables.isPool(group)) {
        String share = parameter("unassimilated_" + symbol, tables.unassimilated(group));
        waste += " + " + share + "*" + intake[group];
      }
      send(formula("waste_" + symbol, waste), fates, fateShares(symbol, fates));
    }
  }

  private void addRate(int group) {
    Variable variable = tables.group(group).getVariable();
    String gain =
        tables.isPool(group)
            ? sum(inflowTerms.get(group))
            : parameter("growth_" + tables.symbol(group), flows.growthShare(group))
                + "*"
                + intake[group];
    if (isBlank(variable.getRate())) {
      variable.setRate(gain + " - " + loss[group]);
    }
  }

  private List<String> fateShares(String symbol, List<Fate> fates) {
    return fates.stream()
        .map(fate -> parameter("fate_" + symbol + "_" + tables.symbol(fate.pool()), fate.share()))
        .toList();
  }

  private void send(String amount, List<Fate> fates, List<String> shares) {
    for (int k = 0; k < fates.size(); k++) {
      inflowTerms.get(fates.get(k).pool()).add(shares.get(k) + "*" + amount);
    }
  }

  private String parameter(String symbol, double value) {
    return builder.parameter(symbol, value).getSymbol();
  }

  private String formula(String symbol, String text) {
    return builder.formula(symbol, text).getSymbol();
  }

  private static String saturating(String amount, String limit) {
    return limit + "*" + amount + "/(" + limit + " - 1 + " + amount + ")";
  }

  /** The product of a factor and a sum as a list of one term, or of none for an empty sum. */
  private static List<String> times(String factor, List<String> terms) {
    return terms.isEmpty() ? List.of() : List.of(factor + "*(" + sum(terms) + ")");
  }

  private static String sum(List<String> terms) {
    return terms.isEmpty() ? "0" : String.join(" + ", terms);
  }

  private static boolean isBlank(String text) {
    return text == null || text.isBlank();
  }
}
