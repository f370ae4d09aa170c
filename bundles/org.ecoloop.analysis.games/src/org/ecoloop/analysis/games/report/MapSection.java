package org.ecoloop.analysis.games.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Action;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Slider;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.Network;
import org.ecoloop.model.Numbers;
import org.ecoloop.simulation.steady.StableStates;

/** Offers sliders and a map for the parameters that have a range, if the model is small. */
public final class MapSection {
  private static final int MOST_SLIDERS = 6;
  private static final int MOST_AGENTS = 4;
  private static final int GRID = 21;

  private MapSection() {}

  /**
   * Adds a section that leads to the general sweep.
   *
   * @param values the keys to map
   * @param subject those keys in words
   * @param chosen the parameters that the analysis sets itself
   */
  public static void offer(
      Request request,
      String command,
      List<String> values,
      String subject,
      List<String> chosen,
      Report.Builder report) {
    Network network = request.model().network();
    if (network.getVariables().size() > StableStates.EXHAUSTIVE
        || network.getAgents().size() > MOST_AGENTS) {
      return;
    }
    List<Slider> sliders =
        network.getParameters().stream()
            .filter(each -> !chosen.contains(each.getSymbol()))
            .filter(each -> each.getMin() != null && each.getMax() != null)
            .filter(each -> each.getMin() < each.getMax())
            .limit(MOST_SLIDERS)
            .map(
                each -> new Slider(each.getSymbol(), each.getMin(), each.getMax(), each.getValue()))
            .toList();
    sliders.forEach(report::slider);
    List<Table.Row> rows = new ArrayList<>();
    for (int k = 0; k < sliders.size(); k += 2) {
      List<Slider> pair = sliders.subList(k, Math.min(sliders.size(), k + 2));
      Map<String, List<String>> arguments = new HashMap<>();
      request
          .arguments()
          .forEach(
              (name, texts) ->
                  texts.forEach(
                      text ->
                          arguments
                              .computeIfAbsent("with", key -> new ArrayList<>())
                              .add(name + "=" + text)));
      arguments.put("of", List.of(command));
      arguments.put("vary", pair.stream().map(MapSection::range).toList());
      arguments.put("value", values);
      String names = Words.list(pair.stream().map(Slider::symbol).toList());
      rows.add(
          Table.Row.of(Cell.text(names), Cell.text(String.join(", ", arguments.get("vary"))))
              .leadingTo(
                  Focus.NONE, new Action.RunAnalysis("Map over " + names, "sweep", arguments)));
    }
    if (!rows.isEmpty()) {
      report
          .section("Maps")
          .add(
              new Table(
                  "maps",
                  "Maps over parameters",
                  "A sweep maps "
                      + subject
                      + " over any one or two parameters. In the workbench, choose a row to start one.",
                  List.of("Parameters", "Ranges (from:to:points)"),
                  rows));
    }
  }

  private static String range(Slider slider) {
    return "%s=%s:%s:%s"
        .formatted(
            slider.symbol(), Numbers.format(slider.min()), Numbers.format(slider.max()), GRID);
  }
}
