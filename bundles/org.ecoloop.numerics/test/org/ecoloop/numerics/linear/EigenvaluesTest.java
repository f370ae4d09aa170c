package org.ecoloop.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ecoloop.numerics.linear.Eigenvalues.Root;
import org.junit.jupiter.api.Test;

class EigenvaluesTest {
  @Property(tries = 200, seed = "1")
  void plantedRootsAreFoundInAnyUnits(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 14) int n) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] matrix = new double[n][n];
    List<double[]> planted = new ArrayList<>();
    for (int i = 0; i < n; i = planted.size()) {
      matrix[i][i] = random.nextDouble(-2, 1);
      double frequency = i + 1 < n && random.nextBoolean() ? random.nextDouble(0.1, 2) : 0;
      planted.add(new double[] {matrix[i][i], frequency});
      if (frequency > 0) {
        matrix[i + 1][i + 1] = matrix[i][i];
        matrix[i][i + 1] = frequency;
        matrix[i + 1][i] = -frequency;
        planted.add(new double[] {matrix[i][i], -frequency});
      }
    }
    for (int k = random.nextInt(3 * n); k > 0; k--) {
      shear(matrix, random.nextInt(n), random.nextInt(n), random.nextDouble(-1, 1));
    }
    double rate = Math.pow(10, random.nextDouble(-12, 12));
    double[] units = random.doubles(n, -12, 12).map(power -> Math.pow(10, power)).toArray();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        matrix[i][j] *= rate * units[i] / units[j];
      }
    }
    planted.sort((a, b) -> Double.compare(b[0], a[0]));
    List<Root> roots = Eigenvalues.of(matrix).orElseThrow();
    assertEquals(n, roots.size());
    for (int k = 0; k < n; k++) {
      assertEquals(planted.get(k)[0], roots.get(k).real() / rate, 1e-10);
      assertEquals(planted.get(k)[1], roots.get(k).imaginary() / rate, 1e-10);
    }
    assertEquals(planted.get(0)[0] > 0, Eigenvalues.relativeAbscissa(matrix, 1e-7) > 0);
  }

  /** A similarity: adds a multiple of one variable to another. */
  private static void shear(double[][] matrix, int i, int j, double factor) {
    for (int k = 0; i != j && k < matrix.length; k++) {
      matrix[i][k] += factor * matrix[j][k];
    }
    for (int k = 0; i != j && k < matrix.length; k++) {
      matrix[k][j] -= factor * matrix[k][i];
    }
  }

  @Test
  void aRingHasTheRootsOfUnity() {
    for (int n = 2; n <= 24; n++) {
      double[][] ring = new double[n][n];
      for (int i = 0; i < n; i++) {
        ring[(i + 1) % n][i] = 1;
      }
      for (Root root : Eigenvalues.of(ring).orElseThrow()) {
        assertEquals(1, Math.hypot(root.real(), root.imaginary()), 1e-12);
        assertEquals(1, Math.cos(n * Math.atan2(root.imaginary(), root.real())), 1e-12);
      }
    }
  }

  @Test
  void aFastVariableDoesNotDrownASlowOne() {
    Root apart = Eigenvalues.of(new double[][] {{-1e9, 5}, {0, -1e-9}}).orElseThrow().get(0);
    assertEquals(new Root(-1e-9, 0, 1e-9), apart);
    Root coupled = Eigenvalues.of(new double[][] {{-1e9, 1}, {-1, -1e-9}}).orElseThrow().get(0);
    assertEquals(-2e-9, coupled.real(), 1e-22);
  }

  @Test
  void aCentreHasNoRealPart() {
    double[][] lotkaVolterra = {{0, -4e8}, {1e-8, 0}};
    assertEquals(0, Eigenvalues.relativeAbscissa(lotkaVolterra, 1));
    assertEquals(2, Eigenvalues.of(lotkaVolterra).orElseThrow().get(0).imaginary(), 1e-14);
  }

  @Test
  void whatIsNotFiniteHasNoEigenvalues() {
    for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
      double[][] matrix = {{-1, bad}, {0, -1}};
      assertTrue(Eigenvalues.of(matrix).isEmpty());
      assertEquals(Double.NaN, Eigenvalues.relativeAbscissa(matrix, 1));
    }
  }
}
