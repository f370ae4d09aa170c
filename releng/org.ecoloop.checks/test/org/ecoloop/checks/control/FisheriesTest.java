package org.ecoloop.checks.control;

import static org.ecoloop.checks.JsonPaths.at;
import static org.ecoloop.checks.JsonPaths.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.ecoloop.checks.Folders;
import org.ecoloop.checks.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Problems as economists write them, in real units. Each file opens with the source of its optimal
 * value, and then that value.
 */
class FisheriesTest {
  private static final Path FILES =
      Folders.root().resolve("releng/org.ecoloop.checks/test-files/control");

  @TempDir private Path folder;

  static List<String> problems() throws IOException {
    try (Stream<Path> files = Files.list(FILES)) {
      return files.map(file -> file.getFileName().toString().replace(".eco", "")).sorted().toList();
    }
  }

  private static JsonElement solve(Path folder, String name, int starts) {
    String line = "control @" + name + ".eco --format json --starts " + starts;
    return JsonParser.parseString(new Shell(folder).succeeds(line));
  }

  private static JsonElement solve(String name) {
    return solve(FILES, name, 1);
  }

  /** Writes one of the problems with some words replaced. */
  private void vary(String name, String... pairs) throws IOException {
    String text = Files.readString(FILES.resolve(name + ".eco"));
    for (int k = 0; k < pairs.length; k += 2) {
      assertTrue(text.contains(pairs[k]), pairs[k]);
      text = text.replace(pairs[k], pairs[k + 1]);
    }
    Files.writeString(folder.resolve("varied.eco"), text);
  }

  private static void assertNear(double expected, double share, JsonElement json, String path) {
    assertEquals(expected, number(json, "result." + path), share * Math.abs(expected), path);
  }

  private static void assertCostates(
      JsonElement json, String symbol, double from, double until, DoubleUnaryOperator expected) {
    double[] times = Run.numbers(json, "result", "costates", "times");
    int checked = 0;
    for (int k = 0; k < times.length; k++) {
      if (times[k] >= from && times[k] <= until) {
        assertNear(
            expected.applyAsDouble(times[k]), 1e-3, json, "costates.values." + symbol + "." + k);
        checked++;
      }
    }
    assertTrue(checked > 5);
  }

  @ParameterizedTest
  @MethodSource("problems")
  void theKnownValueIsFoundFromOneStart(String name) throws IOException {
    String stated = Files.readAllLines(FILES.resolve(name + ".eco")).get(1);
    JsonElement json = solve(name);
    assertNear(Double.parseDouble(stated.replace("# objective ", "")), 1e-5, json, "objective");
    assertEquals("good", at(json, "verdict.tone").getAsString());
    assertEquals(!name.equals("twin-fleets"), at(json, "result.unique").getAsBoolean());
  }

  @Test
  void aReservesPriceRisesAtTheRateOfInterest() {
    double first = 1e7 / Math.sqrt(2e11 * 0.1 / -Math.expm1(-15));
    assertCostates(solve("hotelling"), "S", 0, 100, t -> first * Math.exp(0.05 * t));
  }

  @Test
  void aVesselIsWorthItsRemainingEarnings() {
    assertCostates(
        solve("fleet-investment"), "K", 0, 19, t -> 9e5 * -Math.expm1(-0.15 * (20 - t)) / 0.15);
  }

  @Test
  void aFishIsWorthItsPriceOnceTheStockIsRebuilt() {
    assertCostates(solve("catch-for-ever"), "x", 4, 100, t -> 800);
    assertCostates(solve("escapement"), "x", 0, 100, t -> 900);
  }

  @Test
  void theGoldenRuleIsClarks() {
    JsonElement json = solve("fin-whale");
    double open = 5000 / (7000 * 1.3e-5 * 4e5);
    double middle = open + 1 - 0.03 / 0.05;
    double stock = 1e5 * (middle + Math.sqrt(middle * middle + 8 * open * 0.03 / 0.05));
    assertEquals(1, at(json, "result.steadyStates").getAsJsonArray().size());
    assertNear(stock, 1e-8, json, "steadyStates.0.state.x");
    assertNear(0.05 * (1 - stock / 4e5) / 1.3e-5, 1e-8, json, "steadyStates.0.controls.E");
    assertNear(7000 - 5000 / (1.3e-5 * stock), 1e-8, json, "steadyStates.0.costates.x");
  }

  /** A saddle point is optimal if the path to it beats that to the other from beside it. */
  @Test
  void aShallowLakeMayStayCleanOrTurbid() throws IOException {
    vary("shallow-lake", "0.65", "0.52", "0.5*x^2", "x^2", "x = 0.2", "x = 1.5");
    JsonElement json = solve(folder, "varied", 4);
    assertEquals(2, at(json, "result.steadyStates").getAsJsonArray().size());
    for (int k = 0; k < 2; k++) {
      double x = number(json, "result.steadyStates." + k + ".state.x");
      double loading = 0.52 * x - x * x / (1 + x * x);
      assertEquals(0.55 - 2 * x / Math.pow(1 + x * x, 2), 2 * x * loading, 1e-8);
      assertTrue(k == 0 ? x > 1.2 : x < 0.35);
    }
    assertEquals(1, at(solve("shallow-lake"), "result.steadyStates").getAsJsonArray().size());
  }

  @Test
  void equalFleetsShareEqually() {
    JsonElement json = solve("twin-fleets");
    assertEquals("[\"E1\",\"E2\"]", at(json, "result.freeControls").toString());
    assertNear(number(json, "result.payoffs.North"), 1e-3, json, "payoffs.South");
  }

  /** The rent is steady, so a share exp(-0.05 t) of it comes after time t. */
  @Test
  void discountingMakesTheLatePlanArbitrary() {
    assertNear(-Math.log(1e-5) / 0.05, 0.05, solve("halibut-1000-years"), "arbitraryAfter");
    assertTrue(at(solve("gompertz"), "result.arbitraryAfter").isJsonNull());
  }

  @Test
  void aPlanInStepsIsDatedAndReplays() throws IOException {
    vary("rebuilding-in-steps");
    JsonElement best = solve(folder, "varied", 1);
    assertNear(2049, 0, best, "policy.times.24");
    Shell shell = new Shell(folder);
    shell.succeeds("control @varied.eco --starts 1 --table policy -o @plan.csv");
    JsonElement again =
        JsonParser.parseString(
            shell.succeeds("replay @varied.eco --format json --policy @plan.csv"));
    assertNear(number(best, "result.objective"), 1e-7, again, "objective");
    assertFalse(shell.messages().contains("held"), shell::messages);
  }

  @Test
  void whatCannotBePlannedIsRefusedWithTheReason() throws IOException {
    Shell shell = new Shell(folder);
    vary("escapement", "next x = 2*", "noise z ~ uniform(1.8, 2.2)\nnext x = z*");
    shell.refuses("control @varied.eco", "Use policy");
    vary("gompertz", "horizon", "every 1 from 0.5: x = 0.9*x\nhorizon");
    shell.refuses("control @varied.eco", "has events");
    vary("fin-whale", "discount 0.03", "");
    shell.refuses("control @varied.eco", "positive discount rate");
    vary("escapement", "infinite", "2.5");
    shell.refuses("control @varied.eco", "whole steps");
  }
}
