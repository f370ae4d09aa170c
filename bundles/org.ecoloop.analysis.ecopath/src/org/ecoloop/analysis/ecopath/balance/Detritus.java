package org.ecoloop.analysis.ecopath.balance;

import java.util.List;
import org.ecoloop.analysis.ecopath.balance.Tables.Fate;

/**
 * What flows into each pool: its import, and by their fates the dead, unassimilated food, discards,
 * and what other pools have left uneaten.
 */
final class Detritus {
  private static final int MOST_ROUNDS = 5000;
  private static final double SETTLED = 1e-15;

  private final Balance balance;
  private final Tables tables;
  private final int[] pools;
  private final double[] inflow;

  /** Needs the living groups solved. */
  Detritus(Balance balance) {
    this.balance = balance;
    tables = balance.tables();
    pools = tables.groups().filter(tables::isPool).toArray();
    inflow = new double[tables.size()];
    for (int pool : pools) {
      inflow[pool] = balance.immigration(pool);
    }
    balance.living().forEach(group -> spread(waste(group), tables.fates(group)));
    tables.fleets().forEach(fleet -> spread(tables.returned(fleet), tables.discardFates(fleet)));
  }

  /**
   * By group. EwE lets each pool pass on its surplus once, in their order, and so does a circle of
   * pools from which nothing escapes. Otherwise all that arrives is passed on.
   */
  double[] inflows() {
    List<List<Fate>> fates = tables.groups().mapToObj(this::onward).toList();
    double[] eaten = tables.groups().mapToDouble(balance::eaten).toArray();
    double[] passed = new double[inflow.length];
    passOn(fates, eaten, passed);
    double[] once = inflow.clone();
    for (int round = 0; round < MOST_ROUNDS && !tables.followsEwe(); round++) {
      if (!passOn(fates, eaten, passed)) {
        return inflow;
      }
    }
    return once;
  }

  /** Passes on what each pool has not yet, and tells whether there was any. */
  private boolean passOn(List<List<Fate>> fates, double[] eaten, double[] passed) {
    boolean moved = false;
    for (int pool : pools) {
      double surplus = inflow[pool] - eaten[pool];
      if (surplus > passed[pool] * (1 + SETTLED)) {
        spread(surplus - passed[pool], fates.get(pool));
        passed[pool] = surplus;
        moved = true;
      }
    }
    return moved;
  }

  private List<Fate> onward(int pool) {
    return tables.fates(pool).stream().filter(fate -> fate.pool() != pool).toList();
  }

  private double waste(int group) {
    return balance.biomass(group)
        * (balance.otherMortality(group)
            + balance.consumptionRate(group) * tables.unassimilated(group));
  }

  private void spread(double amount, List<Fate> fates) {
    fates.forEach(fate -> inflow[fate.pool()] += amount * fate.share());
  }
}
