package org.ecoloop.analysis.games;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/**
 * A game on the unit cube in which player i wants x_i = base_i + sum of pull_ij x_j. Its equilibria
 * follow from trying each player at the lower bound, the upper bound and between.
 */
record QuadraticGame(double[] base, double[][] pull) {
  static QuadraticGame random(int players, long seed) {
    Random random = new Random(seed);
    double[][] pull = new double[players][];
    double[] base = new double[players];
    for (int i = 0; i < players; i++) {
      pull[i] = random.doubles(players, -2.5, 2.5).toArray();
      pull[i][i] = 0;
      base[i] = random.nextDouble() - Arrays.stream(pull[i]).sum() / 2;
    }
    return new QuadraticGame(base, pull);
  }

  GameModel model() {
    GameModel model = new GameModel();
    for (int i = 0; i < base.length; i++) {
      double[] row = pull[i];
      String others =
          IntStream.range(0, row.length)
              .mapToObj(j -> "(" + row[j] + ")*x" + j)
              .collect(Collectors.joining(" + "));
      model.agent("Player " + i, "x%s*(%s + %s - x%s/2)".formatted(i, base[i], others, i));
      model.control("x" + i, 0, 1);
    }
    return model;
  }

  List<double[]> equilibria() {
    List<double[]> found = new ArrayList<>();
    for (int pattern = 0; pattern < Math.pow(3, base.length); pattern++) {
      double[] choice = solve(pattern);
      if (IntStream.range(0, base.length)
          .allMatch(i -> Math.abs(response(i, choice) - choice[i]) < 1e-10)) {
        found.add(choice);
      }
    }
    return found;
  }

  private double[] solve(int pattern) {
    double[][] matrix = new double[base.length][base.length];
    double[] right = new double[base.length];
    for (int i = 0, rest = pattern; i < base.length; i++, rest /= 3) {
      boolean between = rest % 3 == 2;
      for (int j = 0; j < base.length; j++) {
        matrix[i][j] = i == j ? 1 : between ? -pull[i][j] : 0;
      }
      right[i] = between ? base[i] : rest % 3;
    }
    return new LUDecomposition(MatrixUtils.createRealMatrix(matrix))
        .getSolver()
        .solve(MatrixUtils.createRealVector(right))
        .toArray();
  }

  private double response(int player, double[] choice) {
    double wanted = base[player];
    for (int j = 0; j < base.length; j++) {
      wanted += pull[player][j] * choice[j];
    }
    return Math.max(0, Math.min(1, wanted));
  }
}
