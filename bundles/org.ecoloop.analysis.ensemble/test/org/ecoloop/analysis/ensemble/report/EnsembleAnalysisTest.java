package org.ecoloop.analysis.ensemble.report;

import static org.ecoloop.analysis.ensemble.Models.assertShare;
import static org.ecoloop.analysis.ensemble.report.Sketch.number;
import static org.ecoloop.analysis.ensemble.report.Sketch.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.ensemble.Models;
import org.ecoloop.analysis.report.Action;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Plot;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Sign;
import org.junit.jupiter.api.Test;

class EnsembleAnalysisTest {
  private static final int SAMPLES = 10_000;

  private static Report run(Request request) {
    return Sketch.run(new EnsembleAnalysis(), request);
  }

  private static void assertRefused(String words, Request request) {
    String message = assertThrows(InputException.class, () -> run(request)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void twoOpposedPathsWinEquallyOften() {
    Report report = run(Sketch.triangle().request());
    assertEquals(List.of("A", "B", "C"), value(report, "variables"));
    assertEquals(SAMPLES, number(report, "drawn"));
    assertEquals(SAMPLES, number(report, "accepted"));
    assertShare(0.5, number(report, "probabilityPositive", 2, 0), SAMPLES);
    assertShare(0.5, number(report, "probabilityNegative", 2, 0), SAMPLES);
    assertEquals(0.005, number(report, "probabilityPositiveError", 2, 0), 1e-5);
    assertEquals(0, number(report, "probabilityPositive", 0, 2));
    assertTrue(report.verdict().text().contains("5 of its 6 responses"));
  }

  @Test
  void aJointPressIsPaintedOnTheDiagram() {
    // C feels -0.25 from B and 0.5 - w from A, where w is uniform.
    Request request = Sketch.triangleWithOneOpenLink().strength(0, 0, "1").request();
    Report report = run(request.with("press", "A=+,B=-0.5"));
    assertShare(0.25, number(report, "press", "probabilityPositive", 2), SAMPLES);
    assertEquals(
        "Raising A and lowering B by 0.5 is likely to increase A and B; the effect on C is"
            + " uncertain.",
        report.verdict().text());
    Focus.Mark mark = report.focus().marks().get(request.digraph().variables().get(2).id());
    assertEquals(-0.5, mark.shade(), 0.04);
  }

  @Test
  void theSurestAndLargestResponsesLead() {
    // A answers 1 and B 3; C answers 3 x 0.25 - w, where w is uniform on 0..1.5.
    Sketch sketch = Sketch.triangle().strength(0, 0, "1").strength(1, 1, "1").strength(2, 2, "1");
    sketch.strength(0, 1, "3").strength(1, 2, "0.25").strength(0, 2, "0..1.5");
    Report report = run(sketch.request().with("press", "A"));
    assertTrue(report.verdict().text().startsWith("Raising A is likely to increase B and A;"));
    List<Plot.Bar> bars = ((Plot) report.sections().get(0).blocks().get(0)).bars();
    assertEquals(List.of("B", "A", "C"), bars.stream().map(Plot.Bar::name).toList());
    assertEquals(3, bars.get(0).value(), 1e-12);
    assertEquals("either way", bars.get(2).group());
    // The median of 1,024 draws over a range of 1.5 has a standard error of 0.023.
    assertEquals(0, bars.get(2).value(), 0.08);
  }

  @Test
  void givenStrengthsAreNotCalledDraws() {
    Sketch rivals = new Sketch(new int[][] {{-1, -1}, {-1, -1}});
    rivals.strength(0, 0, "0.2").strength(1, 1, "0.2").strength(0, 1, "0.5").strength(1, 0, "0.5");
    assertEquals(
        "The model predicts nothing, because it is not stable at the given strengths.",
        run(rivals.request()).verdict().text());
    assertEquals(
        "At the given strengths, raising A will increase A, and reduce B.",
        run(rivals.strength(0, 0, "2").request().with("press", "A")).verdict().text());
  }

  @Test
  void observationsSelectStrengths() {
    Request request = Sketch.triangleWithOneOpenLink().request();
    Report report = run(request.with("press", "A").with("observe", "C=-").with("list-draws", "3"));
    assertShare(0.5, number(report, "likelihood"), 2 * SAMPLES);
    assertEquals(1, number(report, "probabilityNegative", 2, 0));
    assertEquals("C", value(report, "strengths", 3, "to"));
    assertEquals(-0.5, number(report, "strengths", 3, "priorMean"), 0.017);
    assertEquals(-0.75, number(report, "strengths", 3, "mean"), 0.009);
    assertEquals(0.5 / Math.sqrt(12 * 5000), number(report, "strengths", 3, "meanError"), 1e-4);
    assertEquals(-0.975, number(report, "strengths", 3, "low"), 0.007);
    assertTrue(number(report, "draws", 2, 3) < -0.5);
  }

  @Test
  void everyExperimentMustBeReproducedZerosIncluded() {
    Request request = Sketch.triangle().chance(1, 2, 0.3).request().with("experiment", "B", "A=-");
    Report report = run(request.with("observe", "C=0,A=0", "C=+"));
    assertShare(0.7, number(report, "likelihood"), SAMPLES);
    assertEquals(0, number(report, "strengths", 4, "present"));
    Report refuted = run(request.with("observe", "C=0", "C=-").with("max-draws", "5000"));
    assertEquals(Tone.NO_ANSWER, refuted.verdict().tone());
    assertEquals(5000, number(refuted, "stable"));
  }

  @Test
  void orderingsSettleAPrediction() {
    Request request = Sketch.triangle().request().with("order", "A -* C < A->B", "B->C > B→B");
    assertEquals(0, number(run(request), "probabilityNegative", 2, 0));
  }

  @Test
  void aModelThatIsNeverStableEndsWithAMessage() {
    Report report = run(new Sketch(Models.kelp(4, 1, 1)).request());
    assertEquals(Tone.NO_ANSWER, report.verdict().tone());
    assertTrue(report.verdict().text().contains("1,000,000 draws"));
    Report undamped = run(new Sketch(new int[][] {{0, -1}, {1, 0}}).request());
    assertTrue(undamped.actions().get(0) instanceof Action.AssumeSelfLimitation);
    assertEquals(0, number(report, "accepted"));
  }

  @Test
  void stoppingShortIsSaid() {
    Report report = run(new Sketch(Models.kelp(2, -1, 1)).request().with("max-draws", "1000"));
    assertEquals(1000, number(report, "drawn"));
    assertTrue(report.warnings().get(0).contains("limit of 1,000 draws"));
  }

  @Test
  void theSeedAloneDecidesTheResult() {
    Request request =
        new Sketch(Models.web(13, 22, 2)).chance(0, 0, 0.5).request().with("press", "B");
    Report one = run(request.withThreads(1));
    assertEquals(one.values(), run(request.withThreads(5)).values());
    assertNotEquals(one.values(), run(request.withSeed(2)).values());
  }

  @Test
  void scenariosAreWeighedByLikelihood() {
    Sketch sketch = Sketch.triangle().scenario("indirect", 0, 2, Sign.NONE);
    Request request = sketch.scenario("direct", 1, 2, Sign.NONE).request();
    Request observed = request.with("experiment", "A").with("observe", "C=+");
    Report report = run(observed.with("compare", "indirect"));
    assertEquals("indirect", value(report, "scenarios", 0, "scenario"));
    assertEquals(2.0 / 3, number(report, "scenarios", 0, "weight"), 0.007);
    Report decided = run(observed.with("compare", "direct,indirect").with("max-draws", "2000"));
    assertEquals(1, number(decided, "scenarios", 0, "weight"));
    assertTrue(decided.verdict().text().startsWith("The observations favour indirect"));
  }

  @Test
  void theVariableThatDiffersBetweenScenariosIsTheOneToMonitor() {
    Request request = Sketch.triangle().scenario("indirect", 0, 2, Sign.NONE).request();
    Report report = run(request.with("compare", "indirect").with("press", "A"));
    assertEquals(1, ((List<?>) value(report, "indicators")).size());
    assertEquals("C", value(report, "indicators", 0, "variable"));
    // H(1/4) - 1/2 bits, of the one bit that tells two scenarios apart.
    double error = number(report, "indicators", 0, "settledError");
    assertEquals(
        1.5 - 0.75 * Math.log(3) / Math.log(2),
        number(report, "indicators", 0, "settled"),
        4 * error);
    assertTrue(error < 0.01);
  }

  @Test
  void aVariableThatAnotherFollowsTellsAllAboutIt() {
    int[][] signs = {{-1, 0, 0, 0}, {1, -1, 0, 0}, {-1, 1, -1, 0}, {0, 0, 1, -1}};
    Report report = run(new Sketch(signs).request().with("press", "A").with("zero", "0"));
    assertEquals(2, ((List<?>) value(report, "monitor")).size());
    assertEquals(1, number(report, "monitor", 0, "settled"), 1e-3);
  }

  @Test
  void mistakesAreNamed() {
    Request request = Sketch.triangle().strength(0, 1, "2..3").request();
    assertRefused("--experiment", request.with("observe", "C=+"));
    assertRefused("--observe", request.with("experiment", "A"));
    assertRefused("moves nothing", request.with("press", "A=0"));
    assertRefused("no link C -> A", request.with("order", "C->A < A->B"));
    assertRefused("compares nothing", request.with("order", "A->B"));
    assertRefused("is not a link", request.with("order", "A < B"));
    assertRefused("weaker than itself", request.with("order", "A->A < A->C < A->A"));
    assertRefused("A -> B hold in fewer than", request.with("order", "A->B < A->C"));
    Request rival =
        Sketch.triangle().scenario("cut", 0, 2, Sign.NONE).request().with("compare", "cut");
    assertRefused("no link C -> A", rival.with("order", "C->A < A->B"));
    assertRefused("no variables", new Sketch(new int[0][0]).request());
  }

  @Test
  void twoHundredVariablesAndAThousandLinksWork() {
    Sketch sketch = new Sketch(Models.web(200, 410, 1));
    for (int i = 0; i < 200; i++) {
      sketch.strength(i, i, "2..3");
    }
    Report report = run(sketch.request().with("samples", "20"));
    assertEquals(20, number(report, "accepted"));
    // The symmetric part of the matrix is negative definite, and so is that of its inverse.
    assertEquals(1, number(report, "probabilityPositive", 199, 199));
  }
}
