package org.ecoloop.analysis.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.ecoloop.analysis.ensemble.draw.LinkPrior;
import org.ecoloop.analysis.ensemble.draw.Magnitude;
import org.ecoloop.analysis.ensemble.draw.Prior;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SchurTransformer;

/** Models and oracles that the tests share. */
public final class Models {
  private Models() {}

  /** Ortiz and Levins' (2017) kelp model 2, 3 or 4, with demand last. */
  public static int[][] kelp(int model, int others, int demand) {
    int s = others;
    int[][] all = {
      {s, -1, 0, -1, 0}, {1, s, -1, -1, 0}, {1, 1, s, -1, 0}, {1, 1, 1, s, 1}, {1, 1, 1, -1, demand}
    };
    int[] kept = new int[][] {{0, 3, 4}, {0, 1, 3, 4}, {0, 1, 2, 3, 4}}[model - 2];
    int[][] matrix = new int[kept.length][kept.length];
    for (int i = 0; i < kept.length; i++) {
      for (int j = 0; j < kept.length; j++) {
        matrix[i][j] = all[kept[i]][kept[j]];
      }
    }
    return matrix;
  }

  /** A connected, damped web of predators and prey, with so many feeding links. */
  public static int[][] web(int size, int feedings, long seed) {
    Random random = new Random(seed);
    int[][] matrix = new int[size][size];
    for (int i = 0; i < size; i++) {
      matrix[i][i] = -1;
    }
    for (int k = 1; k <= feedings; k++) {
      int predator = k < size ? k : 1 + random.nextInt(size - 1);
      int prey = random.nextInt(predator);
      matrix[predator][prey] = 1;
      matrix[prey][predator] = -1;
    }
    return matrix;
  }

  /** Signs with strengths from one distribution on the diagonal and another off it. */
  public static Prior prior(int[][] signs, Magnitude self, Magnitude other) {
    List<LinkPrior> effects = new ArrayList<>();
    for (int to = 0; to < signs.length; to++) {
      for (int from = 0; from < signs.length; from++) {
        if (signs[to][from] != 0) {
          effects.add(new LinkPrior(from, to, signs[to][from], "", 1, from == to ? self : other));
        }
      }
    }
    return new Prior(signs.length, effects);
  }

  /** A prior whose every draw is this matrix. */
  public static Prior fixed(double[][] matrix) {
    return constant(matrix, size -> new Magnitude.Uniform(size, size));
  }

  /** The same in disguise, so that it takes the path of random matrices. */
  public static Prior disguised(double[][] matrix) {
    return constant(matrix, size -> new Magnitude.Beta(size, size, 1, 1));
  }

  private static Prior constant(double[][] matrix, DoubleFunction<Magnitude> magnitude) {
    List<LinkPrior> effects = new ArrayList<>();
    for (int to = 0; to < matrix.length; to++) {
      for (int from = 0; from < matrix.length; from++) {
        double size = Math.abs(matrix[to][from]);
        if (size != 0) {
          int sign = matrix[to][from] > 0 ? 1 : -1;
          effects.add(new LinkPrior(from, to, sign, "", 1, magnitude.apply(size)));
        }
      }
    }
    return new Prior(matrix.length, effects);
  }

  /** A sparse model with a few unknown signs, uncertain links and undamped variables. */
  public static Prior random(int size, long seed) {
    Random random = new Random(seed);
    List<LinkPrior> effects = new ArrayList<>();
    for (int to = 0; to < size; to++) {
      for (int from = 0; from < size; from++) {
        if (random.nextDouble() < (from == to ? 0.95 : 1.8 / size)) {
          int sign = from == to ? -1 : random.nextInt(3) - 1;
          double chance = random.nextInt(12) == 0 ? LinkPrior.SHARED_CHANCE : 1;
          effects.add(new LinkPrior(from, to, sign, from + " " + to, chance, Magnitude.UNIT));
        }
      }
    }
    return new Prior(size, effects);
  }

  /**
   * The largest real part of an eigenvalue, from Hipparchus's Schur form. Its eigenvalue class
   * either fails to converge on large matrices or, with a tight tolerance, misreads 2 by 2 blocks.
   */
  public static double abscissa(double[][] matrix) {
    double[][] t = schur(MatrixUtils.createRealMatrix(matrix)).getT().getData();
    double largest = Double.NEGATIVE_INFINITY;
    int i = 0;
    while (i < t.length) {
      int j = i + 1 < t.length && Math.abs(t[i + 1][i]) > 1e-13 ? i + 1 : i;
      largest = Math.max(largest, (t[i][i] + t[j][j]) / 2);
      i = j + 1;
    }
    return largest;
  }

  private static SchurTransformer schur(RealMatrix matrix) {
    try {
      return new SchurTransformer(matrix, 1e-16);
    } catch (MathIllegalStateException notConverged) {
      return new SchurTransformer(matrix, 1e-14);
    }
  }

  /** Asserts that a sampled share lies within four standard errors of its true value. */
  public static void assertShare(double expected, double actual, long trials) {
    assertEquals(expected, actual, 4 * Math.sqrt(expected * (1 - expected) / trials));
  }
}
