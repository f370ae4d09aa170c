package org.ecoloop.analysis.ecopath.ecosim;

import static org.ecoloop.analysis.ecopath.ecosim.Terms.orZero;
import static org.ecoloop.analysis.ecopath.ecosim.Terms.product;
import static org.ecoloop.analysis.ecopath.ecosim.Terms.sum;
import static org.ecoloop.analysis.ecopath.ecosim.Terms.times;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ecoloop.analysis.ecopath.balance.Balance;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.analysis.ecopath.balance.Tables.Fate;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Network;
import org.ecoloop.model.SeriesKind;

/**
 * Writes the equations of Ecosim into a copy of a network, as the program that the tables came from
 * has them. A living group gains by growth and immigration, and loses by predation, other
 * mortality, emigration and fishing. All numbers are parameters, and a term that a model does not
 * use is left out.
 */
final class Equations {
  private final Flows flows;
  private final Balance balance;
  private final Tables tables;
  private final Terms terms;
  private final Forcing forcing;
  private final List<Stock> stocks;
  private final Feeding feeding;
  private final Fishing fishing;
  private final Observations observations;
  private final List<List<String>> inflows;
  private final String[] mortality;
  private final String[] dead;
  private final String[] intake;
  private final String[] loss;
  private final String[] immigration;
  private final String[] recruitment;
  private String shortestForaging;

  /** Adds the equations of a solved balance to the network that holds its tables. */
  Equations(Network network, Balance balance, Map<String, Double> settings) {
    this.balance = balance;
    tables = balance.tables();
    flows = new Flows(balance);
    terms = new Terms(network, settings);
    forcing = new Forcing(tables, terms);
    mortality = new String[tables.size()];
    dead = new String[tables.size()];
    intake = new String[tables.size()];
    loss = new String[tables.size()];
    immigration = new String[tables.size()];
    recruitment = new String[tables.size()];
    inflows = tables.groups().<List<String>>mapToObj(group -> new ArrayList<>()).toList();
    terms.parameter(EcosimExpansion.WEAK_LINKS, tables.model().getWeakLinks());
    stocks = tables.groups().mapToObj(group -> new Stock(balance, group, terms, forcing)).toList();
    feeding = new Feeding(flows, terms, forcing, stocks);
    List<String> natural = tables.groups().mapToObj(this::naturalLoss).toList();
    fishing = new Fishing(flows, terms, forcing, stocks, natural);
    fishing.sendDiscards(inflows);
    tables.groups().forEach(group -> addFlows(group, natural.get(group)));
    tables.groups().forEach(this::addRate);
    tables
        .groups()
        .filter(group -> !stock(group).foragingTime().isEmpty())
        .forEach(this::addForaging);
    observations = new Observations(flows, terms, forcing, stocks, fishing, List.of(loss));
  }

  Flows flows() {
    return flows;
  }

  Forcing forcing() {
    return forcing;
  }

  Observations observations() {
    return observations;
  }

  Stock stock(int group) {
    return stocks.get(group);
  }

  /** All that a living group eats or produces. */
  String intake(int group) {
    return intake[group];
  }

  /** All that a group loses, less its immigrants. */
  String netLoss(int group) {
    return immigration[group].isEmpty() ? loss[group] : loss[group] + " - " + immigration[group];
  }

  /** The factor that a stanza's series put on the eggs of its species; empty if there is none. */
  String recruitment(int stanza) {
    return recruitment[stanza];
  }

  /** Rpath's forcing of mortality acts on what predators kill too, without feeding them. */
  private String naturalLoss(int group) {
    String symbol = tables.symbol(group);
    Stock stock = stock(group);
    String factor = tables.isPool(group) ? "" : forcing.factor(SeriesKind.MORTALITY_FACTOR, group);
    mortality[group] = terms.parameter("mortality_" + symbol, flows.otherMortality(group));
    dead[group] = product(mortality[group], factor, stock.biomass());
    String predation = feeding.predation(group);
    String eaten = predation.isEmpty() ? "" : product(stock.relative(), predation);
    double emigration = balance.emigration(group);
    return sum(
        product(dead[group], boldness(group), compensation(group, eaten)),
        tables.followsEwe() ? eaten : times(factor, eaten),
        emigration == 0
            ? ""
            : terms.parameter("emigration_" + symbol, emigration) + "*" + stock.relative());
  }

