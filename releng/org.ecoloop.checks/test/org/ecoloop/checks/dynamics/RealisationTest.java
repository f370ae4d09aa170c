package org.ecoloop.checks.dynamics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.ecoloop.checks.TextModels;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.Source;
import org.ecoloop.model.InputException;
import org.ecoloop.numerics.statistics.Seeds;
import org.ecoloop.simulation.Simulation;
import org.ecoloop.simulation.ode.Failure;
import org.ecoloop.simulation.ode.Outcome;
import org.ecoloop.simulation.process.Realisation;
import org.ecoloop.simulation.process.Simulator;
import org.junit.jupiter.api.Test;

/** Steps, events and noise in single runs, against closed forms. */
class RealisationTest {
  private static final String BALL = "x' = v\nv' = -9.8\ninit x = 4.9, v = 0\nwhen x < 0: v = -e*v";

  private static ProcessModel model(String... lines) {
    return ProcessModel.of(TextModels.of(lines));
  }

  private static Outcome run(ProcessModel model, double until) {
    return Simulator.of(model, List.of(), until - model.dynamics().start())
        .newRealisation()
        .run(model.dynamics().initialState(), until, 1);
  }

  private static double[] end(double until, String... lines) {
    Outcome outcome = run(model(lines), until);
    assertTrue(outcome.succeeded(), () -> outcome.failure().toString());
    return outcome.state();
  }

  @Test
  void allNextValuesComeFromTheOldState() {
    assertArrayEquals(
        new double[] {55, 89}, end(10, "next a = b", "next b = a + b", "init a = 0, b = 1"));
  }

  @Test
  void aStepReadsItsPastAndTheClock() {
    assertEquals(144, end(10, "next f = f + delay(f, 1)", "init f = 1")[0]);
    assertEquals(1967 + 1968, end(1969, "start 1967", "next s = s + t", "init s = 0")[0]);
    assertThrows(InputException.class, () -> end(3, "next f = delay(f, 0.5)", "init f = 1"));
  }

  @Test
  void eventsOfAMapHappenAtItsSteps() {
    String[] doubling = {"next x = 2*x", "init x = 1", "when x >= 8: x = 1", "at 4: x = 3"};
    assertEquals(1, end(3, doubling)[0]);
    assertEquals(6, end(5, doubling)[0]);
    assertThrows(InputException.class, () -> end(3, "next x = x", "init x = 1", "at 1.5: x = 0"));
  }

  @Property(tries = 25, seed = "1")
  void pulsesOnALogisticStockGiveBevertonAndHolt(
      @ForAll @DoubleRange(min = 0.05, max = 3) double period,
      @ForAll @DoubleRange(min = 0.3, max = 1) double left) {
    ProcessModel model =
        model("x' = x*(1 - x/2e6)", "init x = 1e5", "param T = 1, s = 1", "every T: x = s*x");
    double x = 1e5;
    for (int k = 0; k < 7; k++) {
      x = left * x * Math.exp(period) / (1 + x * Math.expm1(period) / 2e6);
    }
    assertEquals(x, run(model.with("T", period).with("s", left), 7 * period).state()[0], 1e-7 * x);
  }

  @Test
  void anEventSetForTheStartHappens() {
    assertEquals(3, end(2, "x' = 0", "init x = 0", "every 1 from 0: x = x + 1")[0]);
  }

  @Test
  void aConditionIsLocatedExactly() {
    double[] state = end(5, "x' = -x", "w' = 0", "init x = 80, w = 0", "when x < 20: w = t");
    assertEquals(Math.log(4), state[1], 1e-8);
  }

  @Test
  void briefConditionsAreSeen() {
    String[] circle = {"x' = y", "y' = -x", "n' = 0", "init x = 0, y = 1, n = 0", ""};
    circle[4] = "when x > 0.999999: n = n + 1";
    assertEquals(16, end(100, circle)[2]);
    circle[4] = "when x > 0.5 and x < 0.500001: n = n + 1";
    assertEquals(32, end(100, circle)[2]);
    assertEquals(100, end(100, "n' = 0", "init n = 0", "when mod(t, 1) > 0.9: n = n + 1")[0]);
  }

  @Test
  void anEventSetsOffAnotherAtOnce() {
    assertArrayEquals(
        new double[] {5, 1},
        end(2, "x' = 0", "y' = 0", "init x = 0, y = 0", "when x > 1: y = t", "at 1: x = 5"));
  }

