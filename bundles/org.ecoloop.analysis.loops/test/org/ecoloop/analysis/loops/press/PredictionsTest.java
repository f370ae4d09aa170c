package org.ecoloop.analysis.loops.press;

import static org.ecoloop.analysis.loops.Reports.blocks;
import static org.ecoloop.analysis.loops.Reports.column;
import static org.ecoloop.analysis.loops.Reports.given;
import static org.ecoloop.analysis.loops.Reports.request;
import static org.ecoloop.analysis.loops.Reports.run;
import static org.ecoloop.analysis.loops.Reports.table;
import static org.ecoloop.analysis.loops.Reports.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.loops.Patterns;
import org.ecoloop.analysis.loops.StableDraws;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.analysis.report.Action;
import org.ecoloop.analysis.report.Chart;
import org.ecoloop.analysis.report.Matrix;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Tone;
import org.junit.jupiter.api.Test;

class PredictionsTest {
  private static Report press(Request request) {
    return run(new PressAnalysis(), request);
  }

  private static Object cell(Report report, String key, int row, int column) {
    return ((List<?>) ((List<?>) report.values().get(key)).get(row)).get(column);
  }

  @Property(tries = 250, seed = "1")
  void everyCertainPredictionHoldsInEveryStableDraw(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(2, 8);
    int[][] pattern = new int[n][n];
    for (int i = 0; i < n; i++) {
      pattern[i][i] = random.nextInt(5) == 0 ? 0 : -1;
    }
    for (int link = random.nextInt(n, 3 * n); link > 0; link--) {
      int sign = random.nextInt(15) == 0 ? SignMatrix.UNKNOWN : 2 * random.nextInt(2) - 1;
      pattern[random.nextInt(n)][random.nextInt(n)] = sign;
    }
    SignMatrix signs = SignMatrix.of(pattern);
    List<double[][]> draws =
        StableDraws.responses(signs, 150, seed, each -> Math.exp(each.nextDouble(-2, 2)));
    Assume.that(!draws.isEmpty());
    Report report = press(request(signs).with("press", "A=2,B=-1").with("effort", "0.01"));
    List<?> joint = List.copyOf(((Map<?, ?>) report.values().get("response")).values());
    for (double[][] draw : draws) {
      for (int i = 0; i < n; i++) {
        double rounding =
            1e-12 * Arrays.stream(draw).flatMapToDouble(Arrays::stream).map(Math::abs).sum();
        for (int j = 0; j < n; j++) {
          assertHolds(cell(report, "predictions", i, j), draw[i][j], rounding);
        }
        assertHolds(
            ((Map<?, ?>) joint.get(i)).get("prediction"), 2 * draw[i][0] - draw[i][1], rounding);
      }
    }
  }

  private static void assertHolds(Object prediction, double response, double rounding) {
    if (List.of("+", "-", "0").contains(prediction)) {
      assertEquals(prediction, Math.abs(response) <= rounding ? "0" : response > 0 ? "+" : "-");
    }
  }

  @Test
  void theDeterminantOfAnotherComponentCastsNoDoubt() {
    // A drives B. C and D compete apart, with a determinant of 0 at unit strengths.
    Report report = press(request("-000", "+-00", "00--", "00--"));
    assertEquals(
        "[[+, 0, 0, 0], [+, +, 0, 0], [0, 0, +, -], [0, 0, -, +]]", text(report, "predictions"));
    assertEquals("0", cell(report, "adjoint", 1, 0).toString());
    assertEquals(0.0, cell(report, "weighted", 1, 0));
    assertEquals(1.0, cell(report, "signProbability", 1, 0));
  }

  @Test
  void stableMutualistsAllGainFromABoostToAny() {
    assertEquals(
        "[[+, +, +], [+, +, +], [+, +, +]]",
        text(press(request("-++", "+-+", "++-")), "predictions"));
  }

