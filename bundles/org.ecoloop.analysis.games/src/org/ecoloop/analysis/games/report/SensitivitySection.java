package org.ecoloop.analysis.games.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ecoloop.analysis.games.players.SymmetricGame;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;

/** How the sole owner's effort and the critical number answer to prices and cost. */
final class SensitivitySection {
  private static final int MOST_SENSITIVITIES = 16;

  private SensitivitySection() {}

  static void write(SymmetricGame game, Report.Builder section) {
    List<String> symbols = game.profits().fishery().economics();
    Map<String, Object> values = new LinkedHashMap<>();
    List<Table.Row> rows = new ArrayList<>();
    for (String symbol : symbols.subList(0, Math.min(symbols.size(), MOST_SENSITIVITIES))) {
      SymmetricGame.Sensitivity each = game.sensitivity(symbol);
      Map<String, Object> slopes = new LinkedHashMap<>();
      slopes.put("soleOwnerEffort", each.effort());
      slopes.put("criticalPlayers", each.players());
      values.put(symbol, slopes);
      rows.add(
          Table.Row.of(
              Cell.text(symbol),
              Cell.number(each.value()),
              Cell.number(each.effort()),
              Cell.number(each.players())));
    }
    section.value("sensitivities", values);
    if (!rows.isEmpty()) {
      section.add(
          new Table(
              "sensitivities",
              "Sensitivities",
              "The change for each unit that a parameter of the revenue or the cost rises, while"
                  + " all species are present."
                  + (symbols.size() > rows.size()
                      ? " Only the first " + rows.size() + " are shown."
                      : ""),
              List.of("Parameter", "Value", "Sole owner's effort", "Critical number"),
              rows));
    }
  }
}
