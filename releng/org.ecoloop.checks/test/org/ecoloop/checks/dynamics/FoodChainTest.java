package org.ecoloop.checks.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Map;
import org.ecoloop.analysis.Request;
import org.ecoloop.checks.Headless;
import org.ecoloop.checks.JsonPaths;
import org.junit.jupiter.api.Test;

/** The figures are those of an independent integration of Tonin's (2011) equations. */
class FoodChainTest {
  @Test
  void thePristineStockIsInverseToItsMetabolicRate() {
    JsonElement found = Chain.run("equilibria", Chain.request("pristine", "xT", 0.08));
    Chain.assertClose(425.30043, found, "equilibria.0.state.B", 1e-7);
    Chain.assertClose(638.547387 / 4, found, "equilibria.0.state.T", 1e-7);
    assertTrue(JsonPaths.at(found, "equilibria.0.stable").getAsBoolean());
  }

  @Test
  void risingEffortBringsCyclesCalmAndExtinction() {
    JsonElement diagram =
        Chain.run("bifurcation", Chain.request("managed").with("vary", "E=0:8:5"));
    List<String> types = List.of("hopf", "fold", "hopf", "transcritical", "fold");
    double[] efforts = {1.67724049, 6.04435585, 6.06525291, 6.31808437, 7.37088087};
    for (int k = 0; k < efforts.length; k++) {
      assertEquals(
          types.get(k), JsonPaths.at(diagram, "bifurcations." + k + ".type").getAsString());
      Chain.assertClose(efforts[k], diagram, "bifurcations." + k + ".at", 1e-7);
    }
    Chain.assertClose(30.300516, diagram, "bifurcations.0.period", 1e-6);
  }

  @Test
  void theLinearPriceHasTwoAttractors() {
    Chain.assertClose(
        671.928329, Chain.simulate(Chain.request("linear-price", "T", 300)), "mean.T", 1e-5);
    Chain.assertClose(
        0.998492359, Chain.simulate(Chain.request("linear-price", "E", 10)), "mean.T", 1e-5);
  }

  @Test
  void theYieldPeaksOnACycleAndOpenAccessStopsWhereFishingPaysNothing() {
    JsonElement tax = Chain.run("tax", Chain.request("open-access"));
    Chain.assertClose(15.5379191, tax, "msy.yield", 1e-3);
    Chain.assertClose(2.64, tax, "msy.effort", 1e-2);
    Chain.assertClose(6.11074061, tax, "openAccess.effort", 1e-7);
    Chain.assertClose(50, tax, "openAccess.stock", 1e-6);
  }

  @Test
  void eachScenarioRunsAndIsDrawnWithTheSignsOfItsEquations() {
    for (String scenario : Chain.request("managed").model().availableScenarios()) {
      assertTrue(JsonPaths.number(Chain.simulate(Chain.request(scenario)), "mean.T") > 0, scenario);
      JsonElement fullest =
          JsonPaths.at(Chain.run("equilibria", Chain.request(scenario)), "equilibria")
              .getAsJsonArray()
              .get(0);
      assertEquals("[]", JsonPaths.at(fullest, "contradictions").toString(), scenario);
    }
  }

  /** Against the claim of Ortiz and Levins (2017) that open access is always unstable. */
  @Test
  void theKelpEquationsCanRestUnderOpenAccessAndUnderGrowingDemand() {
    Request open =
        Chain.with(
            Headless.example("kelp-1", "open-access"),
            "r",
            0.5,
            "a",
            1.5,
            "b",
            1,
            "qx",
            3,
            "wL",
            4,
            "phi",
            1);
    Request area =
        Chain.with(
            Headless.example("kelp-2", "meabr"),
            "r",
            5,
            "a",
            1,
            "b",
            4,
            "qx",
            1,
            "wL",
            2,
            "phi",
            2,
            "c",
            3,
            "d",
            3,
            "alpha",
            2,
            "e",
            1);
    Map.of(open, -0.5, area, -1.712166841)
        .forEach(
            (request, realPart) -> {
              JsonElement first = JsonPaths.at(Chain.run("equilibria", request), "equilibria.0");
              Chain.assertClose(1, first, "state.X", 1e-10);
              Chain.assertClose(1, first, "state.F", 1e-10);
              Chain.assertClose(realPart, first, "largestRealPart", 1e-8);
              assertFalse(JsonPaths.at(first, "contradictions").getAsJsonArray().isEmpty());
            });
  }
}
