package org.ecoloop.analysis.ecopath.ecosim;

import java.util.Optional;
import org.ecoloop.analysis.ecopath.balance.Balance;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.analysis.ecopath.ecosim.Forcing.Forced;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.InputException;
import org.ecoloop.model.SeriesKind;
import org.ecoloop.model.Variable;

/** One group as the equations of all others see it: its biomass, appetite and foraging time. */
final class Stock {
  /** A forced variable closes its gap at this rate, so within days. Others see it jump at once. */
  private static final int TRACKING = 365;

  /** EwE takes a group that turns over faster than this to be at rest, without foraging time. */
  private static final double FAST = 24;

  private final Tables tables;
  private final Terms terms;
  private final int group;
  private final Optional<Forced> forced;
  private final String biomass;
  private final String base;
  private final String relative;
  private final String cohortAppetite;
  private final String appetite;
  private String adjustment;
  private Variable foraging;

  Stock(Balance balance, int group, Terms terms, Forcing forcing) {
    tables = balance.tables();
    this.terms = terms;
    this.group = group;
    String symbol = tables.symbol(group);
    forced = forcing.forced(SeriesKind.FORCED_BIOMASS, group, Forcing.NONE);
    double balanced = balance.biomass(group);
    Variable variable = tables.group(group).getVariable();
    if (variable.getInitialValue() == null && variable.getInitialExpression() == null) {
      variable.setInitialValue(forced.map(Forced::first).filter(b -> b >= 0).orElse(balanced));
    } else if (variable.getInitialValue() == null && balance.isStanza(group)) {
      throw new InputException("The initial value of the stanza " + symbol + " must be a number.");
    }
    biomass =
        forced
            .map(each -> terms.formula("biomass_" + symbol, each.choose(each.value(), symbol)))
            .orElse(symbol);
    base = terms.parameter("base_" + symbol, balanced);
    relative = terms.formula("relative_" + symbol, biomass + "/" + base);
    cohortAppetite =
        balance.isStanza(group)
            ? terms.parameter("appetite_" + symbol, variable.getInitialValue() / balanced)
            : relative;
    appetite =
        forced
            .filter(each -> balance.isStanza(group) && tables.followsEwe())
            .map(each -> each.choose(relative, cohortAppetite))
            .orElse(cohortAppetite);
    if (tables.isConsumer(group) || !tables.isPool(group) && !tables.followsEwe()) {
      Terms.Setting speed =
          terms.setting(
              "foraging_adjustment_" + symbol,
              tables.given(group, Literals.GROUP__FORAGING_ADJUSTMENT));
      boolean fast = !balance.isStanza(group) && balance.productionRate(group) > FAST;
      if (speed.value() > 0 && !(fast && tables.followsEwe())) {
        adjustment = speed.symbol();
        foraging = terms.behaviour("Foraging time of " + tables.name(group));
      }
    }
  }

  /** The variable, or what is forced in its place. */
  String biomass() {
    return biomass;
  }

  String base() {
    return base;
  }

  /** Its biomass over the balanced value. */
  String relative() {
    return relative;
  }

  /** Its abundance as a predator, over the balanced value. */
  String appetite() {
    return appetite;
  }

  /** For a stanza, the parameter through which its cohorts set its appetite. */
  String cohortAppetite() {
    return cohortAppetite;
  }

  Optional<Forced> forced() {
    return forced;
  }

  /** Its foraging time over the balanced value; empty if that does not adjust. */
  String foragingTime() {
    return foraging == null ? "" : foraging.getSymbol();
  }

  /** Gives the variable this rate while it is not forced, unless it has a rate of its own. */
  void setRate(String free) {
    Variable variable = tables.group(group).getVariable();
    if (Terms.isBlank(variable.getRate())) {
      String symbol = tables.symbol(group);
      variable.setRate(
          forced
              .map(each -> each.choose(TRACKING + "*(" + each.value() + " - " + symbol + ")", free))
              .orElse(free));
    }
  }

  /**
   * Each month, both programs set {@code T = min(Tmax, Tmin + (1 - Tmin) T (1 - a + a shortage))}.
   * Here T moves towards that value at 12 a year, which has the same resting points.
   *
   * @param shortage the ration that the group wants over the one that it gets
   */
  void adjustForaging(String shortest, String shortage) {
    String longest =
        terms.parameter(
            "max_foraging_time_" + tables.symbol(group),
            tables.given(group, Literals.GROUP__MAX_FORAGING_TIME));
    foraging.setRate(
        "12*(min(%1$s, %2$s + (1 - %2$s)*%3$s*(1 - %4$s + %4$s*%5$s)) - %3$s)"
            .formatted(longest, shortest, foraging.getSymbol(), adjustment, shortage));
  }
}
