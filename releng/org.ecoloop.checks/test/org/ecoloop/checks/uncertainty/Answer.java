package org.ecoloop.checks.uncertainty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.points.ValuePaths;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.checks.Headless;
import org.ecoloop.formats.eco.ModelText;
import org.ecoloop.model.InputException;
import org.ecoloop.model.scenario.Snapshot;

/** What a command says of a model that is given as text. */
record Answer(Report report) {
  static Request model(String text, String... scenarios) {
    Headless.start();
    Snapshot model = Snapshot.of("m.eco", ModelText.read("m.eco", text));
    return Request.of(model.withScenarios(List.of(scenarios)));
  }

  static Answer uncertainty(Request request) {
    return new Answer(Headless.run("uncertainty", request).report());
  }

  static Answer sensitivity(Request request) {
    return new Answer(Headless.run("sensitivity", request).report());
  }

  static void refused(String command, Request request, String reason) {
    String message =
        assertThrows(InputException.class, () -> Headless.run(command, request)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  double at(String path) {
    return ValuePaths.number(report, path);
  }

  /** A statistic of a value, whose key may hold dots. */
  double of(String value, String statistic) {
    Map<?, ?> values = (Map<?, ?>) report.values().get("values");
    return ((Number) ((Map<?, ?>) values.get(value)).get(statistic)).doubleValue();
  }

  /** The chance at this place is within four standard errors of the true one. */
  void hasChance(int place, double chance) {
    double error = Math.sqrt(chance * (1 - chance) / at("draws"));
    assertEquals(chance, at("chances." + place + ".chance"), 4 * error, report.verdict().text());
  }

  void says(String words) {
    String all = report.verdict().text() + report.warnings();
    assertTrue(all.contains(words), all);
  }
}
