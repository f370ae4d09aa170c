package org.ecoloop.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class LuTest {
  @Property(tries = 200, seed = "1")
  void aPlantedSolutionIsFoundInAnyUnits(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int n) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] matrix = new double[n][];
    Arrays.setAll(matrix, i -> random.doubles(n, -1, 1).toArray());
    double determinant = new LUDecomposition(MatrixUtils.createRealMatrix(matrix)).getDeterminant();
    double[] units = random.doubles(n, -12, 12).map(power -> Math.pow(10, power)).toArray();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        matrix[i][j] *= units[i] / units[j];
      }
    }
    double[] solution = Matrices.times(matrix, units);
    DenseLu lu = DenseLu.of(matrix).orElseThrow();
    double[] byInverse = Matrices.times(lu.inverse(), solution);
    lu.solve(solution);
    for (int i = 0; i < n; i++) {
      assertEquals(1, solution[i] / units[i], 1e-9);
      assertEquals(1, byInverse[i] / units[i], 1e-9);
    }
    assertEquals(Math.signum(determinant), lu.determinantSign());
  }

  @Test
  void aSmallUnitIsNotSingularButRoundingErrorIs() {
    double[] solution = {2, 2e-20, 1e-20};
    DenseLu.of(new double[][] {{1, 1, 0}, {0, 1e-20, 1}, {0, 0, 1}}).orElseThrow().solve(solution);
    assertArrayEquals(new double[] {1, 1, 1e-20}, solution, 1e-15);
    double[][] dependent = {{0.1, 0.2, 0.3}, {0.4, 0.5, 0.6}, {0.7, 0.8, 0.9}};
    assertTrue(DenseLu.of(dependent).isEmpty());
    assertTrue(DenseLu.of(new double[][] {{1, Double.NaN}, {0, 1}}).isEmpty());
  }

  @Property(tries = 100, seed = "1")
  void sparseEliminationFindsAPlantedSolution(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int n) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] rows = random.ints(3 * n, 0, n).toArray();
    int[] columns = random.ints(3 * n, -1, n).toArray();
    double[] entries = random.doubles(3 * n, -1, 1).toArray();
    double[] planted = random.doubles(n, -1, 1).toArray();
    double shift = 10;
    double[] solution = Arrays.stream(planted).map(x -> shift * x).toArray();
    SparseLu lu = new SparseLu(n, rows, columns);
    int[] slots = new int[rows.length];
    for (int k = 0; k < rows.length; k++) {
      slots[k] = columns[k] < 0 ? -1 : lu.slot(rows[k], columns[k]);
      solution[rows[k]] -= columns[k] < 0 ? 0 : entries[k] * planted[columns[k]];
    }
    lu.factorise(shift, entries, slots);
    lu.solve(solution);
    assertArrayEquals(planted, solution, 1e-13);
  }

  @Property(tries = 50, seed = "1")
  void aMinorOfTheResolventIsTheOtherVariablesPolynomialOverThatOfAll(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] matrix = new double[7][];
    Arrays.setAll(matrix, i -> random.doubles(7, -1, 1).toArray());
    Complex z = new Complex(random.nextDouble(), random.nextInt(2) * random.nextDouble());
    Complex ratio =
        polynomial(Matrices.block(matrix, new int[] {1, 3, 6}), z).divide(polynomial(matrix, z));
    Resolvent resolvent = Resolvent.of(matrix, z.getReal(), z.getImaginary()).orElseThrow();
    assertEquals(
        ratio.getReal(), resolvent.realMinor(new int[] {4, 0, 5, 2}), 1e-10 * ratio.norm());
  }

  private static Complex polynomial(double[][] matrix, Complex z) {
    Complex[][] cells = new Complex[matrix.length][];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = Arrays.stream(matrix[i]).mapToObj(a -> new Complex(-a)).toArray(Complex[]::new);
      cells[i][i] = cells[i][i].add(z);
    }
    return new FieldLUDecomposition<>(MatrixUtils.createFieldMatrix(cells)).getDeterminant();
  }

  @Test
  void aStarIsEliminatedWithoutFill() {
    int[] rows = {0, 0, 0, 0, 1, 2, 3, 4};
    int[] columns = {1, 2, 3, 4, 0, 0, 0, 0};
    assertEquals(5 + rows.length, Elimination.plan(5, rows, columns).columns().length);
  }
}
