package org.ecoloop.checks.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.ecoloop.analysis.Request;
import org.ecoloop.checks.Folders;
import org.ecoloop.checks.JsonPaths;
import org.junit.jupiter.api.Test;

class FoodChainReferenceTest {
  private static final List<String> SYMBOLS = List.of("B", "I", "T", "E");

  private static List<JsonElement> list(JsonElement root, String path) {
    return JsonPaths.at(root, path).getAsJsonArray().asList();
  }

  private static List<JsonElement> cases(String key) throws IOException {
    return list(JsonParser.parseString(Files.readString(Folders.reference("tonin.json"))), key);
  }

  /** Applies a case's start and the parameters that it names. */
  private static Request request(String scenario, JsonElement parameters, JsonElement run) {
    Request request = Chain.request(scenario);
    for (String symbol : List.of("xT", "p", "mu", "a", "b")) {
      if (parameters.getAsJsonObject().has(symbol)) {
        request = Chain.with(request, symbol, JsonPaths.number(parameters, symbol));
      }
    }
    for (int i = 0; run.getAsJsonObject().has("start") && i < SYMBOLS.size(); i++) {
      request = Chain.with(request, SYMBOLS.get(i), JsonPaths.number(run, "start." + i));
    }
    return request;
  }

  private static JsonElement settle(Request request) {
    return Chain.simulate(request.with("until", "5000").with("mean-over", "400"));
  }

  private static void assertState(JsonElement expected, JsonElement actual, double share) {
    for (int i = 0; i < expected.getAsJsonArray().size(); i++) {
      Chain.assertClose(JsonPaths.number(expected, "" + i), actual, SYMBOLS.get(i), share);
    }
  }

  @Test
  void managedMeansAndRangesMatchAtEveryRate() throws IOException {
    for (JsonElement size : cases("managed")) {
      for (JsonElement point : list(size, "sweep")) {
        JsonElement run =
            settle(
                Chain.with(
                    request("managed", size, point), "E", 100 * JsonPaths.number(point, "rate")));
        assertState(JsonPaths.at(point, "mean"), JsonPaths.at(run, "mean"), 1e-4);
        Chain.assertClose(JsonPaths.number(point, "topMin"), run, "min.T", 1e-3);
        // The recorded extremes are those of solver steps, which miss the start of the last 400
        // days. There a dying stock has its maximum.
        if (JsonPaths.number(point, "rate") < JsonPaths.number(size, "extinctionRate")) {
          Chain.assertClose(JsonPaths.number(point, "topMax"), run, "max.T", 1e-3);
        }
      }
    }
  }

  @Test
  void bifurcationsMatchForEachSize() throws IOException {
    for (JsonElement size : cases("managed")) {
      Request request =
          request("managed", size, size).with("vary", "q=0:" + 4 * JsonPaths.number(size, "xT"));
      JsonElement diagram = Chain.run("bifurcation", request.with("no-cycles", "true"));
      List<String> keys =
          List.of("hopf.0.rate", "folds.0", "hopf.1.rate", "extinctionRate", "folds.1");
      for (int k = 0; k < keys.size(); k++) {
        Chain.assertClose(
            JsonPaths.number(size, keys.get(k)), diagram, "bifurcations." + k + ".at", 1e-6);
      }
    }
  }

  @Test
  void theHydraEffectAndTheBestYieldAndProfitLieOnCycles() throws IOException {
    JsonElement size = cases("managed").get(0);
    Function<String, JsonElement> at =
        key ->
            Chain.simulate(
                Chain.request("managed", "E", 100 * JsonPaths.number(size, key))
                    .with("until", "20000")
                    .with("mean-over", "15000"));
    Chain.assertClose(
        JsonPaths.number(size, "hydraOnCycle.peakMean"),
        at.apply("hydraOnCycle.peakRate"),
        "mean.T",
        5e-3);
    Chain.assertClose(
        JsonPaths.number(size, "pristine.2"), at.apply("hydraOnCycle.high"), "mean.T", 5e-3);
    Chain.assertClose(
        JsonPaths.number(size, "maxYield.value"),
        at.apply("maxYield.rate"),
        "formulas.mean.Y",
        5e-3);
    Chain.assertClose(
        JsonPaths.number(size, "maxProfit.2.value"),
        at.apply("maxProfit.2.rate"),
        "formulas.mean.profit",
        5e-3);
    assertTrue(JsonPaths.number(at.apply("logistic.msyRate"), "mean.T") < 1e-9);
  }

  @Test
  void openAccessMatchesUnderFixedAndLinearPrices() throws IOException {
    for (JsonElement each : cases("openAccessFixedPrice")) {
      assertState(
          JsonPaths.at(each, "mean"),
          JsonPaths.at(settle(request("open-access", each, each)), "mean"),
          1e-4);
      assertEquilibria(request("open-access", each, each), each);
    }
    for (JsonElement each : cases("linearPrice")) {
      for (JsonElement run : list(each, "runs")) {
        JsonElement result = Chain.simulate(request("linear-price", each, run));
        assertState(JsonPaths.at(run, "mean"), JsonPaths.at(result, "mean"), 1e-4);
        assertState(JsonPaths.at(run, "end"), JsonPaths.at(result, "final"), 1e-4);
      }
      assertEquilibria(request("linear-price", each, each), each);
    }
  }

  private static void assertEquilibria(Request request, JsonElement expected) {
    List<JsonElement> found =
        list(Chain.run("equilibria", request), "equilibria").stream()
            .filter(
                each ->
                    JsonPaths.at(each, "interior").getAsBoolean()
                        && JsonPaths.at(each, "feasible").getAsBoolean())
            .sorted(Comparator.comparingDouble(each -> JsonPaths.number(each, "state.B")))
            .toList();
    assertEquals(list(expected, "equilibria").size(), found.size());
    for (int k = 0; k < found.size(); k++) {
      assertState(
          JsonPaths.at(expected, "equilibria." + k + ".state"),
          JsonPaths.at(found.get(k), "state"),
          1e-6);
      Chain.assertClose(
          JsonPaths.number(expected, "equilibria." + k + ".leadingEigenvalue"),
          found.get(k),
          "largestRealPart",
          1e-3);
    }
  }

  @Test
  void goldRushesDipAsDeep() throws IOException {
    for (JsonElement rush : cases("goldRush")) {
      JsonElement run =
          Chain.simulate(
              request("open-access", rush, rush).with("until", "300").with("mean-over", "300"));
      assertEquals(
          JsonPaths.number(rush, "log10LowestTopIn300"),
          Math.log10(JsonPaths.number(run, "min.T")),
          1e-3);
    }
  }
}
