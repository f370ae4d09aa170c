package org.ecoloop.analysis.games;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Lotka-Volterra species with one fleet each, searched by brute force. Self-limitation outweighs
 * the interactions, so there is one stable state, to which Gauss-Seidel sweeps converge.
 */
record Community(double[] growth, double[][] harm, double[] price, double[] cost) {
  private static final double MOST = 2;

  static Community random(int species, long seed) {
    Random random = new Random(seed);
    double reach = 0.9 / (species - 1);
    double[][] harm = new double[species][];
    for (int i = 0; i < species; i++) {
      harm[i] = random.doubles(species, -reach, reach).toArray();
      harm[i][i] = 0;
    }
    return new Community(
        random.doubles(species, 0.2, 1.2).toArray(),
        harm,
        random.doubles(species, -1.5, 1.5).map(Math::exp).toArray(),
        random.doubles(species, 0.01, 0.2).toArray());
  }

  /** The model with stocks counted in this unit, which changes neither efforts nor payoffs. */
  GameModel model(double unit) {
    GameModel model = new GameModel().parameter("unit", unit);
    for (int i = 0; i < growth.length; i++) {
      double[] row = harm[i];
      String others =
          IntStream.range(0, row.length)
              .mapToObj(j -> "(" + row[j] + ")*x" + j)
              .collect(Collectors.joining(" + "));
      model.variable(
          "x" + i, "x%s*(%s - h%s - unit*(x%s + %s))".formatted(i, growth[i], i, i, others), 1);
      model.agent("Fleet " + i, "h%s*(%s*unit*x%s - %s)".formatted(i, price[i], i, cost[i]));
      model.control("h" + i, 0, MOST);
    }
    return model;
  }

  double[] payoffs(double[] efforts) {
    double[] stocks = new double[growth.length];
    for (double change = 1; change > 1e-14; ) {
      change = 0;
      for (int i = 0; i < stocks.length; i++) {
        double room = growth[i] - efforts[i];
        for (int j = 0; j < stocks.length; j++) {
          room -= harm[i][j] * stocks[j];
        }
        change = Math.max(change, Math.abs(Math.max(0, room) - stocks[i]));
        stocks[i] = Math.max(0, room);
      }
    }
    Arrays.setAll(stocks, i -> efforts[i] * (price[i] * stocks[i] - cost[i]));
    return stocks;
  }

  double bestResponse(int fleet, double[] to, int steps) {
    double[] efforts = to.clone();
    double best = 0;
    for (int k = 0; k <= steps; k++) {
      efforts[fleet] = MOST * k / steps;
      best = Math.max(best, payoffs(efforts)[fleet]);
    }
    return best;
  }

  /** The greatest joint payoff that a random search with ever smaller steps reaches. */
  double bestTotal(int restarts, int steps) {
    Random random = new Random(1);
    double best = 0;
    for (int restart = 0; restart < restarts; restart++) {
      double[] here = random.doubles(growth.length, 0, MOST).toArray();
      double total = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < steps; k++) {
        double reach = Math.pow(1e-4, (double) k / steps);
        double[] next =
            Arrays.stream(here)
                .map(each -> Math.max(0, Math.min(MOST, each + reach * random.nextGaussian())))
                .toArray();
        double sum = Arrays.stream(payoffs(next)).sum();
        here = sum > total ? next : here;
        total = Math.max(total, sum);
      }
      best = Math.max(best, total);
    }
    return best;
  }
}
