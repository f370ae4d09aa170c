package org.ecoloop.simulation.steady;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.simulation.Models;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class SteadySolverTest {
  private static final Dynamics PREDATION =
      Models.dynamics(
          "x' = x*(1 - x/K) - x*y @ 1", "y' = y*(x - m) @ 1", "c' = 0 @ 7", "K = 4", "m = 1");

  @Test
  void findsInteriorAndBoundaryStatesAndHoldsConstants() {
    SteadySolver solver = new SteadySolver(PREDATION);
    double[] interior = {300, 1e-4, 7};
    assertTrue(solver.solvePositive(interior));
    assertArrayEquals(new double[] {1, 0.75, 7}, interior, 1e-12);
    assertEquals(-0.125, solver.spectrum(interior).abscissa(), 1e-12);
    double[] boundary = {3.9, 0.01, 7};
    assertTrue(solver.solve(boundary));
    assertEquals(0, boundary[1]);
    assertEquals(3, solver.spectrum(boundary).abscissa(), 1e-12);
  }

  @Test
  void sensitivitiesMatchTheClosedForm() {
    double[][] out = new double[3][2];
    assertTrue(new SteadySolver(PREDATION, 0, 1).sensitivities(new double[] {1, 0.75, 7}, out));
    assertArrayEquals(new double[] {0, 1}, out[0], 1e-14);
    assertArrayEquals(new double[] {1.0 / 16, -0.25}, out[1], 1e-14);
  }

  @Test
  void aRateThatOnlyFadesIsNoEquilibrium() {
    for (String rate : List.of("1 + x^2", "exp(-x)", "1/(1 + x^2)", "1e-30")) {
      double[] state = {1};
      assertFalse(new SteadySolver(Models.dynamics("x' = " + rate)).solve(state), rate);
      assertEquals(1, state[0]);
    }
  }

  @Test
  void aConservedTotalIsKept() {
    SteadySolver solver = new SteadySolver(Models.dynamics("a' = b - 2*a", "b' = 2*a - b"));
    double[] state = {3, 0};
    assertTrue(solver.solve(state));
    assertArrayEquals(new double[] {1, 2}, state, 1e-6);
    assertEquals(Stability.MARGINAL, solver.spectrum(state).stability());
  }

  @Test
  void settlingRespectsBasinsAndRefusesCycles() {
    Settling allee = new Settling(Models.dynamics("x' = x*(x - 1)*(3 - x)"));
    assertEquals(0, allee.from(new double[] {0.999}, null).orElseThrow()[0]);
    assertEquals(3, allee.from(new double[] {1.001}, null).orElseThrow()[0], 1e-12);
    Settling cycle = new Settling(Models.dynamics("x' = y", "y' = (1 - x^2)*y - x"));
    assertTrue(cycle.from(new double[] {0.1, 0}, null).isEmpty());
  }

  @Property(tries = 200, seed = "4")
  void eigenvaluesHaveThePowerSumsOfTheirMatrixInAnyUnits(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(12);
    double[][] signs = new double[size][size];
    double[][] scaled = new double[size][size];
    double[] units = random.doubles(size, -15, 15).map(Math::exp).toArray();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        signs[i][j] = random.nextInt(3) - 1;
        scaled[i][j] = signs[i][j] * units[i] / units[j];
      }
    }
    Spectrum spectrum = Spectrum.of(scaled);
    assertEquals(size, spectrum.size());
    for (int power = 1; power <= 3; power++) {
      double sum = 0;
      for (int k = 0; k < size; k++) {
        double angle = Math.atan2(spectrum.imaginary(k), spectrum.real(k));
        sum +=
            Math.pow(Math.hypot(spectrum.real(k), spectrum.imaginary(k)), power)
                * Math.cos(power * angle);
      }
      assertEquals(MatrixUtils.createRealMatrix(signs).power(power).getTrace(), sum, 1e-8);
    }
  }
}
