package org.ecoloop.analysis.games;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.model.scenario.Snapshot;

/** A report whose values are read by dotted paths, as a script would. */
record Answer(Report report) {
  static Answer game(Request request) {
    return new Answer(new GameAnalysis().run(request, new NullProgressMonitor()));
  }

  static Answer game(GameModel model) {
    return game(model.request());
  }

  static Answer players(Request request) {
    return new Answer(new PlayersAnalysis().run(request, new NullProgressMonitor()));
  }

  static Request example(String name, String... scenarios) {
    return file(Path.of("../../examples", name + ".ecoloop"), scenarios);
  }

  static Request file(Path path, String... scenarios) {
    Snapshot model = Snapshot.of(path.getFileName().toString(), ModelFiles.load(path));
    return Request.of(model.withScenarios(List.of(scenarios)));
  }

  static Request with(Request request, Map<String, Double> settings) {
    Snapshot model = request.model();
    for (Map.Entry<String, Double> setting : settings.entrySet()) {
      model = model.withSetting(setting.getKey(), setting.getValue());
    }
    return request.withModel(model);
  }

  static Request twoSpecies(double beta12, double beta21) {
    return with(Answer.example("two-species-game"), Map.of("beta12", beta12, "beta21", beta21));
  }

  Object get(String path) {
    Object value = report.values();
    for (String key : path.split("\\.")) {
      assertNotNull(value, () -> path + ": " + text());
      if (value instanceof List<?> list) {
        value = list.get(Integer.parseInt(key));
      } else {
        assertTrue(((Map<?, ?>) value).containsKey(key), path);
        value = ((Map<?, ?>) value).get(key);
      }
    }
    return value;
  }

  double number(String path) {
    assertNotNull(get(path), () -> path + ": " + text());
    return ((Number) get(path)).doubleValue();
  }

  void has(double expected, String path, double tolerance) {
    assertEquals(expected, number(path), tolerance, () -> path + ": " + text());
  }

  /** The verdict and the warnings. */
  String text() {
    return report.verdict().text() + " " + String.join(" ", report.warnings());
  }

  void says(String words) {
    assertTrue(text().contains(words), this::text);
  }
}
