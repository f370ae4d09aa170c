package org.ecoloop.checks.foodweb;

import static org.ecoloop.checks.JsonPaths.at;
import static org.ecoloop.checks.JsonPaths.number;
import static org.ecoloop.checks.foodweb.Webs.numbers;
import static org.ecoloop.checks.foodweb.Webs.texts;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.foodweb.kernel.RunLength;
import org.ecoloop.analysis.foodweb.kernel.Survival;
import org.ecoloop.analysis.foodweb.niche.NicheWeb;
import org.ecoloop.analysis.foodweb.niche.Recipe;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.analysis.report.Verdict;
import org.ecoloop.checks.Headless;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.edit.SymbolEdits;
import org.ecoloop.model.edit.WebEdits;
import org.junit.jupiter.api.Test;

class WebAnalysesTest {
  private static final double METABOLISM = 0.314 * Math.pow(10, -0.24);

  /** Without its grazer a plant is logistic, with r = 0.9 and K = 540. */
  private static Request lonePlant() {
    Request request = Webs.of(Webs.chain("Kelp", "Urchins"));
    return request.withModel(request.model().withSetting("Urchins", 0)).with("species", "Kelp");
  }

  @Test
  void aLonePlantMeetsTheSingleSpeciesAdvice() {
    JsonElement stock = at(Webs.run("harvest", lonePlant()), "stocks.Kelp");
    assertEquals(0.45, number(stock, "bestYieldRate"), 1e-12);
    assertEquals(0.9 * 540 / 4, number(stock, "bestYield"), 1e-5);
    assertEquals(0.9 * 540 / 4, number(stock, "logisticYield"), 1e-5);
    double optimum = 0.45 * (1 - 1 / (50 * 0.01 * 540));
    assertEquals(optimum, number(stock, "logisticProfitRate"), 2e-4);
    assertEquals(50 * 540 / 0.9 * optimum * optimum, number(stock, "logisticProfit"), 1e-2);
    assertFalse(at(stock, "hydra").getAsBoolean());
    JsonElement run = at(Webs.run("harvest", lonePlant().with("rate", "0.3")), "runs.1");
    assertEquals(50 * 0.3 * 360 - 0.3 / 0.01, number(run, "profit.Kelp"), 1e-3);
  }

  @Test
  void openAccessDissipatesTheRentAtGordonsStock() {
    JsonElement stock =
        at(Webs.run("open-access", lonePlant().with("price", "0.5")), "stocks.Kelp");
    assertEquals(1 / (0.5 * 0.01), number(stock, "biomass"), 1e-4);
    assertEquals(0.9 * (1 - 200 / 540.0), number(stock, "rate"), 1e-6);
    assertEquals(0, number(stock, "profit"), 1e-4);
  }

  @Test
  void aRemovalStarvesAllAboveItAndFreesThePlant() {
    JsonObject found = Webs.run("remove", Webs.of(Webs.chain("Kelp", "Urchins", "Otters")));
    assertEquals(List.of("Urchins", "Otters"), texts(found, "removals.0.secondaryExtinctions"));
    assertEquals(List.of("Otters"), texts(found, "removals.1.secondaryExtinctions"));
    assertEquals(List.of(), texts(found, "removals.2.secondaryExtinctions"));
    assertEquals(540, number(found, "removals.1.mean.Kelp"), 1e-4);
    // Urchins break even where y F = 1.
    assertEquals(80 * Math.pow(9, -1 / 1.2), number(found, "removals.2.mean.Kelp"), 1e-4);
  }

  @Test
  void aSweepReachesADerivedParameter() {
    Request request =
        Webs.of(Webs.chain("Kelp", "Urchins"))
            .with("vary", "f_Urchins=0:0.1:3")
            .with("value", "mean.Kelp");
    JsonObject found = Webs.run("sweep", request);
    for (int k = 0; k < 3; k++) {
      double response = (1 + 0.05 * k / METABOLISM) / 10;
      assertEquals(
          80 * Math.pow(response / (1 - response), 1 / 1.2),
          numbers(found, "points." + k + ".values")[0],
          1e-4);
    }
  }

  @Test
  void aSoleFleetFindsTheEconomicOptimumEvenAfterItsStockIsRenamed() {
    Network network = Webs.chain("Kelp", "Urchins");
    WebEdits.setTrait(network.getVariables().get(1), Literals.SPECIES_TRAITS__REMOVED, true);
    WebEdits.addFleet(network.getVariables().get(0), 0, 0.9);
    SymbolEdits.rename(network.getVariables().get(0), "B");
    JsonObject found = Webs.run("game", Webs.of(network));
    assertEquals(0.45 * (1 - 1 / (50 * 0.01 * 540)), number(found, "nash.controls.f_B"), 1e-6);
  }

  @Test
  void aSpeciesThatDiesAnywayIsNoAnswerAndAPlainDrawingIsRefused() {
    Verdict verdict =
        Headless.run("harvest", Webs.example().with("species", "S5")).report().verdict();
    assertEquals(Tone.NO_ANSWER, verdict.tone());
    assertTrue(verdict.text().contains("loses S5"), verdict.text());
    Network drawing = Webs.chain("Kelp", "Urchins");
    drawing.setAllometricWeb(null);
    assertThrows(InputException.class, () -> Headless.run("remove", Webs.of(drawing)));
    JsonObject structure = Webs.run("structure", Webs.of(drawing));
    assertEquals(0.25, number(structure, "whole.C"));
    assertTrue(at(structure, "survivors").isJsonNull());
  }

  @Test
  void theStructureOfAnEcopathModelIsThatOfItsDiets() {
    Request request = Headless.example("california-current");
    long items =
        request.model().network().getEcopath().getGroups().stream()
            .flatMap(group -> group.getDiet().stream())
            .filter(item -> item.getShare() > 0)
            .count();
    assertEquals(items, number(Webs.run("structure", request), "whole.L"));
  }

  @Property(tries = 8, seed = "11")
  void theExperimentsKernelAgreesWithTheDerivedEquations(@ForAll long seed) {
    Request options =
        Webs.of(new NetworkBuilder().network())
            .with("species", "14")
            .with("trait", "interference=0.01", "hill-exponent=1.5");
    NicheWeb web = new Recipe(options).draw(seed, new NullProgressMonitor());
    double[] harvest = new double[14];
    harvest[13] = 0.02;
    Survival survival =
        web.dynamics()
            .simulate(
                web.initialBiomass(),
                harvest,
                new RunLength(200, 40),
                1e-9,
                new NullProgressMonitor());
    Request request = Webs.of(web.network()).with("until", "200").with("points", "0");
    JsonObject general =
        Webs.run("simulate", request.withModel(request.model().withSetting("f_S13", 0.02)));
    assertArrayEquals(numbers(general, "mean"), survival.mean(), 1e-5);
    assertArrayEquals(numbers(general, "final"), survival.end(), 1e-5);
  }
}
