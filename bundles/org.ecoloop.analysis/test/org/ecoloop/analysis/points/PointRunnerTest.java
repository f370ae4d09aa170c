package org.ecoloop.analysis.points;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.model.InputException;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.scenario.Snapshot;
import org.junit.jupiter.api.Test;

class PointRunnerTest {
  private static final Analysis ROOT =
      (request, monitor) -> {
        double value = request.model().settings().get("p");
        if (value < 0) {
          throw new InputException("It is negative.");
        }
        Report.Builder report = Report.builder().verdict(Tone.NEUTRAL, "Done.");
        if (value > 5) {
          report.warn("It is large.");
        }
        return report.warn("Prices are assumed.").value("root", Math.sqrt(value)).build();
      };

  private static List<PointResult> run(int... indices) {
    NetworkBuilder builder = new NetworkBuilder();
    builder.variable("x");
    builder.parameter("p", 1);
    Request request = Request.of(Snapshot.of("test", builder.network())).withThreads(2);
    double[] design = {4, -1, 9, 16};
    return new PointRunner(ROOT, request, List.of("root"))
        .run(indices, index -> Map.of("p", design[index]), null);
  }

  @Test
  void gapsAndWarningsAreCountedAndKept() {
    List<PointResult> points = run(0, 1, 2, 3);
    assertEquals(
        List.of(2.0, Double.NaN, 3.0, 4.0),
        points.stream().map(point -> point.value("root")).toList());
    assertEquals(
        List.of(
            "1 point leaves a gap, the first at p = -1: It is negative.",
            "Prices are assumed.",
            "At 2 points: It is large."),
        PointRunner.warnings(points));
  }

  @Test
  void aShardHasThePointsOfTheWholeAndIsReadBack() {
    List<PointResult> whole = run(0, 1, 2, 3);
    assertEquals(
        List.of(whole.get(1), whole.get(3)),
        run(1, 3).stream().map(point -> PointResult.read(point.json())).toList());
  }

  @Test
  void pathsBecomeWords() {
    Map<String, String> labels = Map.of("T", "Top predator", "Y", "Y", "E1", "E1");
    Map.of(
            "mean.T", "Mean of Top predator",
            "formulas.max.Y", "Maximum of Y",
            "nash.controls.E1", "Nash: E1",
            "equilibria.0.state.T", "Equilibria no. 1: Top predator",
            "stableCount", "Stable count")
        .forEach((path, words) -> assertEquals(words, ValueNames.of(path, labels)));
  }
}
