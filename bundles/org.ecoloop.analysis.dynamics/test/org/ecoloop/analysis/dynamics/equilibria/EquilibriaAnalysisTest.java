package org.ecoloop.analysis.dynamics.equilibria;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.ecoloop.analysis.dynamics.Models;
import org.ecoloop.analysis.report.Action;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.model.Sign;
import org.ecoloop.model.scenario.Effect;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class EquilibriaAnalysisTest {
  private static Report run(String... lines) {
    return new EquilibriaAnalysis().run(Models.request(lines), new NullProgressMonitor());
  }

  @Property(tries = 8, seed = "7")
  void strongCompetitorsHaveFourEquilibriaInAnyUnits(
      @ForAll @DoubleRange(min = 1.1, max = 4) double rivalry,
      @ForAll @IntRange(min = -6, max = 9) int decade) {
    double capacity = Math.pow(10, decade);
    Report report =
        run(
            "x' = x*(1 - (x + a*y)/K) @ " + capacity / 7,
            "y' = y*(1 - (y + a*x)/K) @ " + capacity / 3,
            "a = " + rivalry,
            "K = " + capacity);
    assertEquals(4, Models.count(report, "equilibria"));
    assertEquals(2, Models.number(report, "stableCount"));
    assertEquals(
        1 / (1 + rivalry), Models.number(report, "equilibria.2.state.x") / capacity, 1e-12);
    assertEquals(
        (rivalry - 1) / (rivalry + 1),
        Models.number(report, "equilibria.2.largestRealPart"),
        1e-10);
  }

  @Test
  void aNegativeRootIsListedAsInfeasibleAndNoRootIsNoAnswer() {
    Report report = run("x' = 4 - x^2 @ 1");
    assertEquals(-2, Models.number(report, "equilibria.1.state.x"), 1e-12);
    assertEquals(false, Models.at(report, "equilibria.1.feasible"));
    assertEquals(Tone.NO_ANSWER, run("x' = 4 + x^2 @ 1").verdict().tone());
  }

  /** The final size solves ln(s/990) = (s - 1000)/500 (Kermack and McKendrick 1927). */
  @Test
  void aContinuumIsListedOnceWhereTheRunEnds() {
    Report report =
        run(
            "s' = -b*s*i/1000 @ 990",
            "i' = b*s*i/1000 - g*i @ 10",
            "r' = g*i @ 0",
            "b = 0.4",
            "g = 0.2");
    assertEquals(1, Models.count(report, "equilibria"));
    assertEquals(199.796, Models.number(report, "equilibria.0.state.s"), 1e-3);
    assertEquals(800.204, Models.number(report, "equilibria.0.state.r"), 1e-3);
    assertEquals(0, Models.number(report, "stableCount"));
    assertTrue(report.warnings().get(0).contains("continuum"));
  }

  @Property(tries = 5, seed = "10")
  void aClosedEpidemicHasOneStableStateInAnyUnits(
      @ForAll @IntRange(min = -12, max = 6) int decade) {
    double unit = Math.pow(10, decade);
    Report report =
        run(
            "S' = 0.02*(I + R) - b*S*I @ " + 9.99e6 * unit,
            "I' = b*S*I - 26.02*I @ " + 1e4 * unit,
            "R' = 26*I - 0.02*R @ 0",
            "b = " + 1e-5 / unit);
    assertEquals(2, Models.count(report, "equilibria"));
    assertEquals(1, Models.number(report, "stableCount"));
    assertEquals(2.602e6, Models.number(report, "equilibria.0.state.S") / unit, 1e-3);
    assertEquals(7.398e6 / 1301, Models.number(report, "equilibria.0.state.I") / unit, 1e-6);
    assertEquals(1e7, Models.number(report, "equilibria.1.state.S") / unit, 1e-3);
  }

  @Test
  void aLogarithmMayBeNegativeFromAnyStart() {
    for (int start : new int[] {-2, 0, 3}) {
      Report report = run("logn' = 1 - exp(logn)/0.5 @ " + start);
      assertEquals(1, Models.number(report, "stableCount"));
      assertEquals(Math.log(0.5), Models.number(report, "equilibria.0.state.logn"), 1e-12);
    }
  }

  @Test
  void aStockHeldOnAThresholdIsNotSaidToCycle() {
    Report report = run("x' = x*(1 - x/100) - if(x > 30, 40, 0) @ 80");
    assertEquals(30, Models.number(report, "restOnSwitch.x"), 1e-6);
    assertTrue(report.verdict().text().contains("ends at x = 30"), report.verdict().text());
  }

  @Property(tries = 12, seed = "8")
  void delayedLogisticGrowthIsStableBelowAQuarterTurn(
      @ForAll @DoubleRange(min = 0, max = 6) double delay) {
    Report report = run("x' = x*(1 - delay(x, tau)) @ 0.5", "tau = " + delay);
    assertEquals(delay < Math.PI / 2, Models.at(report, "equilibria.0.stable"));
    Complex root =
        new Complex(
            Models.number(report, "equilibria.0.eigenvalues.0.0"),
            Models.number(report, "equilibria.0.eigenvalues.0.1"));
    assertEquals(0, root.add(root.multiply(-delay).exp()).norm(), 1e-7);
  }

  @Test
  void signsThatTheDrawingLacksAreOfferedAsEdits() {
    Report report = run("x' = x*(1 - x - y) @ 1", "y' = y*(2*x - 1) @ 1");
    Table signs = (Table) report.sections().get(0).blocks().get(1);
    Action.SetSigns update = (Action.SetSigns) signs.rows().get(0).target().actions().get(0);
    assertEquals(
        List.of(Sign.NEGATIVE, Sign.NEGATIVE, Sign.POSITIVE),
        update.effects().stream().map(Effect::sign).toList());
  }

  @Test
  void aWebOfSixtyFiveIsSearchedAroundItsStableState() {
    String[] ring = new String[65];
    Arrays.setAll(
        ring, i -> "x%1$s' = x%1$s*(1 - x%1$s - x%2$s/4) @ 0.1".formatted(i, (i + 1) % 65));
    Report report =
        new EquilibriaAnalysis()
            .run(Models.request(ring).with("starts", "10"), new NullProgressMonitor());
    assertEquals(0.8, Models.number(report, "equilibria.0.state.x64"), 1e-12);
    assertEquals(1, Models.number(report, "stableCount"));
    assertTrue(Models.count(report, "equilibria") >= 8);
  }
}
