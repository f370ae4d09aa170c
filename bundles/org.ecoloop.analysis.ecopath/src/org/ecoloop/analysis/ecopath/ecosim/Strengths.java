package org.ecoloop.analysis.ecopath.ecosim;

import java.util.List;
import org.ecoloop.analysis.ecopath.balance.Balance;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.analysis.ecopath.balance.Tables.Fate;
import org.ecoloop.analysis.ecopath.balance.Tables.Meal;
import org.ecoloop.analysis.ecopath.balance.Tables.Take;
import org.ecoloop.model.EcoloopPackage.Literals;

/**
 * The direct effects in Ecosim at the balanced state and base effort: {@code J_ij B_j / gain_i},
 * the change in the rate of group i for a relative change of group j, as a share of all that i
 * gains. For a prey that is about its share of the diet; for a predator, the share of production
 * that it takes, times {@code 1 - 1/V}. Foraging time, switching, nutrients, compensation and EwE's
 * handling are held still.
 */
final class Strengths {
  private final Tables tables;
  private final Flows flows;
  private final double[][] effects;

  /** Needs a solved balance. */
  Strengths(Balance balance) {
    tables = balance.tables();
    flows = new Flows(balance);
    effects = new double[tables.size()][tables.size()];
    for (int group = 0; group < tables.size(); group++) {
      for (Meal meal : tables.diet(group)) {
        double flow = balance.flow(meal);
        eat(meal, meal.prey(), tables.followsEwe() ? flow : flow * (1 - 1 / handlingLimit(group)));
        eat(meal, group, flow * (1 - 1 / tables.vulnerability(meal)));
      }
      takeIn(group, group, flows.fromOutside(group) * outsideElasticity(group));
      double catchable =
          1 / Math.max(1, tables.given(group, Literals.GROUP__MAX_CATCHABILITY_RATIO));
      effects[group][group] -=
          flows.deaths(group) + flows.fished(group) * catchable + balance.emigration(group);
      double waste =
          tables.isPool(group)
              ? flows.passedOn(group) * balance.biomass(group)
              : flows.deaths(group);
      send(tables.fates(group), group, waste);
      for (Take take : tables.takesFrom(group)) {
        send(tables.discardFates(take.fleet()), group, take.discards() * catchable);
      }
    }
  }

  private double handlingLimit(int predator) {
    double own = tables.given(predator, Literals.GROUP__HANDLING_LIMIT);
    return Double.isNaN(own)
        ? tables.number(tables.model(), Literals.ECOPATH_MODEL__HANDLING_LIMIT)
        : own;
  }

  /** How imports or primary production follow the group's own biomass. */
  private double outsideElasticity(int group) {
    if (!tables.isConsumer(group) && flows.isShaded(group)) {
      return 1 / flows.productionRatio(group);
    }
    return tables.followsEwe() ? 1 : 1 - 1 / tables.vulnerability(group);
  }

  double of(int affected, int cause) {
    double effect = effects[affected][cause];
    return effect == 0 ? 0 : effect / Math.abs(flows.gain(affected));
  }

  private void eat(Meal meal, int cause, double amount) {
    effects[meal.prey()][cause] -= amount;
    takeIn(meal.predator(), cause, amount);
  }

  private void takeIn(int group, int cause, double amount) {
    effects[group][cause] += flows.growthShare(group) * amount;
    send(tables.fates(group), cause, flows.wasteShare(group) * amount);
  }

  private void send(List<Fate> fates, int cause, double amount) {
    fates.forEach(fate -> effects[fate.pool()][cause] += fate.share() * amount);
  }
}
