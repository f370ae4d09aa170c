package org.ecoloop.analysis.dynamics.bifurcation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.dynamics.Models;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Table;
import org.junit.jupiter.api.Test;

class BifurcationAnalysisTest {
  private static Report run(String vary, boolean cycles, String... lines) {
    Request request =
        Models.request(lines).with("vary", vary).with("no-cycles", Boolean.toString(!cycles));
    return new BifurcationAnalysis().run(request, new NullProgressMonitor());
  }

  private static void assertChanges(Report report, List<String> types, double... places) {
    assertEquals(
        types.size(),
        Models.count(report, "bifurcations"),
        Models.at(report, "bifurcations").toString());
    for (int k = 0; k < places.length; k++) {
      assertEquals(types.get(k), Models.at(report, "bifurcations." + k + ".type"));
      assertEquals(places[k], Models.number(report, "bifurcations." + k + ".at"), 1e-7);
    }
    assertEquals(List.of(), report.warnings());
  }

  @Test
  void normalFormsBifurcateAtZero() {
    assertChanges(run("p=-1:1", false, "x' = p - x^2 @ 1", "p = 0"), List.of("fold"), 0);
    assertChanges(run("p=-1:1", false, "x' = p*x - x^2 @ 1", "p = 0"), List.of("transcritical"), 0);
    assertChanges(run("p=-1:1", false, "x' = p*x - x^3 @ 1", "p = 0"), List.of("transcritical"), 0);
  }

  @Test
  void hysteresisHasTwoFoldsAndAClosedBranchToo() {
    double edge = 2 / Math.sqrt(27);
    assertChanges(
        run("p=-1:1", false, "x' = p + x - x^3 @ 1", "p = 0"),
        List.of("fold", "fold"),
        -edge,
        edge);
    assertChanges(
        run("p=-2:2", false, "x' = 1 - p^2 - (x - 3)^2 @ 3", "p = 0"),
        List.of("fold", "fold"),
        -1,
        1);
  }

  @Test
  void hopfCyclesGrowAsTheRootOfTheParameter() {
    Report report =
        run(
            "p=-1:1:4",
            true,
            "x' = p*x - 2*y - x*(x^2 + y^2) @ 0.1",
            "y' = 2*x + p*y - y*(x^2 + y^2) @ 0",
            "p = 0");
    assertChanges(report, List.of("hopf"), 0);
    assertEquals(Math.PI, Models.number(report, "bifurcations.0.period"), 1e-7);
    assertEquals(2, Models.count(report, "cycles"));
    assertEquals(Math.sqrt(1 / 3.0), Models.number(report, "cycles.0.max.x"), 1e-5);
    assertEquals(-1, Models.number(report, "cycles.1.min.y"), 1e-5);
  }

  @Property(tries = 6, seed = "9")
  void enrichmentLetsAPredatorInAndThenMakesItCycle(
      @ForAll @DoubleRange(min = 0.2, max = 0.75) double death) {
    double prey = death / (1 - death);
    assertChanges(
        run(
            "K=0.1:10",
            false,
            "x' = x*(1 - x/K) - x*y/(1 + x) @ 1",
            "y' = y*(x/(1 + x) - m) @ 1",
            "K = 1",
            "m = " + death),
        List.of("transcritical", "hopf"),
        prey,
        1 + 2 * prey);
  }

  @Test
  void aClosedEpidemicBeginsWhereItsReproductionNumberIsOne() {
    Report report =
        run(
            "b=1e-6:1e-5",
            false,
            "S' = 0.02*(I + R) - b*S*I @ 9990000",
            "I' = b*S*I - 26.02*I @ 10000",
            "R' = 26*I - 0.02*R @ 0",
            "b = 1e-5");
    assertChanges(report, List.of("transcritical"), 2.602e-6);
    assertEquals(2.602e-6, Models.number(report, "bifurcations.0.at"), 1e-13);
  }

  /** Gurney, Blythe and Nisbet (1980); the characteristic equation has roots in closed form. */
  @Test
  void blowfliesLeadWithTheOneHopfPointThatARunShows() {
    Report report =
        run("tau=3:6", false, "N' = 8*delay(N*exp(-N/6e5), tau) - 0.175*N @ 1e6", "tau = 15");
    Table first = (Table) report.sections().get(0).blocks().get(0);
    Table aside = (Table) report.sections().get(1).blocks().get(0);
    assertEquals(1, first.rows().size());
    assertEquals(4.1849961954, Models.number(report, "bifurcations.1.at"), 1e-6);
    assertEquals(13.603479, Models.number(report, "bifurcations.1.period"), 1e-5);
    assertEquals(true, Models.at(report, "bifurcations.1.changesStability"));
    // The empty state, unstable throughout, has one at 0.592 + 0.786 k.
    assertEquals(3, aside.rows().size());
  }

  @Test
  void aDelayCanBeTheParameter() {
    Report report = run("tau=0:3", false, "x' = x*(1 - delay(x, tau)) @ 0.5", "tau = 1");
    assertChanges(report, List.of("hopf"), Math.PI / 2);
    assertEquals(2 * Math.PI, Models.number(report, "bifurcations.0.period"), 1e-6);
  }

  @Property(tries = 15, seed = "1")
  void theStockThatDiesOutIsNamedWhereverTheBisectionEnds(
      @ForAll @DoubleRange(min = 0.05, max = 0.95) double rate) {
    Report report = run("h=0:1", false, "x' = x*(r - x - h) @ 1", "h = 0", "r = " + rate);
    assertEquals("x invades or dies out", firstMeaning(report));
  }

  /** Two patches persist while (r - m)(h + m) + m^2 is positive. */
  @Test
  void poolsThatDieOutTogetherAreZeroAtTheCrossing() {
    Report report =
        run(
            "h=0:3",
            false,
            "A' = 0.4*A*(1 - A/2e6) + 0.6*(B - A) @ 1e6",
            "B' = 0.6*(A - B) - h*B @ 0",
            "h = 0");
    assertChanges(report, List.of("transcritical"), 1.2);
    assertEquals(0, Models.number(report, "bifurcations.0.state.A"));
    assertEquals("A and B invade or die out", firstMeaning(report));
  }

  private static String firstMeaning(Report report) {
    return ((Table) report.sections().get(0).blocks().get(0)).rows().get(0).cells().get(2).text();
  }
}
