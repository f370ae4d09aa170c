package org.ecoloop.analysis.ecopath.ecosim;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ecoloop.analysis.ecopath.balance.Balance;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.analysis.ecopath.balance.Tables.Fate;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Names;
import org.ecoloop.model.Numbers;

/** The flows of Ecosim at the balanced state and base effort, in biomass a year. */
public final class Flows {
  /** A group counts as drifting from this share of its biomass in a year. */
  private static final double DRIFT = 1e-3;

  /** EwE's default for the most by which a producer's P/B rises as it becomes scarce. */
  private static final double USUAL_PRODUCTION_RATIO = 2;

  /** A diet that misses its sum by more than this was not merely rounded. */
  private static final double ROUNDED = 0.01;

  private final Balance balance;
  private final Tables tables;
  private final double[] gains;
  private final double[] passed;
  private final double[] unexplained;

  /** Needs a solved balance. */
  public Flows(Balance balance) {
    this.balance = balance;
    tables = balance.tables();
    gains =
        tables
            .groups()
            .mapToDouble(group -> growthShare(group) * intake(group) + balance.immigration(group))
            .toArray();
    passed = new double[tables.size()];
    tables
        .groups()
        .filter(group -> !tables.isPool(group))
        .forEach(
            group ->
                spread(deaths(group) + wasteShare(group) * intake(group), tables.fates(group)));
    tables.fleets().forEach(fleet -> spread(tables.discards(fleet), tables.discardFates(fleet)));
    for (int pool : tables.groups().filter(tables::isPool).toArray()) {
      passed[pool] = otherMortality(pool);
      spread(deaths(pool), tables.fates(pool));
    }
    unexplained = tables.groups().mapToDouble(this::shortfall).toArray();
    Arrays.setAll(gains, group -> gains[group] + unexplained[group]);
  }

  Balance balance() {
    return balance;
  }

  Tables tables() {
    return tables;
  }

  /** What a group takes from outside the web: imported food, and primary production. */
  public double fromOutside(int group) {
    if (tables.isConsumer(group)) {
      double produced = tables.followsEwe() ? 0 : tables.autotrophicShare(group);
      return (tables.importedShare(group) + produced)
          * balance.biomass(group)
          * balance.consumptionRate(group);
    }
    return tables.isPool(group) ? 0 : balance.production(group);
  }

  /** Whether a producer is limited as in EwE, and not by a vulnerability. */
  boolean isShaded(int producer) {
    return tables.followsEwe() || tables.given(producer, Literals.GROUP__MAX_PRODUCTION_RATIO) > 0;
  }

  /** The most by which a shaded producer's P/B rises as it becomes scarce. */
  double productionRatio(int producer) {
    double stored = tables.given(producer, Literals.GROUP__MAX_PRODUCTION_RATIO);
    return stored > 0 ? stored : USUAL_PRODUCTION_RATIO;
  }

  public double intake(int group) {
    return fromOutside(group) + tables.diet(group).stream().mapToDouble(balance::flow).sum();
  }

  /** The share of intake that becomes biomass. */
  public double growthShare(int group) {
    if (tables.isConsumer(group)) {
      return balance.grossEfficiency(group) * rounding(group);
    }
    return tables.followsEwe() ? 1 : 1 - tables.unassimilated(group);
  }

  /** The share of intake that becomes waste. */
  double wasteShare(int group) {
    return tables.followsEwe() && !tables.isConsumer(group)
        ? 0
        : tables.unassimilated(group) * rounding(group);
  }

  /** EwE leaves a diet that nearly sums to 1 as it is. This keeps that from moving the web. */
  private double rounding(int group) {
    double ratio = balance.biomass(group) * balance.consumptionRate(group) / intake(group);
    return tables.followsEwe() && Math.abs(ratio - 1) < ROUNDED ? ratio : 1;
  }

  /** All that a group gains: its growth and immigrants, or for a pool all that reaches it. */
  public double gain(int group) {
    return gains[group];
  }

  /** M0; for a pool, the rate at which its surplus leaves, which in EwE is never negative. */
  double otherMortality(int group) {
    if (!tables.isPool(group) || !tables.followsEwe()) {
      return balance.otherMortality(group);
    }
    double surplus = gains[group] - balance.eaten(group);
    return surplus > 0 && balance.biomass(group) > 0 ? surplus / balance.biomass(group) : 0;
  }

  /** The rate at which a pool feeds its fates. EwE passes on nothing that a later pool sends. */
  double passedOn(int pool) {
    return passed[pool];
  }

  /** What a group gets at a constant rate: its immigrants, or a pool's import. */
  double supply(int group) {
    return balance.immigration(group) + unexplained[group];
  }

  /**
   * EwE calls a pool balanced that is eaten although nothing flows in. It needs a supply to rest.
   */
  private double shortfall(int group) {
    return tables.followsEwe() && tables.isPool(group) && !balance.isUnbalanced(group)
        ? Math.max(0, balance.eaten(group) - gains[group])
        : 0;
  }

  /** A sentence on the pools that get a supply which the tables do not give, if there are any. */
  Optional<String> assumedSupplies() {
    List<String> pools =
        tables
            .groups()
            .filter(pool -> unexplained[pool] > DRIFT * balance.eaten(pool))
            .mapToObj(tables::name)
            .toList();
    return pools.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "More is eaten of %s than the tables let flow in. A constant import makes up the difference, whereas in EwE it would run dry."
                .formatted(Names.listed(pools)));
  }

  /** What dies of other causes than predators and fleets. */
  public double deaths(int group) {
    return otherMortality(group) * balance.biomass(group);
  }

  /** What fleets remove. In Rpath, discards without a fate stay in the stock. */
  public double fished(int group) {
    if (tables.followsEwe()) {
      return tables.caught(group);
    }
    return tables.takesFrom(group).stream()
        .mapToDouble(
            take ->
                take.landings() + take.discards() * Tables.sum(tables.discardFates(take.fleet())))
        .sum();
  }

  /** A sentence on the groups that move even at base effort, if there are any. */
  public Optional<String> drift() {
    List<Integer> moving =
        tables.groups().filter(group -> Math.abs(drift(group)) >= DRIFT).boxed().toList();
    return moving.stream()
        .max(Comparator.comparingDouble(group -> Math.abs(drift(group))))
        .map(
            fastest ->
                "The balance is not a steady state: even at base effort %s, %s at first by %s%s%% a year. %s"
                    .formatted(
                        moving.size() == 1 ? "1 group moves" : moving.size() + " groups move",
                        tables.name(fastest),
                        drift(fastest) > 0 ? "+" : "",
                        Numbers.format(100 * drift(fastest), 2),
                        tables.isPool(fastest) && balance.isUnbalanced(fastest)
                            ? "More is eaten of it than flows in."
                            : "The usual cause is biomass accumulation."));
  }

  private double drift(int group) {
    double lost = deaths(group) + balance.eaten(group) + fished(group) + balance.emigration(group);
    double aged =
        balance.profiles().stream()
            .filter(profile -> tables.followsEwe() && profile.holds(group))
            .mapToDouble(profile -> profile.trait(Literals.AGE_STRUCTURE__ACCUMULATION_RATE))
            .sum();
    return (gain(group) - lost) / balance.biomass(group) + aged;
  }

  private void spread(double amount, List<Fate> fates) {
    fates.forEach(fate -> gains[fate.pool()] += amount * fate.share());
  }
}
