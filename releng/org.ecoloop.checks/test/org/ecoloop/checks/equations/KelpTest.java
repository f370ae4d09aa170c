package org.ecoloop.checks.equations;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ecoloop.analysis.Request;
import org.ecoloop.checks.Folders;
import org.ecoloop.checks.Headless;
import org.ecoloop.formats.Exported;
import org.ecoloop.formats.Exporters;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Importers;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.Scenario;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.model.validation.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures are those of Ortiz and Levins' models under the examples' parameters. */
class KelpTest {
  private static Map<String, Object> hessian(Request request) {
    return Headless.run("hessian", request).report().values();
  }

  @ParameterizedTest
  @CsvSource({
    "1, meabr, maximum, -8 31",
    "1, open-access, minimum, 8 31",
    "2, meabr, saddle, -6 23 92",
    "2, open-access, minimum, 10 39 156",
    "2, sustainable, maximum, -6 23 -92",
    "3, meabr, saddle, -6 24 -86 -344",
    "3, open-access, minimum, 10 80 302 1208",
    "3, sustainable, maximum, -6 24 -86 344",
    "4, meabr, saddle, -4 16 -64 208 832",
    "4, open-access, minimum, 12 96 768 2816 11264",
    "4, sustainable, maximum, -4 16 -64 208 -832"
  })
  void eachCaseHasItsMinorsAndClassAndNoFeasibleExtremum(
      int model, String scenario, String shape, String minors) {
    Map<String, Object> result = hessian(Headless.example("kelp-" + model, scenario));
    assertEquals(Stream.of(minors.split(" ")).map(Double::valueOf).toList(), result.get("minors"));
    assertEquals(shape, result.get("class"));
    assertEquals(false, result.get("feasible"));
  }

  @Test
  void oneTableSetsLoopStabilityBesideTheClass() {
    Map<String, Object> result = hessian(Headless.example("kelp-2"));
    assertEquals(
        List.of(
            "[] depends maximum",
            "[meabr] depends saddle",
            "[open-access] unstable minimum",
            "[sustainable] depends maximum"),
        ((List<?>) result.get("scenarios"))
            .stream()
                .map(each -> (Map<?, ?>) each)
                .map(
                    row ->
                        row.get("applied") + " " + row.get("signVerdict") + " " + row.get("class"))
                .toList());
    Map<String, Object> managed = hessian(Headless.example("kelp-2", "meabr"));
    assertEquals(
        "always, since the diagonal holds -2*phi and 2*e",
        ((Map<?, ?>) ((Map<?, ?>) managed.get("symbolic")).get("conditions")).get("saddle"));
  }

  @Test
  void anyExpressionCanBeClassified() {
    Request request = Headless.example("kelp-1").with("function", "X^3 - 3*X + F^2");
    assertEquals(List.of(6.0, 12.0), hessian(request).get("minors"));
    assertEquals(List.of(12.0, 24.0), hessian(request.with("at", "initial")).get("minors"));
    assertEquals(
        "kelp-1: in the function (--function), at character 1: There is no variable, parameter or formula Kelp. Did you mean X?",
        assertThrows(InputException.class, () -> hessian(request.with("function", "Kelp")))
            .getMessage());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void theExamplesAreValidAndSavedAsEcoloopSavesThem(int model) throws IOException {
    Headless.start();
    Path file = Folders.example("kelp-" + model);
    Network network = ModelFiles.load(file);
    assertArrayEquals(Files.readAllBytes(file), ModelFiles.toBytes(network));
    for (Scenario scenario : network.getScenarios()) {
      network.setShownScenario(scenario);
      assertEquals(List.of(), Validation.check(network));
    }
    network.setShownScenario(null);
    network.getVariables().get(0).setRate("r*");
    assertEquals(1, Validation.check(network).size());
    assertEquals(List.of(), Validation.checkWithoutEquations(network));
  }

  @Test
  void anOdeFileKeepsTheHessianThoughTwoSymbolsDifferInCaseAlone() {
    Request request = Headless.example("kelp-4", "open-access");
    Exported file =
        Exporters.write(
            request.model().network(), Exporters.forFile(Path.of("kelp.ode")).orElseThrow());
    Network read =
        Importers.readText(
                "kelp.ode",
                new String(file.content(), StandardCharsets.UTF_8),
                ImportOptions.DEFAULT)
            .network();
    assertEquals(
        List.of(12.0, 96.0, 768.0, 2816.0, 11264.0),
        hessian(Request.of(Snapshot.of("read", read))).get("minors"));
  }
}
