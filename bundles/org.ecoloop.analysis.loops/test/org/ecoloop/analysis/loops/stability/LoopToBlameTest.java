package org.ecoloop.analysis.loops.stability;

import static org.ecoloop.analysis.loops.Reports.column;
import static org.ecoloop.analysis.loops.Reports.given;
import static org.ecoloop.analysis.loops.Reports.request;
import static org.ecoloop.analysis.loops.Reports.run;
import static org.ecoloop.analysis.loops.Reports.table;
import static org.ecoloop.analysis.loops.Reports.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.junit.jupiter.api.Test;

class LoopToBlameTest {
  private static Report stability(Request request) {
    return run(new StabilityAnalysis(), request);
  }

  private static Object blamed(Report report, String key) {
    return ((Map<?, ?>) report.values().get("loopToBlame")).get(key);
  }

  @Test
  void anOmnivoresPositiveLoopIsBehindFiveInSixUnstableDraws() {
    // F3 fails in 15% of all draws, by the loop A, C, B; Delta2 in 3%, by the opposite one.
    Report report = stability(request("---", "+--", "++0"));
    assertEquals(List.of("A", "C", "B"), blamed(report, "variables"));
    double error = Math.sqrt(15 / 18.0 * 3 / 18 / ((Number) blamed(report, "examined")).intValue());
    assertEquals(15 / 18.0, (double) blamed(report, "share"), 3 * error);
    assertEquals(
        Set.of(new Focus.Arc("v1", "v3"), new Focus.Arc("v3", "v2"), new Focus.Arc("v2", "v1")),
        table(report, "verdicts").rows().get(0).target().focus().links());
  }

  @Test
  void aStrongLongLoopIsBlamedBeforeAWeakPositiveOne() {
    // The loop B, C, D has the gain -27, beyond the -8 at which it oscillates.
    Report report =
        stability(
            given(
                new double[] {-1, 0.3, 0, 0},
                new double[] {0.3, -1, 0, -3},
                new double[] {0, 3, -1, 0},
                new double[] {0, 0, 3, -1}));
    assertEquals(List.of("B", "C", "D"), blamed(report, "variables"));
  }

  @Test
  void noLoopIsBlamedWithoutAnUnstableDraw() {
    Report report = stability(given(new double[] {-0.5, -0.2}, new double[] {-0.2, -0.5}));
    assertEquals("null", text(report, "loopToBlame"));
    assertEquals("true", text(report, "givenStable"));
    assertEquals(Tone.GOOD, report.verdict().tone());
  }

  @Test
  void givenStrengthsLeaveNothingToChance() {
    // The roots are -0.2 - 0.5 and -0.2 + 0.5.
    Request competitors = given(new double[] {-0.2, -0.5}, new double[] {-0.5, -0.2});
    Report report = stability(competitors);
    assertEquals(Tone.BAD, report.verdict().tone());
    assertTrue(
        report.verdict().text().startsWith("At the given strengths this system is unstable"));
    assertFalse(report.verdict().text().contains("random"));
    assertEquals(
        List.of("not stable", "depends", "not stable"),
        column(table(report, "verdicts"), "Verdict"));
    assertEquals(
        List.of("false", "depends", "0.0", "0"),
        Stream.of("givenStable", "signVerdict", "stableShare", "draws")
            .map(key -> text(report, key))
            .toList());
    assertEquals(
        "Unstable at the given strengths",
        new StabilityAnalysis().glance(competitors.model(), null).orElseThrow().text());
  }
}
