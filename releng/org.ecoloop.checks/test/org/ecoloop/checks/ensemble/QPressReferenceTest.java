package org.ecoloop.checks.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ecoloop.analysis.Request;
import org.ecoloop.checks.Headless;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class QPressReferenceTest {
  private static final double STANDARD_ERRORS = 4.5;

  @TestFactory
  Stream<DynamicTest> everyRecordedRunIsMatchedWithinItsStandardErrors() throws IOException {
    List<RecordedRun> runs = RecordedRun.all();
    assertFalse(runs.isEmpty());
    return runs.stream().map(run -> DynamicTest.dynamicTest(run.toString(), () -> match(run)));
  }

  @TestFactory
  Stream<DynamicTest> noRecordedDrawContradictsACertainPrediction() throws IOException {
    return RecordedRun.all().stream()
        .filter(run -> !run.isValidated())
        .map(run -> DynamicTest.dynamicTest(run.toString(), () -> holdPredictions(run)));
  }

  @Test
  void warmerWaterSurelyRaisesTheBenthosOfGeorgesBank() throws IOException {
    RecordedRun run =
        RecordedRun.all().stream()
            .filter(each -> each.file().equals("georges-bank.json"))
            .findFirst()
            .orElseThrow();
    List<?> predictions = predictions(run);
    int pressed = run.variables().indexOf("SurfaceTemperature");
    for (String variable : List.of("Benthos", "SurfaceTemperature")) {
      assertEquals(
          "+", ((List<?>) predictions.get(run.variables().indexOf(variable))).get(pressed));
    }
  }

  private static List<?> predictions(RecordedRun run) {
    Request request = run.request().with("effort", "0.05");
    return (List<?>) Headless.run("press", request).report().values().get("predictions");
  }

  private static void holdPredictions(RecordedRun run) {
    List<?> predictions = predictions(run);
    for (int i = 0; i < predictions.size(); i++) {
      for (int j = 0; j < predictions.size(); j++) {
        Object prediction = ((List<?>) predictions.get(i)).get(j);
        if (List.of("+", "0").contains(prediction)) {
          assertEquals(0, run.probability("probabilityNegative", i, j), i + " " + j);
        }
        if (List.of("-", "0").contains(prediction)) {
          assertEquals(0, run.probability("probabilityPositive", i, j), i + " " + j);
        }
      }
    }
  }

  private static void match(RecordedRun run) {
    long theirs = run.count("accepted");
    long ours = 2 * theirs;
    Request request = run.request().with("samples", Long.toString(ours));
    if (run.isValidated()) {
      request = request.with("experiment", run.validation("press"));
      request = request.with("observe", run.validation("observed"));
    }
    Map<String, Object> result = Headless.run("ensemble", request).report().values();
    assertEquals(ours, number(result.get("accepted")));
    double total = run.count("total");
    double drawn = number(result.get("drawn"));
    for (String key : List.of("stable", "accepted")) {
      assertAlike(run.count(key) / total, total, number(result.get(key)) / drawn, drawn, key);
    }
    assertEquals(run.variables(), result.get("variables"));
    int size = run.variables().size();
    for (String key : List.of("probabilityPositive", "probabilityNegative")) {
      for (int i = 0; i < size; i++) {
        List<?> row = (List<?>) ((List<?>) result.get(key)).get(i);
        for (int j = 0; j < size; j++) {
          String cell = key + " " + i + " " + j;
          assertAlike(run.probability(key, i, j), theirs, number(row.get(j)), ours, cell);
        }
      }
    }
  }

  /** The two-sample test of proportions. */
  private static void assertAlike(double p, double n, double q, double m, String what) {
    double pooled = (p * n + q * m) / (n + m);
    double error = Math.sqrt(pooled * (1 - pooled) * (1 / n + 1 / m));
    assertEquals(p, q, STANDARD_ERRORS * error, what);
  }

  private static double number(Object value) {
    return ((Number) value).doubleValue();
  }
}
