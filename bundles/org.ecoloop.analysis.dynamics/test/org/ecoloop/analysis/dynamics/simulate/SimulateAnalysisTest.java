package org.ecoloop.analysis.dynamics.simulate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.dynamics.Models;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.model.InputException;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.scenario.Snapshot;
import org.junit.jupiter.api.Test;

class SimulateAnalysisTest {
  private static final Request DECAY =
      Models.request("x' = -k*x @ 2", "k = 0.5", "square := x^2", "broken := nothing");

  private static Report run(Request request) {
    return new SimulateAnalysis().run(request, new NullProgressMonitor());
  }

  @Test
  void meansOfVariablesAndFormulasAreIntegralsOverTheLastStretch() {
    Report report = run(DECAY.with("until", "4").with("mean-over", "2"));
    assertEquals(2 * Math.exp(-2), Models.number(report, "final.x"), 1e-9);
    assertEquals(2 * (Math.exp(-1) - Math.exp(-2)), Models.number(report, "mean.x"), 1e-9);
    assertEquals(
        2 * (Math.exp(-2) - Math.exp(-4)), Models.number(report, "formulas.mean.square"), 1e-9);
    assertEquals(2 * Math.exp(-1), Models.number(report, "max.x"), 1e-8);
    assertTrue(report.warnings().get(0).contains("broken"), report.warnings().toString());
  }

  @Test
  void anExtinctionIsNamedAndTimed() {
    Report report = run(DECAY.with("extinction", "0.01"));
    assertEquals(2 * Math.log(200), Models.number(report, "extinct.x"), 1e-7);
    assertTrue(report.verdict().text().endsWith("Extinct: x."));
  }

  @Test
  void aBlowUpIsNoAnswer() {
    Report report = run(Models.request("x' = x^2 @ 1", "y' = 0 @ 1"));
    assertEquals(Tone.NO_ANSWER, report.verdict().tone());
    assertEquals(1, Models.number(report, "failure.time"), 1e-6);
    assertNull(Models.at(report, "final"));
  }

  @Test
  void aModelWithoutEquationsIsToldWhatToDo() {
    NetworkBuilder sketch = new NetworkBuilder();
    sketch.variable("Kelp");
    Snapshot model = Snapshot.of("sketch", sketch.network());
    assertFalse(new SimulateAnalysis().appliesTo(model));
    String message = assertThrows(InputException.class, () -> run(Request.of(model))).getMessage();
    assertTrue(message.contains("Give each variable a rate equation"), message);
  }

  @Test
  void aPoolThatFillsAndEmptiesAgainHasSettled() {
    Report report = run(Models.request("x' = -x @ 5", "y' = x - y/2 @ 0", "z' = y/2 @ 0"));
    assertEquals(true, Models.at(report, "settled"));
    assertTrue(report.verdict().text().endsWith("All but gone: x, y."), report.verdict().text());
  }

  @Test
  void aRunThatIsFarTooShortHasNotSettled() {
    Request inSeconds = Models.request("x' = 1e-6*x*(1 - x/1e6) @ 1e3");
    assertEquals(false, Models.at(run(inSeconds), "settled"));
    assertEquals(true, Models.at(run(inSeconds.with("until", "1e8")), "settled"));
  }

  @Test
  void aLogarithmMayTurnNegativeButAStockIsWarnedOf() {
    assertTrue(run(Models.request("n' = 0.5 - exp(n) @ 2")).warnings().isEmpty());
    assertTrue(run(Models.request("n' = -0.5 - n @ 2")).warnings().get(0).contains("negative"));
  }
}