  @Property(tries = 20, seed = "2")
  void endlessBouncesEndWithAMessage(@ForAll @DoubleRange(min = 0.01, max = 0.95) double e) {
    Failure failure = run(model(BALL, "param e = 1").with("e", e), 50).failure().orElseThrow();
    assertEquals(Failure.Kind.ENDLESS_EVENTS, failure.kind());
    assertEquals((1 + e) / (1 - e), failure.time(), 1e-5);
  }

  @Test
  void rulesThatUndoEachOtherEndWithAMessage() {
    ProcessModel chatter =
        model(
            "x' = 1 - E", "E' = 0", "init x = 0, E = 0", "when x > 1: E = 2", "when x < 1: E = 0");
    assertEquals(Failure.Kind.ENDLESS_EVENTS, run(chatter, 5).failure().orElseThrow().kind());
    ProcessModel loop =
        model("next x = 1", "init x = 0", "when x > 0: x = -1", "when x < 0: x = 1");
    assertEquals(Failure.Kind.ENDLESS_EVENTS, run(loop, 5).failure().orElseThrow().kind());
  }

  @Test
  void aRareStockCanBeRestocked() {
    double left = end(201, "x' = -5*x", "init x = 1", "at 200: x = x + 3")[0];
    assertEquals(3 * Math.exp(-5), left, 1e-9);
  }

  @Test
  void geometricBrownianMotionHasItsMoments() {
    ProcessModel model = model("x' = 0.1*x + 0.4*x*W", "init x = 1", "noise W ~ white");
    Realisation run = Simulator.of(model, List.of(), 4).withTimeStep(0.5).newRealisation();
    double sum = 0;
    double logs = 0;
    int count = 40_000;
    for (int k = 0; k < count; k++) {
      run.start(0, new double[] {1}, Seeds.derive(1, k));
      run.advance(4);
      sum += run.state()[0];
      logs += Math.log(run.state()[0]);
    }
    assertEquals(Math.exp(0.4), sum / count, 4 * 1.41 / 200);
    assertEquals(0.4 - 0.32, logs / count, 4 * 0.8 / 200);
  }

  @Test
  void aRunInPiecesIsTheWholeRun() {
    for (String text :
        List.of(
            "next x = z*x/(1 + delay(x, 2))\nnoise z ~ gamma(20, 0.1)",
            "x' = 1 - delay(x, 1.5) + 0.2*x*W\nnoise W ~ white",
            "x' = 1 - delay(x, 1.5)\nevery 0.7: x = z*x\nnoise z ~ uniform(0.5, 1)")) {
      ProcessModel model = model(text, "init x = 2");
      Realisation run = Simulator.of(model, List.of(), 10).newRealisation();
      double whole = run.run(new double[] {2}, 10, 5).state()[0];
      assertNotEquals(whole, run.run(new double[] {2}, 10, 6).state()[0]);
      run.start(0, new double[] {2}, 5);
      for (int year = 1; year <= 10; year++) {
        run.advance(year);
      }
      assertEquals(whole, run.state()[0], 1e-7, text);
    }
  }

  @Test
  void aClosedLoopSetsParametersAndAddsUpOutputs() {
    for (String equation : List.of("next x = x - h", "x' = -h", "x' = -h + 0*W\nnoise W ~ white")) {
      ProcessModel model = model(equation, "init x = 100", "param h = 0");
      Realisation run =
          Simulator.of(model, List.of(new Source("the catch", "h")), 3).newRealisation();
      run.start(0, new double[] {100}, 1);
      run.beginTotals();
      for (int year = 1; year <= 3; year++) {
        run.setParameter(0, run.state()[0] / 2);
        run.advance(year);
      }
      double[] totals = new double[2];
      run.totals(totals);
      assertEquals(12.5, run.state()[0], 1e-9, equation);
      assertEquals(87.5, totals[1], 1e-9, equation);
    }
  }

  @Test
  void theFacadeRunsStepsAndJudgesThemByTheUnitCircle() {
    Simulation ricker =
        Simulation.of(
            TextModels.of("start 5", "next x = x*exp(r*(1 - x))", "init x = 0.5", "param r = 1.9"));
    List<Map<String, Double>> states = ricker.run(new double[] {5, 5.5, 6}, null).states();
    assertEquals(
        List.of(0.5, 0.5, 0.5 * Math.exp(0.95)), states.stream().map(it -> it.get("x")).toList());
    assertEquals(1, ricker.reached(null).orElseThrow().values().get("x"), 1e-9);
    assertTrue(ricker.with("r", 2.1).steadyStates(null).stream().noneMatch(it -> it.stable()));
  }
}
