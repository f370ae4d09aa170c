package org.ecoloop.analysis.games.game;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ecoloop.analysis.games.nash.StrategicForm;
import org.ecoloop.analysis.games.search.SearchBudget;
import org.ecoloop.analysis.games.search.StrategyProfile;
import org.ecoloop.analysis.games.search.WeightedPayoff;
import org.ecoloop.numerics.optimise.BoundedBfgs;

/** The best pairs of payoffs that two players can reach together, for a picture. */
final class ParetoFrontier {
  private static final double DRAWN = 1e-4;

  private ParetoFrontier() {}

  /** Shifts the weight to either player, slowly at first, and climbs from the last optimum. */
  static List<StrategyProfile> through(
      StrategyProfile start, StrategicForm form, SearchBudget budget, int steps) {
    List<List<StrategyProfile>> halves =
        budget.map(2, side -> towards(form.players()[side], start, form, steps / 2));
    List<StrategyProfile> all = new ArrayList<>(List.of(start));
    halves.forEach(all::addAll);
    int first = form.players()[0];
    int second = form.players()[1];
    all.sort(Comparator.comparingDouble(point -> -point.payoffs()[first]));
    List<StrategyProfile> frontier = new ArrayList<>();
    for (StrategyProfile point : all) {
      if (frontier.isEmpty() || point.payoffs()[second] > frontier.get(0).payoffs()[second]) {
        frontier.add(0, point);
      }
    }
    return frontier;
  }

  private static List<StrategyProfile> towards(
      int favoured, StrategyProfile start, StrategicForm form, int steps) {
    List<StrategyProfile> points = new ArrayList<>();
    StrategyProfile last = start;
    for (int k = 0; k <= steps; k++) {
      double[] weights = new double[form.agents()];
      for (int agent : form.players()) {
        weights[agent] = agent == favoured ? 1 : 1 - 0.99 * Math.pow((double) k / steps, 2);
      }
      last =
          new BoundedBfgs<>(new WeightedPayoff(form.payoffs(), weights), form.box(), DRAWN)
              .from(last);
      points.add(last);
    }
    return points;
  }
}