  /** A share of other mortality follows foraging time. */
  private String boldness(int group) {
    String time = stock(group).foragingTime();
    double stored = tables.given(group, Literals.GROUP__FORAGING_MORTALITY_SHARE);
    if (time.isEmpty() || stored == 0) {
      return "";
    }
    String share = terms.parameter("foraging_mortality_" + tables.symbol(group), stored);
    return "(1 - %1$s + %1$s*%2$s)".formatted(share, time);
  }

  /** Where predators take some that would die anyway, other mortality rises as they eat less. */
  private String compensation(int group, String eaten) {
    double replaced = 1 - tables.given(group, Literals.GROUP__ADDITIVE_PREDATION_SHARE);
    if (replaced <= 0 || eaten.isEmpty() || tables.isPool(group) || flows.deaths(group) <= 0) {
      return "";
    }
    String symbol = tables.symbol(group);
    String rise =
        terms.parameter(
            "compensation_" + symbol, replaced * balance.eaten(group) / flows.deaths(group));
    return "((1 + %1$s)/(1 + (%1$s/%2$s)*%3$s))"
        .formatted(rise, terms.parameter("eaten_" + symbol, balance.eaten(group)), eaten);
  }

  private void addFlows(int group, String natural) {
    String symbol = tables.symbol(group);
    boolean pool = tables.isPool(group);
    loss[group] = terms.formula("loss_" + symbol, sum(natural, fishing.caught(group)));
    immigration[group] =
        flows.supply(group) == 0
            ? ""
            : product(
                terms.parameter("immigration_" + symbol, flows.supply(group)),
                forcing.factor(
                    pool ? SeriesKind.IMPORT_FACTOR : SeriesKind.IMMIGRATION_FACTOR, group));
    if (!pool) {
      intake[group] =
          terms.formula("intake_" + symbol, stock(group).appetite() + "*" + feeding.ration(group));
    }
    if (balance.isStanza(group)) {
      recruitment[group] = forcing.factor(SeriesKind.RECRUITMENT_FACTOR, group);
    }
    if (!tables.fates(group).isEmpty()) {
      String waste = terms.formula("waste_" + symbol, waste(group));
      for (Fate fate : tables.fates(group)) {
        String share =
            terms.parameter("fate_" + symbol + "_" + tables.symbol(fate.pool()), fate.share());
        inflows.get(fate.pool()).add(share + "*" + waste);
      }
    }
  }

  private String waste(int group) {
    String symbol = tables.symbol(group);
    if (!tables.isPool(group)) {
      String share = terms.parameter("unassimilated_" + symbol, flows.wasteShare(group));
      return dead[group] + " + " + share + "*" + intake[group];
    }
    return flows.passedOn(group) == flows.otherMortality(group)
        ? dead[group]
        : terms.parameter("passed_" + symbol, flows.passedOn(group)) + "*" + stock(group).biomass();
  }

  private void addRate(int group) {
    String gain =
        tables.isPool(group)
            ? sum(inflows.get(group))
            : terms.parameter("growth_" + tables.symbol(group), flows.growthShare(group))
                + "*"
                + intake[group];
    stock(group).setRate(orZero(sum(gain, immigration[group])) + " - " + loss[group]);
  }

  /** A group wants its balanced ration; one that heeds risk, less as its mortality rises. */
  private void addForaging(int group) {
    String symbol = tables.symbol(group);
    if (shortestForaging == null) {
      shortestForaging = terms.parameter("min_foraging_time", tables.model().getMinForagingTime());
    }
    String wanted = terms.parameter("base_ration_" + symbol, flows.intake(group));
    double stored = tables.given(group, Literals.GROUP__RISK_RESPONSE);
    if (stored > 0 && !feeding.predation(group).isEmpty()) {
      String response = terms.parameter("risk_response_" + symbol, stored);
      String other = "max(0, %s*%s)".formatted(mortality[group], stock(group).base());
      String usual = terms.parameter("base_predation_" + symbol, balance.eaten(group));
      wanted +=
          "*(1 - %1$s + %1$s*(%2$s + %3$s)/(%4$s + %3$s + 1e-100))"
              .formatted(response, usual, other, feeding.predation(group));
    }
    stock(group)
        .adjustForaging(
            shortestForaging, "%s/(%s + 1e-100)".formatted(wanted, feeding.ration(group)));
  }
}
