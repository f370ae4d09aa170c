package org.ecoloop.checks.foodweb;

import static org.ecoloop.checks.JsonPaths.at;
import static org.ecoloop.checks.JsonPaths.number;
import static org.ecoloop.checks.foodweb.Webs.assertClose;
import static org.ecoloop.checks.foodweb.Webs.numbers;
import static org.ecoloop.checks.foodweb.Webs.texts;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.foodweb.harvest.Targets;
import org.ecoloop.analysis.foodweb.kernel.IntervalWeb;
import org.ecoloop.analysis.foodweb.kernel.RunLength;
import org.ecoloop.analysis.foodweb.kernel.Survival;
import org.ecoloop.analysis.foodweb.niche.SettledWeb;
import org.ecoloop.analysis.foodweb.traits.Web;
import org.ecoloop.checks.Folders;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Network;
import org.ecoloop.model.scenario.Snapshot;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class WebReferenceTest {
  private static final double TOLERANCE = 1e-5;
  private static JsonObject web30;
  private static JsonObject tonin;

  @BeforeAll
  static void read() throws IOException {
    web30 =
        JsonParser.parseString(Files.readString(Folders.reference("web30.json"))).getAsJsonObject();
    tonin =
        JsonParser.parseString(Files.readString(Folders.reference("tonin.json"))).getAsJsonObject();
  }

  @Test
  void levelsMassesAndRatesFollowFromTheLinks() {
    Web web = Web.of(Webs.example().model().network());
    for (int i = 0; i < 30; i++) {
      assertArrayEquals(integers(web30, "prey." + i), web.diets().prey(i));
    }
    assertClose(
        numbers(web30, "provenance.TL"), traits(web, Literals.SPECIES_TRAITS__TROPHIC_LEVEL), 1e-9);
    assertClose(
        numbers(web30, "provenance.M"), traits(web, Literals.SPECIES_TRAITS__BODY_MASS), 1e-8);
    assertClose(numbers(web30, "x"), traits(web, Literals.SPECIES_TRAITS__METABOLIC_RATE), 1e-8);
    Dynamics dynamics = Dynamics.of(Webs.example().model());
    double[] rates = new double[30];
    dynamics.rates().evaluator().values(0, dynamics.initialState(), rates);
    assertClose(numbers(web30, "expected.derivativeAtStart"), rates, 1e-7);
  }

  @Test
  void trajectoriesAndTheEquilibriumMatch() {
    Request plain = Webs.example().with("points", "0");
    JsonObject early = Webs.run("simulate", plain.with("until", "10"));
    assertClose(numbers(web30, "expected.biomassAt10"), numbers(early, "final"), TOLERANCE);
    JsonObject late = Webs.run("simulate", plain);
    assertClose(numbers(web30, "expected.end"), numbers(late, "final"), TOLERANCE);
    assertClose(numbers(web30, "expected.mean"), numbers(late, "mean"), TOLERANCE);
    JsonElement found = at(Webs.run("equilibria", Webs.example()), "equilibria.0");
    assertTrue(at(found, "stable").getAsBoolean());
    assertClose(numbers(web30, "expected.equilibrium"), numbers(found, "state"), 1e-7);
  }

  @Test
  void extinctionsAndAllPropertiesMatch() {
    JsonObject found = Webs.run("structure", Webs.example());
    assertEquals(symbols(web30, "expected.extinct"), texts(found, "extinct"));
    Map.of("properties", "whole", "propertiesOfSurvivors", "survivors")
        .forEach(
            (theirs, ours) -> {
              Set<String> keys = web30.getAsJsonObject(theirs).keySet();
              assertEquals(21, keys.size());
              for (String key : keys) {
                assertEquals(
                    number(web30, theirs + "." + key), number(found, ours + "." + key), 1e-8, key);
              }
            });
  }

  @Test
  void allHarvestRunsMatch() {
    JsonArray runs = at(web30, "expected.harvest").getAsJsonArray();
    assertEquals(12, runs.size());
    for (JsonElement run : runs) {
      Request request =
          Webs.example()
              .with("species", symbols(run, "species"))
              .with("rate", at(run, "rate").getAsString());
      JsonElement found = at(Webs.run("harvest", request), "runs.1");
      assertClose(numbers(run, "mean"), numbers(found, "mean"), TOLERANCE);
      assertEquals(number(run, "survivors"), number(found, "survivors"));
    }
  }

  @Test
  void theExperimentsKernelMatchesToo() {
    Web web = Web.of(Webs.example().model().network());
    IntervalWeb kernel =
        new IntervalWeb(web.defaults(), web.diets(), numbers(web30, "r"), numbers(web30, "x"));
    Survival settled = simulate(kernel, numbers(web30, "initialBiomass"), new double[30]);
    assertClose(numbers(web30, "expected.end"), settled.end(), TOLERANCE);
    assertClose(numbers(web30, "expected.mean"), settled.mean(), TOLERANCE);
    assertArrayEquals(
        integers(web30, "expected.harvestTargets"),
        Targets.choose(3, web.diets(), settled, web::level, i -> number(web30, "x." + i)));
    for (JsonElement run : at(web30, "expected.harvest").getAsJsonArray()) {
      double[] rates = new double[30];
      IntStream.of(integers(run, "species")).forEach(i -> rates[i] = number(run, "rate"));
      assertClose(numbers(run, "mean"), simulate(kernel, settled.end(), rates).mean(), TOLERANCE);
    }
  }

  @Test
  void theChainShowsItsHydraEffectAndDefiesTheAdvice() {
    JsonElement expected = at(tonin, "managed.0");
    Request request = chain().with("rates", "120").with("max-rate", "0.07");
    JsonElement stock = at(Webs.run("harvest", request), "stocks.T");
    assertEquals(number(expected, "pristine.2"), number(stock, "unharvestedBiomass"), 1e-4);
    assertEquals(number(expected, "logistic.msyRate"), number(stock, "logisticRate"), 1e-12);
    assertEquals(number(expected, "logistic.msy"), number(stock, "logisticYield"), 1e-5);
    assertTrue(at(stock, "hydra").getAsBoolean());
    // On a cycle the mean over 400 days depends on the phase by up to 4%.
    assertEquals(1, number(stock, "bestYield") / number(expected, "maxYield.value"), 0.04);
    assertEquals(1, number(stock, "bestProfit") / number(expected, "maxProfit.50.value"), 0.04);
    List<String> rates = List.of("0.005", "0.09");
    JsonObject two = Webs.run("harvest", chain().with("rate", rates));
    assertClose(
        numbers(expected, "sweep.1.meanFromPristine"), numbers(two, "runs.1.mean"), TOLERANCE);
    assertEquals(0.09, number(two, "stocks.T.collapseRate"));
  }

  @Test
  void underALinearPriceTheChainFindsThePublishedCycle() {
    JsonElement expected = at(tonin, "linearPrice.0.runs.0.longRunMean");
    Request request =
        chain()
            .with("price-model", "linear")
            .with("price", "100")
            .with("price-sensitivity", "0.1")
            .with("until", "20000")
            .with("mean-over", "15000");
    JsonElement stock = at(Webs.run("open-access", request), "stocks.T");
    assertEquals(1, number(stock, "biomass") / number(expected, "2"), 0.005);
    assertEquals(1, number(stock, "rate") / (0.01 * number(expected, "3")), 0.005);
  }

  /** Tonin's three species, through traits alone. */
  private static Request chain() {
    Network network = Webs.chain("B", "I", "T");
    network.getAllometricWeb().setExtinctionThreshold(1e-9);
    Snapshot model = Webs.of(network).model();
    Map<String, Double> settings =
        Map.of("K", 450.0, "r_B", 1.1, "x_I", 0.15, "x_T", 0.02, "I", 25.0, "T", 50.0);
    for (Map.Entry<String, Double> setting : settings.entrySet()) {
      model = model.withSetting(setting.getKey(), setting.getValue());
    }
    return Request.of(model);
  }

  private static Survival simulate(IntervalWeb kernel, double[] start, double[] rates) {
    return kernel.simulate(
        start, rates, new RunLength(2000, 400), SettledWeb.TOLERANCE, new NullProgressMonitor());
  }

  private static double[] traits(Web web, EAttribute trait) {
    return IntStream.range(0, web.size()).mapToDouble(i -> web.trait(i, trait)).toArray();
  }

  private static int[] integers(JsonElement root, String path) {
    return DoubleStream.of(numbers(root, path)).mapToInt(each -> (int) each).toArray();
  }

  private static List<String> symbols(JsonElement root, String path) {
    return IntStream.of(integers(root, path)).mapToObj(i -> "S" + i).toList();
  }
}
