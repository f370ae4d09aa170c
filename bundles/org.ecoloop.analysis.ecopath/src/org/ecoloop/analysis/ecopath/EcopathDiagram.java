package org.ecoloop.analysis.ecopath;

import java.util.List;
import org.ecoloop.analysis.ecopath.balance.Balance;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.analysis.ecopath.balance.Tables.Take;
import org.ecoloop.analysis.ecopath.ecosim.WebSigns;
import org.ecoloop.model.Network;
import org.ecoloop.model.Variable;

/** Gives a network that has nothing but Ecopath tables its diagram. */
public final class EcopathDiagram {
  /** A fleet is drawn harvesting the groups that make up this share of its catch or more. */
  private static final double MAIN_CATCH = 0.1;

  private EcopathDiagram() {}

  /** Draws the derived signs and each fleet's main catches, and lays them out by trophic level. */
  public static void draw(Network network) {
    Tables tables = Tables.of(network);
    new WebSigns(new Balance(tables)).draw(network);
    for (int fleet : tables.fleets().toArray()) {
      tables.fleet(fleet).getAgent().getHarvests().addAll(mainCatches(tables, fleet));
    }
    arrange(network);
  }

  /** Puts the groups in rows by trophic level, with the fleets above them. */
  public static void arrange(Network network) {
    LevelLayout.arrange(network);
  }

  /** The groups that a fleet is drawn harvesting. */
  public static List<Variable> mainCatches(Tables tables, int fleet) {
    double total = tables.landings(fleet) + tables.discards(fleet);
    double largest = tables.takesBy(fleet).stream().mapToDouble(Take::total).max().orElse(0);
    return tables.takesBy(fleet).stream()
        .filter(take -> take.total() >= Math.min(largest, MAIN_CATCH * total))
        .map(take -> tables.group(take.group()).getVariable())
        .distinct()
        .toList();
  }
}
