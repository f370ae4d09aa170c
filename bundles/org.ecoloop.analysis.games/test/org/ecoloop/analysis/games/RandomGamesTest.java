package org.ecoloop.analysis.games;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RandomGamesTest {
  @Property(tries = 20, seed = "15")
  void everyEquilibriumOfAQuadraticGameIsListed(
      @ForAll @IntRange(min = 2, max = 4) int players, @ForAll long seed) {
    QuadraticGame game = QuadraticGame.random(players, seed);
    Answer answer = Answer.game(game.model());
    List<double[]> expected = game.equilibria();
    answer.has(expected.size(), "nashCount", 0);
    for (int k = 0; k < expected.size(); k++) {
      double[] found = controls(answer, "equilibria." + k, "x", players);
      assertTrue(
          expected.stream()
              .anyMatch(
                  each ->
                      IntStream.range(0, players)
                          .allMatch(i -> Math.abs(each[i] - found[i]) < 1e-7)),
          Arrays.toString(found));
    }
  }

  @Property(tries = 8, seed = "16")
  void bruteForceBeatsNoAnswerForACommunityInAnyUnit(
      @ForAll @IntRange(min = 2, max = 4) int species,
      @ForAll @IntRange(min = -6, max = 6) int magnitude,
      @ForAll long seed) {
    Community community = Community.random(species, seed);
    Answer answer = Answer.game(community.model(Math.pow(10, magnitude)));
    double total = answer.number("cooperative.total");
    double[] joint = community.payoffs(controls(answer, "cooperative", "h", species));
    assertEquals(Arrays.stream(joint).sum(), total, 1e-9);
    assertTrue(total >= community.bestTotal(8, 600) - 1e-9, answer::text);
    double[] nash = controls(answer, "nash", "h", species);
    for (int fleet = 0; fleet < species; fleet++) {
      double payoff = community.payoffs(nash)[fleet];
      answer.has(payoff, "nash.payoffs." + fleet, 1e-9);
      assertTrue(payoff >= community.bestResponse(fleet, nash, 1000) - 1e-9, answer::text);
    }
  }

  private static double[] controls(Answer answer, String key, String prefix, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> answer.number(key + ".controls." + prefix + i))
        .toArray();
  }
}
