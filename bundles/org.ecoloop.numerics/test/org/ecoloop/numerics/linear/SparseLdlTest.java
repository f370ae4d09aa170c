package org.ecoloop.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SparseLdlTest {
  private static final int SIZE = 14;

  /** Each pivot outweighs the rest of its rows; a pair has zeros on the diagonal. */
  private static double[][] matrix(Random random, boolean[] pairs) {
    double[][] matrix = new double[SIZE][SIZE];
    for (int k = 0; k < 2 * SIZE; k++) {
      int row = random.nextInt(SIZE);
      int column = random.nextInt(SIZE);
      matrix[row][column] = row == column ? 0 : random.nextGaussian();
      matrix[column][row] = matrix[row][column];
    }
    for (int k = 0; k < SIZE; k += pairs[k] ? 2 : 1) {
      pairs[k] = k + 1 < SIZE && random.nextBoolean();
      int other = pairs[k] ? k + 1 : k;
      matrix[k][other] = random.nextBoolean() ? 15 : -15;
      matrix[other][k] = matrix[k][other];
    }
    return matrix;
  }

  @Property(tries = 100, seed = "1")
  void theFactorsSolveAndCountNegativeEigenvalues(@ForAll long seed) {
    Random random = new Random(seed);
    boolean[] pairs = new boolean[SIZE];
    double[][] matrix = matrix(random, pairs);
    int[] cells =
        IntStream.range(0, SIZE * SIZE)
            .filter(k -> k / SIZE >= k % SIZE && matrix[k / SIZE][k % SIZE] != 0)
            .toArray();
    SparseLdl factors =
        new SparseLdl(
            pairs,
            IntStream.of(cells).map(k -> k / SIZE).toArray(),
            IntStream.of(cells).map(k -> k % SIZE).toArray());
    for (int k : cells) {
      factors.values()[factors.place(k / SIZE, k % SIZE)] = matrix[k / SIZE][k % SIZE];
    }
    assertTrue(factors.factorise());
    double[] solution = random.doubles(SIZE).toArray();
    double[] side = Matrices.times(matrix, solution);
    factors.solve(side);
    assertArrayEquals(solution, side, 1e-12);
    assertEquals(
        Eigenvalues.of(matrix).orElseThrow().stream().filter(root -> root.real() < 0).count(),
        factors.negatives());
  }

  @Property(tries = 20, seed = "2")
  void gmresSolvesWithinAsManyStepsAsUnknowns(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] matrix = matrix(random, new boolean[SIZE]);
    matrix[0][SIZE - 1] += 3;
    double[] solution = random.doubles(SIZE).toArray();
    double[] side = Matrices.times(matrix, solution);
    assertTrue(
        new Gmres(SIZE)
            .solve(
                (x, image) -> System.arraycopy(Matrices.times(matrix, x), 0, image, 0, SIZE),
                side,
                1e-11));
    assertArrayEquals(solution, side, 1e-9);
  }
}
