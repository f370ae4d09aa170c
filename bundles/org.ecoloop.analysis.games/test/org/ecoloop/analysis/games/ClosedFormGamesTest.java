package org.ecoloop.analysis.games;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Tone;
import org.junit.jupiter.api.Test;

class ClosedFormGamesTest {
  /** Quantities under the price 1 - Q: the dearest firms leave until all others earn something. */
  private static double[] cournot(double[] costs) {
    double[] sorted = Arrays.stream(costs).sorted().toArray();
    double sum = 1;
    double price = 1;
    for (int k = 0; k < sorted.length && sorted[k] < price; k++) {
      sum += sorted[k];
      price = sum / (k + 2);
    }
    double market = price;
    return Arrays.stream(costs).map(cost -> Math.max(0, market - cost)).toArray();
  }

  @Property(tries = 12, seed = "11")
  void unequalFirmsReachTheCournotEquilibrium(
      @ForAll @IntRange(min = 2, max = 6) int firms, @ForAll long seed) {
    double[] costs = new Random(seed).doubles(firms, 0.05, 0.7).toArray();
    String total =
        IntStream.range(0, firms).mapToObj(i -> "q" + i).collect(Collectors.joining("+"));
    GameModel model = new GameModel();
    for (int i = 0; i < firms; i++) {
      model.parameter("c" + i, costs[i]);
      model.agent("Firm " + i, "q%s*(max(0, 1 - (%s)) - c%s)".formatted(i, total, i));
      model.control("q" + i, 0, seed % 2 == 0 ? 1 : 1000);
    }
    Answer answer = Answer.game(model);
    answer.has(1, "nashCount", 0);
    for (int i = 0; i < firms; i++) {
      answer.has(cournot(costs)[i], "nash.controls.q" + i, 1e-8);
    }
    double margin = 1 - Arrays.stream(costs).min().orElseThrow();
    answer.has(margin * margin / 4, "cooperative.total", 1e-10);
    assertEquals(Map.of(), answer.get("nash.state"));
    assertNull(answer.get("tra"));
  }

  @Property(tries = 8, seed = "12")
  void fleetsOnOneStockReachTheGordonSchaeferEquilibrium(
      @ForAll @IntRange(min = 1, max = 7) int fleets, @ForAll long seed) {
    double[] costs = new Random(seed).doubles(fleets, 0.05, 0.5).toArray();
    Answer answer = Answer.game(GameModel.gordonSchaefer(costs));
    double[] efforts = cournot(costs);
    for (int i = 0; i < fleets; i++) {
      answer.has(efforts[i], "nash.controls.e" + i, 1e-8);
    }
    answer.has(1 - Arrays.stream(efforts).sum(), "nash.state.x", 1e-8);
    answer.has((1 + Arrays.stream(costs).min().orElseThrow()) / 2, "cooperative.state.x", 1e-6);
  }

  @Test
  void equalFleetsPayThePigouTaxAndShareTheSurplus() {
    Answer answer = Answer.game(GameModel.gordonSchaefer(0.2, 0.2, 0.2));
    answer.has(100.0 / 3, "jsv", 1e-6);
    for (int i = 0; i < 3; i++) {
      double others = 0.4 - answer.number("cooperative.controls.e" + i);
      answer.has(others, "tax.rates.e" + i, 1e-6);
      answer.has(0.16 / 3 - answer.number("cooperative.payoffs." + i), "sidePayments." + i, 1e-8);
    }
    assertEquals(true, answer.get("tax.verified"));
  }

  @Test
  void anAgentWithTwoControlsSetsBoth() {
    Answer answer =
        Answer.game(
            new GameModel()
                .agent("Both markets", "a*(10 - a - c) + b*(8 - b) - (a + b)^2/2")
                .control("a", 0, 10)
                .control("b", 0, 10)
                .agent("One market", "c*(9 - a - c)")
                .control("c", 0, 10));
    answer.has(17.0 / 13, "nash.controls.a", 1e-8);
    answer.has(29.0 / 13, "nash.controls.b", 1e-8);
    answer.has(50.0 / 13, "nash.controls.c", 1e-8);
  }

  @Test
  void bothEquilibriaOfACoordinationGameAreListed() {
    Answer answer =
        Answer.game(
            new GameModel()
                .agent("A", "x*(y - 0.4) + 0.1*x^2")
                .control("x", 0, 1)
                .agent("B", "y*(x - 0.4) + 0.1*y^2")
                .control("y", 0, 1));
    assertEquals(2, ((List<?>) answer.get("equilibria")).size());
    answer.has(1, "nash.controls.x", 0);
    answer.has(0, "equilibria.1.controls.y", 0);
    answer.says("Of the 2 equilibria");
  }

