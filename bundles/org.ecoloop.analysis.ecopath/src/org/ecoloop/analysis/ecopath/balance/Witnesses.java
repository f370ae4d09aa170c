package org.ecoloop.analysis.ecopath.balance;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ecoloop.analysis.ecopath.balance.Tables.Meal;
import org.ecoloop.model.EcoloopPackage.Literals;

/**
 * Pairs each consumer whose intake is unknown with a prey whose B, P/B and EE are all given, so
 * that the prey's balance can fix that intake. No prey serves twice: this is a bipartite matching.
 */
final class Witnesses {
  private final Tables tables;
  private final Map<Integer, Integer> predatorOf = new HashMap<>();

  private Witnesses(Tables tables) {
    this.tables = tables;
  }

  /** The prey of each of these consumers that has one; a larger share of the diet goes first. */
  static Map<Integer, Integer> of(Tables tables, List<Integer> consumers) {
    Witnesses matching = new Witnesses(tables);
    consumers.forEach(consumer -> matching.place(consumer, new HashSet<>()));
    Map<Integer, Integer> preyOf = new TreeMap<>();
    matching.predatorOf.forEach((prey, predator) -> preyOf.put(predator, prey));
    return preyOf;
  }

  /** Whether a group's balance has no unknown of its own. */
  static boolean isComplete(Tables tables, int group) {
    return !tables.isPool(group)
        && tables.given(group, Literals.GROUP__BIOMASS) > 0
        && Rates.production(tables, group) > 0
        && Rates.efficiency(tables, group) >= 0;
  }

  private boolean place(int consumer, Set<Integer> tried) {
    List<Meal> meals =
        tables.diet(consumer).stream()
            .filter(meal -> isComplete(tables, meal.prey()))
            .sorted(Comparator.comparingDouble(Meal::share).reversed())
            .toList();
    for (Meal meal : meals) {
      Integer rival = predatorOf.get(meal.prey());
      if (tried.add(meal.prey()) && (rival == null || place(rival, tried))) {
        predatorOf.put(meal.prey(), consumer);
        return true;
      }
    }
    return false;
  }
}
