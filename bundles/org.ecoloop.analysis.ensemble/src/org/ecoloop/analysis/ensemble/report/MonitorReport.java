package org.ecoloop.analysis.ensemble.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ecoloop.analysis.ensemble.information.Indicator;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.model.digraph.SignedDigraph;

/** Which variables are best to monitor. */
final class MonitorReport {
  private static final String SECTION = "What to monitor";
  private static final int MOST_LISTED = 15;

  private MonitorReport() {}

  static void addForResponses(
      Report.Builder report, SignedDigraph digraph, List<Indicator> indicators) {
    List<Table.Row> rows = new ArrayList<>();
    List<Map<String, Object>> values = new ArrayList<>();
    for (Indicator indicator : indicators) {
      int variable = indicator.prediction().variable();
      rows.add(
          Table.Row.of(
                  Cell.text(SampleText.label(digraph, variable)),
                  SampleText.cell(indicator.settled()))
              .leadingTo(Focus.variables(digraph, variable)));
      values.add(values(digraph, indicator));
    }
    report.value("monitor", values).section(SECTION);
    if (rows.isEmpty()) {
      report.paragraph("Under this press, no variable's response tells anything about another's.");
      return;
    }
    report.add(
        new Table(
            "monitor",
            "Variables that tell most about the others",
            "The share of the uncertainty in the other responses that is gone once you have seen"
                + " which way this variable moves.",
            List.of("Monitor", "Settles"),
            rows));
  }

  static void addForScenarios(
      Report.Builder report,
      SignedDigraph digraph,
      List<double[]> presses,
      List<Indicator> indicators) {
    List<Table.Row> rows = new ArrayList<>();
    List<Map<String, Object>> values = new ArrayList<>();
    for (Indicator indicator : indicators.subList(0, Math.min(MOST_LISTED, indicators.size()))) {
      int variable = indicator.prediction().variable();
      double[] press = presses.get(indicator.prediction().press());
      rows.add(
          Table.Row.of(
                  Cell.text(SampleText.label(digraph, variable)),
                  Cell.text(SampleText.press(digraph, press)),
                  SampleText.cell(indicator.settled()))
              .leadingTo(Focus.variables(digraph, variable)));
      Map<String, Object> entry = values(digraph, indicator);
      entry.put("press", press);
      values.add(entry);
    }
    report.value("indicators", values).section(SECTION);
    if (rows.isEmpty()) {
      report.paragraph("No response tells the scenarios that remain possible apart.");
      return;
    }
    report.add(
        new Table(
            "indicators",
            "Variables that tell the scenarios apart",
            "The share of the uncertainty about the true scenario that is gone once you have seen"
                + " which way this variable moves.",
            List.of("Monitor", "After", "Settles"),
            rows));
  }

  private static Map<String, Object> values(SignedDigraph digraph, Indicator indicator) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("variable", SampleText.label(digraph, indicator.prediction().variable()));
    values.put("settled", indicator.settled().value());
    values.put("settledError", indicator.settled().standardError());
    return values;
  }
}
