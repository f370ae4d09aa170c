package org.ecoloop.checks.dynamics;

import static org.ecoloop.checks.JsonPaths.number;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import org.ecoloop.analysis.Request;
import org.ecoloop.checks.Headless;
import org.ecoloop.model.scenario.Snapshot;

/** Runs analyses on the food chain, and reads their values as JSON. */
final class Chain {
  private Chain() {}

  /** The example under a scenario, with settings given as symbol and value in turn. */
  static Request request(String scenario, Object... settings) {
    return with(Headless.example("food-chain", scenario), settings);
  }

  static Request with(Request request, Object... settings) {
    Snapshot model = request.model();
    for (int k = 0; k < settings.length; k += 2) {
      model = model.withSetting((String) settings[k], ((Number) settings[k + 1]).doubleValue());
    }
    return request.withModel(model);
  }

  static JsonElement run(String command, Request request) {
    return new Gson().toJsonTree(Headless.run(command, request).report().values());
  }

  static JsonElement simulate(Request request) {
    return run("simulate", request.with("points", "0"));
  }

  static void assertClose(double expected, JsonElement root, String path, double share) {
    assertEquals(expected, number(root, path), share * Math.abs(expected), path);
  }
}
