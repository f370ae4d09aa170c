package org.ecoloop.analysis.games;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.analysis.report.Tone;
import org.junit.jupiter.api.Test;

class PlayersTest {
  private static Answer fishery(String scenario, double theta1, double theta2) {
    return Answer.players(
        Answer.with(
            Answer.example("mixed-fishery", scenario), Map.of("theta1", theta1, "theta2", theta2)));
  }

  @Test
  void theFourCasesGiveTheClosedForms() {
    assertNull(fishery("case-1", 0, 0).get("criticalPlayers"));
    fishery("case-2", 0, 0).has(0.816, "soleOwnerEffort", 1e-9);
    fishery("case-3", 0, 0).has(1.582278481, "criticalPlayers", 1e-8);
    Answer fourth = fishery("case-4", 0, 0);
    fourth.has(6.034482759, "criticalPlayers", 1e-7);
    fourth.has(-0.005142857143, "sensitivities.c.soleOwnerEffort", 1e-9);
    fourth.says("At most 6 players");
    fourth.says("fishing Dearer fish out");
  }

  @Test
  void aSoleOwnerMayGainByEradication() {
    Answer answer = Answer.players(Answer.example("mixed-fishery", "case-3", "predation"));
    answer.has(0.3876666667, "soleOwnerEffort", 1e-9);
    answer.has(16.641, "soleOwnerBest.totalProfit", 1e-8);
    answer.has(1, "temptedPlayers", 0);
  }

  @Test
  void theReasonForNoCoexistenceIsGiven() {
    assertEquals("saddle", fishery("case-1", 0.02, 0.02).get("status"));
    assertEquals("unbounded", fishery("case-2", -0.05, -0.05).get("status"));
    assertEquals("singular", fishery("case-1", 0.006, 0.006).get("status"));
    Answer exclusion = fishery("case-1", 0.01, 0);
    exclusion.has(0, "criticalPlayers", 0);
    exclusion.says("Cheaper fish cannot persist");
  }

  @Property(tries = 150, seed = "14")
  void theCriticalNumberFollowsKronbakAndLindroos(@ForAll long seed) {
    Random random = new Random(seed);
    double[] r = random.doubles(2, 0.1, 1.5).toArray();
    double[] k = random.doubles(2, 10, 100).toArray();
    double[] theta = random.doubles(2, -0.015, 0.015).toArray();
    double cost = random.nextDouble(0.1, 30);
    Map<String, Double> settings = new HashMap<>(Map.of("c", cost));
    double det = r[0] * r[1] - k[0] * k[1] * theta[0] * theta[1];
    double[] a = new double[2];
    double[] b = new double[2];
    for (int j = 0; j < 2; j++) {
      settings.putAll(
          Map.of("R" + (j + 1), r[j], "K" + (j + 1), k[j], "theta" + (j + 1), theta[j]));
      a[j] = k[j] * r[1 - j] * (r[j] - k[1 - j] * theta[j]) / det;
      b[j] = -0.5 * k[j] * (r[1 - j] - k[1 - j] * theta[j]) / det;
    }
    Answer answer = Answer.players(Answer.with(Answer.example("mixed-fishery"), settings));
    double margin = 0.5 * (a[0] + 2 * a[1]) - cost;
    double decline = -0.5 * (b[0] + 2 * b[1]);
    if (det < 0 || a[0] < 0 || a[1] < 0) {
      answer.has(0, "criticalPlayers", 0);
    } else if (decline <= 0) {
      assertEquals("mixed", answer.get("regime"));
    } else {
      double best = Math.max(0, margin / (2 * decline));
      answer.has(best, "soleOwnerEffort", 1e-7 * best);
      OptionalDouble critical =
          IntStream.range(0, 2)
              .mapToDouble(j -> -a[j] / b[j])
              .filter(zero -> zero > 0 && zero < 2 * best)
              .map(zero -> zero / (2 * best - zero))
              .min();
      critical.ifPresentOrElse(
          players -> answer.has(players, "criticalPlayers", 1e-6 * players),
          () -> assertNull(answer.get("criticalPlayers")));
    }
  }

  @Test
  void aCurvedStockWithABycatchSpeciesHasItsOwnThreshold() {
    GameModel model =
        new GameModel()
            .variable("x", "x*(ln(1/x) - E)", 0.5)
            .variable("y", "y*(1.5 - y - E)", 1)
            .shared("E*x # the bycatch is thrown back", "0.1*E");
    Answer answer = Answer.players(model.request());
    double stock = Math.exp(-1.5);
    answer.has(1.5 * stock / (stock - 0.1), "criticalPlayers", 1e-7);
    answer.has(Math.log(10), "openAccess.totalEffort", 1e-9);
    assertEquals("y", answer.get("lostSpecies"));
  }

  @Test
  void aTippingPointIsApproachedButNeverPassed() {
    GameModel model =
        new GameModel().variable("x", "x*((x - 0.2)*(1 - x) - E)", 1).shared("E*x", "0.1*E");
    Answer answer = Answer.players(model.request());
    assertNull(answer.get("criticalPlayers"));
    answer.has(0.16, "lossEffort", 1e-7);
    answer.says("tipping point");
  }

  @Test
  void freeEffortEmptiesTheSeaOnlyInTheLimit() {
    GameModel model = new GameModel().variable("x", "x*(1 - x - E)", 1).shared("E*x", "0");
    Answer answer = Answer.players(model.request().with("players", "4"));
    assertNull(answer.get("criticalPlayers"));
    answer.has(0.8, "course.3.totalEffort", 1e-9);
    answer.has(1, "openAccess.totalEffort", 1e-6);
  }

  @Test
  void effortWithoutEffectHasNoAnswer() {
    GameModel model = new GameModel().variable("x", "x*(1 - x)", 1).shared("E*x", "0.1*E");
    assertEquals(Tone.NO_ANSWER, Answer.players(model.request()).report().verdict().tone());
  }

  @Test
  void aCatchThatGrowsWithTheRootOfEffortHasItsThreshold() {
    GameModel model =
        new GameModel()
            .variable("x", "x*(1 - x - sqrt(E))", 1)
            .variable("y", "y*(0.8 - y - sqrt(E))", 1);
    Answer answer = Answer.players(model.shared("sqrt(E)*x", "0.1*E").request());
    answer.has(1 / (2.2 * 2.2), "soleOwnerEffort", 1e-9);
    answer.has(25.0 / 6, "criticalPlayers", 1e-8);
  }

  @Test
  void aCostThatSoarsAsTheStockVanishesEndsOpenAccess() {
    GameModel model = new GameModel().variable("x", "x*(1 - x - E)", 1).shared("E*x", "0.09*E/x");
    Answer.players(model.request()).has(0.7, "openAccess.totalEffort", 1e-9);
  }

  @Test
  void speciesLostAtTheBrinkOfOpenAccessAreAllNamedAndTemptNobody() {
    GameModel model = new GameModel().variable("x", "x*(1 - x - E)", 1);
    List.of("y", "z")
        .forEach(each -> model.variable(each, each + "*(0.89999 - E - " + each + ")", 1));
    Answer answer = Answer.players(model.shared("E*x", "0.1*E").request());
    answer.has(89_999, "criticalPlayers", 1e-2);
    answer.says("y and z are lost");
    assertNull(answer.get("temptedPlayers"));
  }
}
