package org.ecoloop.analysis.loops.press;

import static org.ecoloop.analysis.loops.Reports.column;
import static org.ecoloop.analysis.loops.Reports.matrix;
import static org.ecoloop.analysis.loops.Reports.request;
import static org.ecoloop.analysis.loops.Reports.run;
import static org.ecoloop.analysis.loops.Reports.table;
import static org.ecoloop.analysis.loops.Reports.text;
import static org.ecoloop.analysis.loops.Reports.warns;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.loops.Patterns;
import org.ecoloop.analysis.report.Action;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.model.InputException;
import org.junit.jupiter.api.Test;

class PressAnalysisTest {
  /** A plant, a herbivore and a predator, with both ends self-damped. */
  private static final Request CHAIN = request("--0", "+0-", "0+-");

  private final Analysis press = new PressAnalysis();

  @Test
  void foodChainHasATrophicCascade() {
    Report report = run(press, CHAIN);
    assertEquals("[[1, -1, 1], [1, 1, -1], [1, 1, 1]]", text(report, "adjoint"));
    assertEquals("[[+, -, +], [+, +, -], [+, +, +]]", text(report, "predictions"));
    assertEquals("2", text(report, "determinant"));
    assertEquals(List.of(), report.warnings());
  }

  @Test
  void lifeExpectancyFallsWhereDeathsRise() {
    // A's deaths follow A and B, B's follow C, and C's follow C; a column's diagonal gains det(-A).
    assertEquals(
        "{birth=[[-2, 0, 0], [-1, -1, -1], [-1, -1, -1]], death=[[0, 0, 0], [-1, 1, -1], [-1, -1, 1]]}",
        text(run(press, CHAIN), "lifeExpectancy"));
  }

  @Test
  void jointPressIsPaintedOnTheDiagram() {
    Report report = run(press, CHAIN.with("press", "A=+,C=-3"));
    // The fit for two terms of weight 1/2, as the chance of a rise less that of a fall.
    double shade = 1 - 2 * (1 / (1 + Math.exp(-3.45962 * 0.5 - 0.03417)));
    assertEquals(
        Map.of(
            "v1",
            new Focus.Mark("(-)", shade),
            "v2",
            new Focus.Mark("+", 1),
            "v3",
            new Focus.Mark("(-)", shade)),
        report.focus().marks());
    assertEquals(List.of("4", "-2", "-2"), column(table(report, "response"), "Net terms"));
    assertEquals(
        "Once the system settles, a lasting boost to A with a lasting drain on C raises B; probably lowers A and C.",
        report.verdict().text());
  }

  @Test
  void pressOfNothingIsRefused() {
    assertThrows(InputException.class, () -> run(press, CHAIN.with("press", "A=0")));
  }

  @Test
  void cellLeadsToThePathsThatPullEachWay() {
    // An omnivore C eats both the plant A and the herbivore B.
    Request omnivory = request("---", "+--", "++-");
    Report report = run(press, omnivory);
    assertEquals("?", matrix(report, "predictions").cells().at(1, 0).text());
    Action.RunAnalysis action =
        (Action.RunAnalysis) matrix(report, "predictions").targets().at(1, 0).actions().get(0);
    Report paths =
        run(
            new PathsAnalysis(),
            omnivory
                .with("from", action.arguments().get("from"))
                .with("to", action.arguments().get("to")));
    assertEquals(List.of("A → B", "A → C → B"), column(table(paths, "paths"), "Path"));
    assertEquals(List.of("up", "down"), column(table(paths, "paths"), "Pulls"));
    assertEquals("0", text(paths, "net"));
  }

  @Test
  void ownResponseRestsOnTheRestOfTheModel() {
    Report report = run(new PathsAnalysis(), CHAIN.with("from", "B").with("to", "B"));
    assertEquals(List.of("-1"), column(table(report, "paths"), "Complement"));
    assertEquals("1", text(report, "pathCount"));
  }

  @Test
  void missingPathMeansNoResponse() {
    Request oneWay = request("-0", "+-");
    assertEquals("[[+, 0], [+, +]]", text(run(press, oneWay), "predictions"));
    assertEquals("[[1.0, 1.0], [1.0, 1.0]]", text(run(press, oneWay), "weighted"));
    assertEquals(
        "0", text(run(new PathsAnalysis(), oneWay.with("from", "B").with("to", "A")), "pathCount"));
  }

  @Test
  void singularOrUnstableModelCarriesAWarning() {
    assertTrue(warns(run(press, request("--", "--")), "singular"));
    assertTrue(
        warns(run(press, request("---", "+00", "0+0")), "At unit strengths the model is unstable"));
    assertTrue(warns(run(press, request("+")), "unstable for all strengths"));
  }

  @Test
  void unknownSignBlanksOnlyTheCellsThatItReaches() {
    Report report = run(press, request("-0", "?-"));
    assertEquals("[[1, 0], [null, 1]]", text(report, "adjoint"));
    assertEquals("[[1, 0], [1, 1]]", text(report, "absoluteFeedback"));
    assertEquals("[[1.0, 1.0], [null, 1.0]]", text(report, "weighted"));
  }

  @Test
  void workLimitDropsTheCountsBeforeTheAdjoint() {
    Request web = request(Patterns.web(1, 60, 400, 1));
    Report report = run(press, web.with("effort", "0.01"));
    assertEquals(60, ((List<?>) report.values().get("adjoint")).size());
    assertEquals("null", text(report, "weighted"));
    assertTrue(warns(report, "not counted"));
    assertEquals(
        Tone.NO_ANSWER,
        run(press, request(Patterns.chain(200, 0)).with("effort", "0.001")).verdict().tone());
  }

  @Test
  void emptyModelHasEmptyMatrices() {
    assertEquals("[]", text(run(press, request()), "adjoint"));
  }
}
