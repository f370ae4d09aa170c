package org.ecoloop.checks.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ecoloop.analysis.Request;
import org.ecoloop.checks.FitProblems;
import org.ecoloop.checks.Folders;
import org.ecoloop.checks.Headless;
import org.ecoloop.checks.JsonPaths;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Importers;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.scenario.Snapshot;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fits with known answers, each within the tolerance that the reference states. */
class FitReferenceTest {
  private static JsonElement problems;

  @BeforeAll
  static void read() throws IOException {
    String text = Files.readString(Folders.reference("fitting/fitting.json"));
    problems = JsonPaths.at(JsonParser.parseString(text), "problems");
  }

  private static double expected(String problem, int check, String path) {
    return JsonPaths.number(problems, problem + ".checks." + check + ".values" + path);
  }

  private static void assertInterval(Fitted fit, String symbol, String problem, int check) {
    for (String end : List.of(".0", ".1")) {
      fit.assertNear(
          expected(problem, check, "." + symbol + end), "intervals." + symbol + end, 5e-3);
    }
  }

  @Test
  void albacoreHasItsEstimatesErrorsProfilesAndPosterior() {
    Fitted fit =
        Fitted.of(FitProblems.SCHAEFER, FitProblems.reference("albacore"), "posterior", "5000");
    for (String symbol : List.of("r", "K", "q", "sigma", "MSY")) {
      fit.assertNear(expected("albacore", 0, "." + symbol), "estimates." + symbol, 0.03);
      fit.assertNear(expected("albacore", 1, "." + symbol), "estimates." + symbol, 1e-3);
      fit.assertNear(expected("albacore", 4, "." + symbol), "standardErrors." + symbol, 0.01);
      assertInterval(fit, symbol, "albacore", 6);
    }
    fit.assertNear(expected("albacore", 4, ".E_MSY"), "standardErrors.E_MSY", 0.01);
    fit.assertNear(expected("albacore", 1, ".B_lastDataYear"), "final.B", 1e-3);
    fit.assertNear(expected("albacore", 4, ".B_lastDataYear"), "finalErrors.B", 0.01);
    assertEquals(expected("albacore", 2, ".nll"), fit.number("negativeLogLikelihoodOfLogs"), 1e-4);
    assertEquals(expected("albacore", 2, ".correlation_r_K"), fit.number("correlations.0.1"), 1e-4);
    assertEquals(
        JsonPaths.number(problems, "albacore.notes.nllOfRawIndex"),
        fit.number("negativeLogLikelihood"),
        1e-4);
    for (String symbol : List.of("r", "K", "MSY")) {
      fit.assertNear(
          expected("albacoreDecision", 1, "." + symbol),
          "posterior.quantiles." + symbol + ".2",
          0.03);
    }
  }

  @ParameterizedTest
  @CsvSource({"discreteMidYear, next B = B + G, B + G/2", "odeStartOfYear, B' = G, B"})
  void albacoreDependsOnTheTiming(String timing, String motion, String seen) {
    String model =
        FitProblems.SCHAEFER
            .replace("next B = B + r*B*(1 - B/K) - catch", motion + "\nG = r*B*(1 - B/K) - catch")
            .replace("q*B", "q*(" + seen + ")");
    Fitted fit = Fitted.of(model, FitProblems.reference("albacore"), "intervals", "normal");
    for (String symbol : List.of("r", "K", "MSY")) {
      fit.assertNear(
          expected("albacoreTiming", 0, "." + timing + "." + symbol), "estimates." + symbol, 1e-3);
    }
  }

