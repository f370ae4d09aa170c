package org.ecoloop.checks.fit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import org.ecoloop.analysis.InputTable;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.checks.FitProblems;
import org.ecoloop.checks.Headless;
import org.ecoloop.checks.JsonPaths;
import org.ecoloop.formats.TableOptions;
import org.ecoloop.formats.text.Source;

/** The report of a fit, with its values by path. */
record Fitted(Report report, JsonElement json) {
  static Fitted of(Request request) {
    Report report = Headless.run("fit", request).report();
    return new Fitted(
        report, new GsonBuilder().serializeNulls().create().toJsonTree(report.values()));
  }

  /** Without a posterior, and with options in pairs of a name and a value. */
  static Fitted of(String model, String table, String... options) {
    return of(model, table(table), options);
  }

  static Fitted of(String model, InputTable table, String... options) {
    Request request = FitProblems.request(FitProblems.model(model), table).with("posterior", "0");
    for (int i = 0; i < options.length; i += 2) {
      request = request.with(options[i], options[i + 1]);
    }
    return of(request);
  }

  static InputTable table(String text) {
    return TableOptions.table(Source.of("d.csv", text.getBytes(UTF_8)));
  }

  JsonElement at(String path) {
    return JsonPaths.at(json, path);
  }

  double number(String path) {
    return JsonPaths.number(json, path);
  }

  void assertNear(double expected, String path, double relative) {
    assertEquals(expected, number(path), relative * Math.abs(expected), path);
  }

  void assertWarns(String words) {
    assertTrue(warns(words), () -> report.warnings().toString());
  }

  boolean warns(String words) {
    return report.warnings().stream().anyMatch(warning -> warning.contains(words));
  }
}