  @Test
  void aBoostToAnUndampedSpecialistLowersItsPreyWhateverTheRestDoes() {
    // At rest a_AB dB + 1 = 0, though the competitors C and D put terms of both signs in the cell.
    Report report = press(request("0+00", "---0", "0+--", "00--"));
    assertEquals(0.0, cell(report, "weighted", 1, 0));
    assertEquals("-", cell(report, "predictions", 1, 0));
  }

  @Test
  void aSmallModelHasTheFittedProbability() {
    Report report = press(request("---", "+--", "++-"));
    assertEquals("0", text(report, "draws"));
    assertEquals(0.5, cell(report, "signProbability", 1, 0));
  }

  @Test
  void aLargeWebHasTheSampledProbability() {
    SignMatrix web = Patterns.web(1, 14, 24, 1);
    Report report = press(request(web));
    List<double[][]> draws = StableDraws.responses(web, 2500, 1, SplittableRandom::nextDouble);
    int overrated = 0;
    for (int cell = 0; cell < 14 * 14; cell++) {
      int i = cell / 14;
      int j = cell % 14;
      double rises = draws.stream().filter(draw -> draw[i][j] > 0).count() / (double) draws.size();
      double shown = (double) cell(report, "signProbability", i, j);
      boolean up = ((Number) cell(report, "direction", i, j)).intValue() > 0;
      assertEquals(up ? rises : 1 - rises, shown, 4 * Math.sqrt(0.25 / draws.size() + 0.25 / 2000));
      assertEquals(shown < 0.8, "?".equals(cell(report, "predictions", i, j)));
      assertTrue((double) cell(report, "signProbabilityBound", i, j) <= shown);
      overrated += (double) cell(report, "fittedProbability", i, j) > 0.99 && shown < 0.8 ? 1 : 0;
    }
    assertTrue(overrated > 0);
  }

  @Test
  void aModelThatIsNeverStableListsNoResponses() {
    Report report = press(request("0-", "+0").with("press", "A"));
    assertEquals("[[?, ?], [?, ?]]", text(report, "predictions"));
    assertEquals("[[0, -1], [1, 0]]", text(report, "adjoint"));
    assertEquals(List.of(), blocks(report, Table.class));
    assertEquals(List.of(), blocks(report, Chart.class));
    assertTrue(report.focus().isEmpty());
    assertTrue(report.actions().get(0) instanceof Action.AssumeSelfLimitation);
    assertEquals(List.of(), press(request("+")).actions());
    assertFalse(
        blocks(report, Matrix.class).stream().anyMatch(each -> each.id().equals("predictions")));
  }

  @Test
  void theSurestAndLargestLead() {
    // D answers 1, B 1/2 and C 4; A gains 3 x 1/2 through B and loses 4 through C.
    Request model =
        given(
            new double[] {-1, 3, -1, 0},
            new double[] {0, -2, 0, 1},
            new double[] {0, 0, -1, 4},
            new double[] {0, 0, 0, -1});
    Report report = press(model.with("press", "D"));
    Table responses = table(report, "response");
    assertEquals(List.of("C", "D", "B", "A"), column(responses, "Variable"));
    assertEquals(List.of("4", "1", "0.5", "-2.5"), column(responses, "Size"));
    assertEquals(
        "Once the system settles, a lasting boost to D raises C, D and B; lowers A at the given strengths.",
        report.verdict().text());
    assertEquals(
        List.of("C", "D", "B", "A"),
        ((Plot) report.sections().get(0).blocks().get(0))
            .bars().stream().map(Plot.Bar::name).toList());
  }

  @Test
  void strengthsThatAreGivenAndUnstableHaveNoOutcome() {
    Report report = press(given(new double[] {-0.2, -0.5}, new double[] {-0.5, -0.2}));
    assertEquals(Tone.BAD, report.verdict().tone());
    assertEquals(List.of(), blocks(report, Chart.class));
  }
}
