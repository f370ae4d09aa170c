package org.ecoloop.analysis.ecopath.balance;

import java.util.List;
import java.util.Optional;
import org.ecoloop.analysis.ecopath.balance.Tables.Meal;
import org.ecoloop.model.Names;
import org.ecoloop.model.Numbers;

/**
 * Explains why no positive biomass was found for some groups. One such group drags down the prey
 * whose biomass depends on it, so causes are named in place of their victims where there are any.
 */
record Shortfall(Balance balance, List<Integer> failed) {
  List<TableFault> problems() {
    List<TableFault> causes =
        failed.stream()
            .flatMap(group -> cause(group).map(text -> problem(group, text)).stream())
            .toList();
    if (!causes.isEmpty() || failed.isEmpty()) {
      return causes;
    }
    String names = Names.listed(failed.stream().map(balance.tables()::name).toList());
    return List.of(
        problem(
            failed.get(0),
            "No positive biomass fits %s: these groups need more of each other than they produce. Give a biomass for one of them, or lower their shares in each other's diets."
                .formatted(names)));
  }

  private Optional<String> cause(int group) {
    Tables tables = balance.tables();
    String name = tables.name(group);
    double usable = balance.productionRate(group) * balance.ecotrophicEfficiency(group);
    Flow exports = balance.exports(group);
    double cannibalism =
        balance.consumptionRate(group)
            * tables.diet(group).stream()
                .filter(meal -> meal.prey() == group)
                .mapToDouble(Meal::share)
                .sum();
    if (cannibalism >= usable * (1 - Balance.ROUNDING)) {
      return Optional.of(
          "No biomass fits %s, which eats more of itself (%s a year for each unit) than it has to spare (P/B times EE, %s). Lower its share in its own diet, or give its biomass."
              .formatted(name, Numbers.format(cannibalism, 3), Numbers.format(usable, 3)));
    }
    if (exports.rate() + cannibalism >= usable) {
      return Optional.of(
          "No biomass fits %s, whose rates of accumulation and emigration (%s a year) take all that it has to spare (P/B times EE, %s). Lower them, or give its biomass."
              .formatted(name, Numbers.format(exports.rate(), 3), Numbers.format(usable, 3)));
    }
    double relief = tables.caught(group) - exports.amount();
    if (relief > 0
        && tables.predators(group).stream()
            .noneMatch(meal -> meal.predator() != group && failed.contains(meal.predator()))) {
      return Optional.of(
          "No positive biomass fits %s, whose yearly %s of %s covers all that is eaten and caught of it. Give its biomass, or a smaller %2$s."
              .formatted(
                  name,
                  balance.immigration(group) > 0 ? "immigration" : "decline",
                  Numbers.format(relief, 3)));
    }
    if (exports.amount() == 0
        && tables.predators(group).stream().allMatch(meal -> meal.predator() == group)) {
      return Optional.of(
          "Nothing else eats or catches %s, so its biomass cannot be estimated from its EE. Give its biomass."
              .formatted(name));
    }
    return Optional.empty();
  }

  private TableFault problem(int group, String message) {
    return new TableFault(TableFault.Gravity.UNSOLVABLE, balance.tables().group(group), message);
  }
}
