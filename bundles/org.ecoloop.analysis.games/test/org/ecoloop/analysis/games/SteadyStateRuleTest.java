package org.ecoloop.analysis.games;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.model.InputException;
import org.junit.jupiter.api.Test;

class SteadyStateRuleTest {
  private static Request file(String name) {
    return Answer.file(Path.of("test-files", name + ".ecoloop"));
  }

  private static Answer reached(Request request) {
    return Answer.game(request.with("steady-state", "reached").with("search", "quick"));
  }

  /** The total of 1e6 leaves F = 9e5 - 50 E, which makes this Cournot's game. */
  @Test
  void aClosedPoolKeepsItsTotal() {
    Request request = file("closed-pool-game");
    for (Answer answer : List.of(Answer.game(request), reached(request))) {
      answer.has(6000, "nash.controls.E1", 1e-3);
      answer.has(4000, "nash.controls.E2", 1e-3);
      answer.has(6e5, "nash.state.N", 0.1);
      answer.has(3.2e8, "cooperative.total", 1);
      assertEquals(false, answer.get("rulesDiffer"));
    }
  }

  /** Jellyfish cannot invade while F > K/3, so from the initial values it is Gordon's fishery. */
  @Test
  void theReachedStateKeepsTheFishAndEachRuleOffersTheOther() {
    Answer reached = reached(file("fish-jellyfish-game"));
    reached.has(1600, "nash.controls.E1", 1e-3);
    reached.has(5.76e7, "cooperative.total", 1);
    assertTrue(reached.report().verdict().text().contains("--steady-state greatest"));
    Answer greatest = Answer.game(file("fish-jellyfish-game"));
    greatest.has(3e6, "nash.state.J", 1e-3);
    assertTrue(greatest.report().verdict().text().contains("--steady-state reached"));
    assertEquals(Tone.MIXED, greatest.report().verdict().tone());
  }

  @Test
  void theSingularOriginOfKrillAndWhalesIsNotStable() {
    Answer answer = Answer.game(file("krill-whale"));
    answer.has(1, "nash.stableStates", 0);
    assertFalse(answer.text().contains("--steady-state"), answer::text);
  }

  /** The rule's effort rests only at x = 400, and h1 is at most 0.5. */
  @Test
  void aVariableThatMovesOnlyPastAThresholdMustBeAtRestToo() {
    Answer answer = Answer.game(file("threshold-rule"));
    answer.has(400, "nash.state.x", 1e-6);
    answer.has(200, "nash.total", 1e-6);
  }

  @Test
  void aCentreIsNeverApproached() {
    Answer answer = Answer.game(file("neutral-cycle"));
    assertNull(answer.get("nash"));
    answer.says("Give a Horizon");
  }

  /** At 30% of K the stock grows by 0.8 (0.3 - 0.2)(1 - 0.3) a year, and so bears 560 days. */
  @Test
  void aDepletedStockBearsOnlyTheEffortUnderWhichItRecovers() {
    GameModel model =
        new GameModel().variable("B", "0.8*B*(B/5e8 - 0.2)*(1 - B/5e8) - 1e-4*days*B", 1.5e8);
    Request request = model.agent("Fleet", "1e-4*days*B").control("days", 0, 5000).request();
    Answer answer = reached(request);
    answer.has(560, "nash.controls.days", 0.01);
    answer.has(4.5e8, "nash.state.B", 1e4);
    answer.says("brink");
    Answer.game(request).says("--steady-state reached");
  }

  @Test
  void aQuotaThatThePresentStockCannotBearIsPointedOut() {
    GameModel model = new GameModel().variable("B", "0.4*B*(1 - B/2e6) - quota", 2e5);
    Request request = model.agent("Fleet", "quota").control("quota", 0, 1e6).request();
    Answer greatest = Answer.game(request);
    greatest.has(2e5, "nash.controls.quota", 0.01);
    greatest.says("--steady-state reached");
    reached(request).has(0.4 * 2e5 * 0.9, "nash.controls.quota", 1);
  }

  /** Hutchinson's stock is stable while (r - h) times the delay is below pi/2. */
  @Test
  void aDelayClosesTheEffortsUnderWhichTheStockCycles() {
    GameModel model = new GameModel().variable("N", "N*(1 - delay(N, 4)/3e4 - h)", 1e4);
    Answer.game(model.agent("Fleet", "h*N").control("h", 0, 1))
        .has(1 - Math.PI / 8, "nash.controls.h", 1e-5);
  }

  @Test
  void onlyTheReachedStateNeedsInitialValues() {
    GameModel model = GameModel.gordonSchaefer(0.1, 0.1);
    model.network().getVariables().get(0).setInitialValue(null);
    Answer.game(model).has(0.3, "nash.controls.e0", 1e-8);
    String message =
        assertThrows(InputException.class, () -> reached(model.request())).getMessage();
    assertTrue(message.contains("no initial value for x"), message);
  }

  /**
   * An epidemic spares the S with ln(S/999) = -3 (1 - E)(1000 - S)/1000. That gives E as a function
   * of S, along which the best payoff is found by a scan.
   */
  @Test
  void onAContinuumThePayoffsAreThoseOfTheStateThatARunEndsIn() {
    DoubleUnaryOperator effort = s -> 1 - 1000 * Math.log(999 / s) / (3 * (1000 - s));
    double spared =
        IntStream.range(60_000, 990_000)
            .mapToObj(k -> k / 1000.0)
            .max(Comparator.comparingDouble(s -> s - 1000 * Math.pow(effort.applyAsDouble(s), 2)))
            .orElseThrow();
    GameModel model =
        new GameModel()
            .variable("S", "-3e-4*(1 - E)*S*I", 999)
            .variable("I", "3e-4*(1 - E)*S*I - 0.1*I", 1)
            .variable("R", "0.1*I", 0);
    model.agent("Town", "S - 1000*E^2").control("E", 0, 0.9);
    Answer answer = Answer.game(model.request().with("search", "quick"));
    answer.has(effort.applyAsDouble(spared), "nash.controls.E", 1e-4);
    answer.has(spared, "nash.state.S", 0.1);
    assertEquals("reached", answer.get("steadyState"));
    assertEquals(1, answer.report().warnings().size(), answer::text);
    answer.says("continuum");
  }
}