  @Test
  void lynxAndHareHaveTheirEstimatesAndThePublishedPosterior() {
    Fitted fit =
        Fitted.of(
            FitProblems.LYNX_AND_HARE, FitProblems.reference("lynx-hare"), "posterior", "2000");
    assertEquals(expected("lynxHare", 1, ""), fit.number("negativeLogLikelihoodOfLogs"), 1e-4);
    double[] allowed = {0.4, 0.2, 0.15, 0.2, 0.4};
    for (String symbol : fit.at("estimates").getAsJsonObject().keySet()) {
      String key = "." + symbol;
      fit.assertNear(expected("lynxHare", 0, key), "estimates" + key, 1e-3);
      fit.assertNear(expected("lynxHare", 2, key), "standardErrors" + key, 0.01);
      if (!symbol.startsWith("sigma")) {
        assertInterval(fit, symbol, "lynxHare", 3);
      }
      double sd = expected("lynxHare", 4, key + ".sd");
      assertTrue(fit.number("posterior.effectiveSize" + key) >= 2000, symbol);
      assertEquals(sd, fit.number("posterior.sd" + key), 0.1 * sd, symbol);
      assertEquals(
          expected("lynxHare", 4, key + ".mean"), fit.number("posterior.mean" + key), 0.1 * sd);
      for (int i = 0; i < allowed.length; i++) {
        assertEquals(
            expected("lynxHare", 4, key + ".quantiles." + i),
            fit.number("posterior.quantiles" + key + "." + i),
            allowed[i] * sd,
            symbol);
      }
    }
    assertEquals(8, fit.number("rank"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rat42 | y = b1/(1 + exp(b2 - b3*t))",
        "rat42 | y' = b3*y*(1 - y/b1); init y = b1/(1 + exp(b2))",
        "boxbod | y = b1*(1 - exp(-b2*t))",
        "boxbod | y' = b2*(b1 - y); init y = 0"
      })
  void growthCurvesHaveNistsCertifiedValuesFromBothStarts(String name, String equations) {
    for (String start : List.of("start1", "start2")) {
      var guesses = JsonPaths.at(problems, name + ".start." + start).getAsJsonArray();
      StringBuilder model = new StringBuilder(equations.replace("; ", "\n"));
      model.append("\nobserve y ~ normal(y, s)\nparam s = 1");
      for (int i = 0; i < guesses.size(); i++) {
        model.append(", b").append(i + 1).append(" = ").append(guesses.get(i));
      }
      Fitted fit = Fitted.of(model + "\n", FitProblems.reference("nist-" + name));
      for (int i = 0; i < guesses.size(); i++) {
        fit.assertNear(expected(name, 0, "." + i), "estimates.b" + (i + 1), 1e-5);
        fit.assertNear(expected(name, 1, "." + i), "standardErrors.b" + (i + 1), 1e-4);
      }
      fit.assertNear(expected(name, 2, ""), "sumOfSquares", 1e-7);
    }
  }

  @Test
  void anIndexOfUnknownScaleDeterminesOnlyProducts() {
    Fitted fit =
        Fitted.of(
            """
            B' = r*B*(1 - B/K)
            init B = B0
            observe y ~ normal(q*B, s)
            param r = 0.1, K = 1, B0 = 0.1, q = 100, s = 1
            qK = q*K
            qB0 = q*B0
            """,
            FitProblems.reference("nist-rat42"));
    for (String symbol : List.of("r", "qK", "qB0")) {
      fit.assertNear(
          expected("nonIdentifiableScale", 0, "." + symbol), "estimates." + symbol, 1e-5);
    }
    assertEquals("[\"K\",\"B0\",\"q\"]", fit.at("unidentified").toString());
    for (String symbol : List.of("K", "B0", "q")) {
      assertEquals("[null,null]", fit.at("intervals." + symbol).toString());
      assertTrue(fit.at("standardErrors." + symbol).isJsonNull());
    }
    fit.assertNear(expected("nonIdentifiableScale", 3, ""), "standardErrors.r", 1e-3);
    fit.assertWarns("they determine only K*q = 72.46 and B0*q = 4.926");
  }

  @Test
  void haresAloneDetermineOnlyTheProductOfPredationAndPredators() throws IOException {
    String hares =
        Files.readAllLines(Folders.reference("fitting/data/lynx-hare.csv")).stream()
            .map(line -> line.substring(0, line.lastIndexOf(',')))
            .collect(Collectors.joining("\n"));
    Fitted fit = Fitted.of(FitProblems.LYNX_AND_HARE + "beta_times_lynx0 = beta*lynx0\n", hares);
    for (String symbol : List.of("alpha", "beta_times_lynx0", "gamma", "delta", "hare0")) {
      fit.assertNear(
          expected("nonIdentifiableHiddenPredator", 0, "." + symbol), "estimates." + symbol, 2e-3);
    }
    assertEquals("[\"beta\",\"lynx0\"]", fit.at("unidentified").toString());
  }

  @Test
  void theEcosimTwinGivesBackItsVulnerabilities() {
    Fitted exact =
        Fitted.of(FitProblems.twin("exact").with("starts", "1").with("intervals", "normal"));
    Fitted noisy =
        Fitted.of(FitProblems.twin("noisy").with("starts", "2").with("intervals", "normal"));
    for (String kind : List.of("vulnerability", "q")) {
      var truth = JsonPaths.at(problems, "ecosimTwin.checks.0.values." + kind).getAsJsonObject();
      for (Map.Entry<String, JsonElement> each : truth.entrySet()) {
        String path = "estimates." + kind + "_" + each.getKey();
        exact.assertNear(each.getValue().getAsDouble(), path, 1e-3);
        noisy.assertNear(expected("ecosimTwin", 1, "." + kind + "." + each.getKey()), path, 5e-3);
      }
    }
    noisy.assertNear(expected("ecosimTwin", 2, ".sumOfSquares"), "sumOfSquares", 1e-4);
    for (String group : List.of("seals", "cod", "whiting", "mackerel")) {
      double excess = noisy.number("estimates.vulnerability_" + group) - 1;
      noisy.assertNear(
          excess * expected("ecosimTwin", 3, "." + group),
          "leastSquaresErrors.vulnerability_" + group,
          0.03);
    }
  }

  @Test
  void aTwinWithStanzasGivesBackItsVulnerability() {
    Headless.start();
    Source file = Source.of(Folders.reference("ecopath/REco/model.csv"));
    Snapshot model =
        Snapshot.of("web", Importers.read(file, ImportOptions.DEFAULT).network())
            .withSetting("Trawlers", 3);
    Request truth = Request.of(model.withSetting("vulnerability_AduRoundfish1", 5));
    StringBuilder table = new StringBuilder("t,AduRoundfish1\n");
    for (int year = 1; year <= 4; year++) {
      var values = Headless.run("simulate", truth.with("until", "" + year)).report().values();
      table.append(year + "," + ((Map<?, ?>) values.get("final")).get("AduRoundfish1") + "\n");
    }
    Request request = FitProblems.request(model, Fitted.table(table.toString()));
    Fitted.of(request.with("starts", "1").with("intervals", "normal"))
        .assertNear(5, "estimates.vulnerability_AduRoundfish1", 1e-4);
  }
}
