package org.ecoloop.checks.strategies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.checks.Headless;
import org.junit.jupiter.api.Test;

/** The study of the manual, against what the study of information says of the same plans. */
class WonBackReferenceTest {
  @Test
  void plansLoseWhatInformationSaysAndAnEscapementKeepsTheCod() {
    Request request = Headless.example("cod-herring", "C").with("among", "pred,dep");
    Report information =
        Headless.run("information", request.with("robust", "none").with("starts", "2")).report();
    Report report =
        Headless.run(
                "evaluate",
                request
                    .with("against-plans", "true")
                    .with("rule", "escapement")
                    .with("max-risk", "1"))
            .report();
    for (int truth = 0; truth < 2; truth++) {
      double right = Models.number(information, "value", truth, truth);
      assertEquals(
          right - Models.number(information, "value", truth, 1 - truth),
          Models.number(report, "plans", "unpriced", truth, 1 - truth),
          1e-3 * right);
    }
    assertTrue(Models.number(report, "plans", "shortfall", 1, 0) > 0.9);
    assertTrue(Models.number(report, "againstPlans", 0, "shortfall", 1, 0) < 0.1);
  }
}