  @Test
  void anEquilibriumThatBestResponsesLeaveIsFoundToo() {
    Answer answer =
        Answer.game(
            new GameModel()
                .agent("A", "x*(1 - x - 3*y)")
                .control("x", 0, 1)
                .agent("B", "y*(1 - y - 3*x)")
                .control("y", 0, 1));
    answer.has(3, "nashCount", 0);
    answer.has(0.2, "equilibria.2.controls.x", 1e-9);
  }

  @Test
  void hideAndSeekHasNoAnswer() {
    Answer answer =
        Answer.game(
            new GameModel()
                .agent("Hider", "(x - y)^2")
                .control("x", 0, 1)
                .agent("Seeker", "-(x - y)^2")
                .control("y", 0, 1));
    assertEquals(Tone.NO_ANSWER, answer.report().verdict().tone());
    assertNull(answer.get("nash"));
    assertNull(answer.get("jsv"));
  }

  @Test
  void aLocalEquilibriumComesWithItsDeviation() {
    Answer answer =
        Answer.game(
            new GameModel()
                .agent("Jumper", "max(1 - 50*(x - 0.2)^2, 3 - 4*y - 50*(x - 0.8)^2)")
                .control("x", 0, 1)
                .agent("Follower", "-(x - y)^2")
                .control("y", 0, 1));
    assertEquals(Tone.NO_ANSWER, answer.report().verdict().tone());
    answer.has(0.2, "localEquilibria.0.controls.x", 1e-8);
    answer.has(1.2, "localEquilibria.0.deviationGain", 1e-8);
    answer.has(0.8, "localEquilibria.0.deviation.controls.x", 1e-6);
    answer.says("Jumper would gain 1.2");
  }

  @Test
  void anEquilibriumOnKinksIsFound() {
    Answer answer =
        Answer.game(
            new GameModel()
                .agent("A", "1 - abs(x - 0.2 - y/2)")
                .control("x", 0, 1)
                .agent("B", "1 - abs(y - 0.1 - z/2)")
                .control("y", 0, 1)
                .agent("C", "1 - abs(z - 0.9 + x/2)")
                .control("z", 0, 1));
    answer.has(1, "nashCount", 0);
    answer.has(19.0 / 45, "nash.controls.x", 1e-7);
    answer.has(3, "cooperative.total", 1e-7);
  }

  @Test
  void aContestThatIsUndefinedAtOneCornerIsSolvedWithAWarning() {
    Answer answer =
        Answer.game(
            new GameModel()
                .agent("A", "x/(x + y) - x")
                .control("x", 0, 1)
                .agent("B", "y/(x + y) - y")
                .control("y", 0, 1));
    answer.has(0.25, "nash.controls.x", 1e-8);
    answer.says("payoff of A is not finite");
  }

  @Test
  void weightsAndFixedAgentsShapeTheCooperativeOptimum() {
    GameModel model = GameModel.gordonSchaefer(0.1, 0.3, 0.2);
    model.network().getAgents().get(2).setFixed(true);
    Request request = Answer.with(model.request(), Map.of("e2", 0.1));
    Answer plain = Answer.game(request);
    plain.has(1.0 / 3, "nash.controls.e0", 1e-8);
    plain.has(0.1, "cooperative.controls.e2", 0);
    plain.has(0.16, "cooperative.total", 1e-10);
    Answer weighted = Answer.game(request.with("weight", "fleet 1=3"));
    weighted.has(0, "cooperative.controls.e0", 0);
    weighted.has(0.3, "cooperative.controls.e1", 1e-6);
    assertNull(weighted.get("sidePayments"));
  }

  @Test
  void separateEquilibriaWithEqualPayoffsAreAllListed() {
    GameModel model =
        new GameModel().agent("A", "-(x - y - 0.05*sin(4*pi*y))^2").control("x", 0, 1);
    Answer.game(model.agent("B", "-(x - y)^2").control("y", 0, 1)).has(5, "nashCount", 0);
  }

  @Test
  void aLargeFixedIncomeHidesNoDeviation() {
    GameModel model =
        new GameModel()
            .agent("Jumper", "1e8 + max(-(x - 0.2)^2, 0.1 - y/4 - (x - 0.8)^2)")
            .control("x", 0, 1);
    Answer answer = Answer.game(model.agent("Follower", "-(x - y)^2").control("y", 0, 1));
    assertNull(answer.get("nash"));
  }

  /** Any split of r/2 earns the same, and the stock's logarithm is no biomass. */
  @Test
  void identicalFleetsShareTheCooperativeEffortEqually() {
    GameModel model = new GameModel().variable("n", "0.4*(1 - exp(n)/2e6) - E1 - E2", 0);
    model.agent("North", "E1*exp(n)").control("E1", 0, 0.4);
    model.agent("South", "E2*exp(n)").control("E2", 0, 0.4);
    Answer answer = Answer.game(model);
    answer.has(0.1, "cooperative.controls.E1", 1e-6);
    answer.has(0.1, "cooperative.controls.E2", 1e-6);
    answer.says("would earn 12.5% more. No player would lose");
  }
}
