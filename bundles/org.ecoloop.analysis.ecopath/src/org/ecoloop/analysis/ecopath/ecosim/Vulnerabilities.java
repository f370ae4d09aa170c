package org.ecoloop.analysis.ecopath.ecosim;

import java.util.HashMap;
import java.util.Map;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.analysis.ecopath.balance.Tables.Meal;

/**
 * The parameters for the vulnerability of the web, of each predator, and of links with their own.
 */
final class Vulnerabilities {
  private final Tables tables;
  private final Terms terms;
  private final String[] byPredator;
  private final Map<Meal, String> byLink = new HashMap<>();

  Vulnerabilities(Tables tables, Terms terms) {
    this.tables = tables;
    this.terms = terms;
    Terms.Setting web = terms.setting("vulnerability", tables.model().getVulnerability());
    byPredator = new String[tables.size()];
    tables
        .groups()
        .filter(
            group -> tables.followsEwe() ? !tables.diet(group).isEmpty() : !tables.isPool(group))
        .forEach(group -> byPredator[group] = add(group, web));
  }

  String of(int predator) {
    return byPredator[predator];
  }

  String of(Meal meal) {
    Double own = meal.item().getVulnerability();
    String link = tables.symbol(meal.prey()) + "_" + tables.symbol(meal.predator());
    return own == null
        ? of(meal.predator())
        : byLink.computeIfAbsent(meal, key -> terms.parameter("vulnerability_" + link, own));
  }

  /**
   * A predator without a value has a parameter all the same, so that a fit can move it. Until it is
   * moved, the web's holds; the sum keeps the derivatives by both right at that point.
   */
  private String add(int predator, Terms.Setting web) {
    Double stored = tables.group(predator).getVulnerability();
    String symbol = tables.symbol(predator);
    Terms.Setting own =
        terms.setting("vulnerability_" + symbol, stored == null ? web.value() : stored);
    if (stored != null || own.isSet()) {
      return own.symbol();
    }
    String unmoved = terms.parameter("usual_vulnerability_" + symbol, web.value());
    return terms.formula(
        "limit_" + symbol,
        "if(%1$s == %2$s, %3$s + (%1$s - %2$s), %1$s)"
            .formatted(own.symbol(), unmoved, web.symbol()));
  }
}
