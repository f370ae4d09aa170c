package org.ecoloop.checks.ecopath;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.ecoloop.analysis.Result;
import org.ecoloop.checks.Folders;
import org.ecoloop.checks.Headless;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Imported;
import org.ecoloop.formats.Importers;
import org.ecoloop.model.Names;
import org.ecoloop.model.scenario.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Five published models against Rpath 1.0.0 and an independent, accurate integration. */
class RpathReferenceTest {
  private static final int[] YEARS = {1, 10, 100};

  @ParameterizedTest
  @ValueSource(strings = {"AnchovyBay", "REco", "EBS", "GeorgesBank", "NCC1990"})
  void theBalanceIsRpaths(String name) throws IOException {
    JsonObject expected = expected(name);
    Result result = Figures.balance(model(name));
    assertEquals(true, result.report().values().get("balanced"));
    Map<String, String> keys =
        Map.of(
            "B", "biomass",
            "EE", "ecotrophicEfficiency",
            "TL", "trophicLevel",
            "PB", "productionRate",
            "QB", "consumptionRate",
            "GE", "grossEfficiency");
    keys.forEach(
        (theirs, ours) -> {
          int count =
              theirs.equals("TL") ? expected.getAsJsonArray("groups").size() : groups(expected);
          for (int row = 0; row < count; row++) {
            double value = at(expected.getAsJsonObject("balance"), theirs, row);
            String symbol = symbol(expected, row);
            assertEquals(
                value,
                Figures.of(result, ours, symbol),
                1e-9 * Math.max(1, value),
                theirs + " of " + symbol);
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"AnchovyBay", "REco", "EBS", "GeorgesBank", "NCC1990"})
  void theRatesAtTheStartAreRpaths(String name) throws IOException {
    JsonObject expected = expected(name);
    Dynamics dynamics = Dynamics.of(changed(name, expected).allowingJumps());
    double[] state = dynamics.initialState();
    double[] rates = new double[state.length];
    dynamics.rates().evaluator().values(0, state, rates);
    for (int row = 0; row < rates.length; row++) {
      assertEquals(at(expected, "derivativeAtStart", row), rates[row], 1e-9, symbol(expected, row));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"AnchovyBay", "EBS", "GeorgesBank", "NCC1990"})
  void runsAreTheExactOnes(String name) throws IOException {
    JsonObject expected = expected(name);
    JsonObject exact = expected.getAsJsonObject("exact");
    assertRun(expected, exact.getAsJsonObject("base"), model(name), 1e-7);
    assertRun(expected, exact.getAsJsonObject("changed"), changed(name, expected), 1e-7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"AnchovyBay", "EBS", "GeorgesBank", "NCC1990"})
  void landingsAreTheExactOnes(String name) throws IOException {
    JsonObject expected = expected(name);
    Map<?, ?> formulas =
        (Map<?, ?>)
            Figures.simulate(changed(name, expected), 100).report().values().get("formulas");
    Map<?, ?> landed = (Map<?, ?>) formulas.get("final");
    JsonObject exact = expected.getAsJsonObject("exact").getAsJsonObject("changed");
    for (int fleet = 0; fleet < exact.getAsJsonArray("landingsRateAt100").size(); fleet++) {
      String symbol = "landings_" + symbol(expected, groups(expected) + fleet);
      double value = at(exact, "landingsRateAt100", fleet);
      assertEquals(value, (Double) landed.get(symbol), 1e-7 * value, symbol);
    }
  }

  /** Rpath's Adams-Bashforth scheme is itself up to 7e-4 from its Runge-Kutta scheme here. */
  @ParameterizedTest
  @CsvSource({"base_AB, false, 1e-6", "changed_RK4, true, 1e-6", "changed_AB, true, 1e-3"})
  void stanzasRunAsInRpath(String run, boolean changed, double tolerance) throws IOException {
    JsonObject expected = expected("REco");
    assertRun(
        expected,
        expected.getAsJsonObject("rpath").getAsJsonObject(run),
        changed ? changed("REco", expected) : model("REco"),
        tolerance);
  }

  /** The fleets' discards are not those of Rpath's run, but their sum is. */
  @Test
  void theExampleIsThePublishedCaliforniaCurrent() throws IOException {
    JsonObject expected = expected("NCC1990");
    Result example = Figures.balance(Headless.example("california-current").model());
    for (int row = 0; row < groups(expected); row++) {
      String symbol = symbol(expected, row);
      JsonObject balance = expected.getAsJsonObject("balance");
      assertEquals(1, Figures.of(example, "biomass", symbol) / at(balance, "B", row), 1e-6, symbol);
      assertEquals(
          at(balance, "EE", row),
          Figures.of(example, "ecotrophicEfficiency", symbol),
          1e-6,
          symbol);
    }
  }

  private static void assertRun(
      JsonObject expected, JsonObject run, Snapshot model, double tolerance) {
    for (int year : YEARS) {
      Result result = Figures.simulate(model, year);
      for (int row = 0; row < groups(expected); row++) {
        String symbol = symbol(expected, row);
        assertEquals(
            at(run, "year" + year, row),
            Figures.of(result, "final", symbol),
            tolerance * at(expected.getAsJsonObject("balance"), "B", row),
            symbol + " in year " + year);
      }
    }
  }

  private static Snapshot model(String name) {
    Headless.start();
    Path file = Folders.reference("ecopath/" + name + "/model.csv");
    Imported imported = Importers.read(file, ImportOptions.DEFAULT);
    // Only the Bering Sea's headings differ from its rows' names, and so are read by position.
    assertEquals(name.equals("EBS") ? 1 : 0, imported.notices().size(), name);
    return Snapshot.of(name, imported.network());
  }

  private static Snapshot changed(String name, JsonObject expected) {
    Snapshot model = model(name);
    for (Map.Entry<String, JsonElement> effort : expected.getAsJsonObject("effort").entrySet()) {
      model = model.withSetting(Names.symbolFor(effort.getKey()), effort.getValue().getAsDouble());
    }
    return model;
  }

  private static JsonObject expected(String name) throws IOException {
    return JsonParser.parseString(
            Files.readString(Folders.reference("ecopath/" + name + "/expected.json")))
        .getAsJsonObject();
  }

  private static int groups(JsonObject expected) {
    return expected.get("living").getAsInt() + expected.get("detritus").getAsInt();
  }

  private static String symbol(JsonObject expected, int row) {
    return Names.symbolFor(expected.getAsJsonArray("groups").get(row).getAsString());
  }

  private static double at(JsonObject object, String key, int row) {
    return object.getAsJsonArray(key).get(row).getAsDouble();
  }
}
