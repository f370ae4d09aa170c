package org.ecoloop.simulation.steady;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.simulation.Models;
import org.junit.jupiter.api.Test;

class SteadySolverTest {
  private static final SteadySystem PREDATION =
      SteadySystem.of(
          Models.dynamics(
              "x' = x*(1 - x/K) - x*y @ 1", "y' = y*(x - m) @ 1", "c' = 0 @ 7", "K = 4", "m = 1"),
          0,
          1);

  private static SteadySystem system(String... lines) {
    return SteadySystem.of(Models.dynamics(lines));
  }

  private static Stability verdict(String... lines) {
    SteadySystem system = system(lines);
    SteadySolver solver = new SteadySolver(system);
    return solver.stability(solver.solveSigned(system.start()));
  }

  @Test
  void findsInteriorAndBoundaryStatesAndHoldsConstants() {
    SteadySolver solver = new SteadySolver(PREDATION);
    double[] interior = solver.solvePositive(new double[] {300, 1e-4, 7});
    assertArrayEquals(new double[] {1, 0.75, 7}, interior, 1e-12);
    assertEquals(-0.125, solver.spectrum(interior).abscissa(), 1e-12);
    double[] boundary = solver.solve(new double[] {3.9, 0, 7});
    assertEquals(1, solver.invader());
    assertEquals(3, solver.spectrum(boundary).abscissa(), 1e-12);
    solver.setControls(4, 5);
    assertArrayEquals(new double[] {4, 0, 7}, solver.solve(interior), 1e-12);
    assertArrayEquals(new double[] {5, -0.25, 7}, solver.solveSigned(interior), 1e-12);
  }

  @Test
  void sensitivitiesMatchTheClosedForm() {
    SteadySolver solver = new SteadySolver(PREDATION);
    assertTrue(solver.moveTo(new double[] {1, 0.75, 7}));
    assertArrayEquals(new double[] {0, 1.0 / 16, 0}, solver.sensitivities()[0], 1e-14);
    assertArrayEquals(new double[] {1, -0.25, 0}, solver.sensitivities()[1], 1e-14);
  }

  @Test
  void aRateThatOnlyFadesIsNoEquilibrium() {
    for (String rate : List.of("1 + x^2", "exp(-x)", "1/(1 + x^2)", "1e-30")) {
      assertNull(new SteadySolver(system("x' = " + rate)).solve(new double[] {1}), rate);
    }
  }

  @Test
  void theTotalIsThatOfTheInitialValuesAndHasNoEigenvalue() {
    SteadySolver solver = new SteadySolver(system("a' = b - 2*a @ 3", "b' = 2*a - b @ 0"));
    double[] state = solver.solve(new double[] {50, 9});
    assertArrayEquals(new double[] {1, 2}, state, 1e-12);
    assertEquals(1, solver.spectrum(state).size());
    assertEquals(-3, solver.spectrum(state).abscissa(), 1e-12);
  }

  /** N + P/e = 1 + 1/e and N = 1/2, so that P = e/2 + 1. */
  @Test
  void aControlMayBeTheWeightOfATotal() {
    SteadySolver solver =
        new SteadySolver(
            SteadySystem.of(
                Models.dynamics("N' = (0.5 - N)*P/e @ 1", "P' = (N - 0.5)*P @ 1", "e = 1"), 0));
    solver.setControls(0.2);
    assertArrayEquals(new double[] {0.5, 1.1}, solver.solve(new double[] {1, 1}), 1e-12);
    assertArrayEquals(new double[] {0, 0.5}, solver.sensitivities()[0], 1e-8);
  }

  @Test
  void aCentreAFoldAndAnUndefinedRateAreNotStable() {
    assertEquals(Stability.MARGINAL, verdict("x' = x*(0.7 - y) @ 2", "y' = y*(x - 0.3) @ 0.3"));
    assertEquals(Stability.MARGINAL, verdict("x' = x*(1 - x) - 0.25 @ 0.9"));
    assertEquals(Stability.STABLE, verdict("x' = x*(1 - x) - 0.2499999 @ 0.9"));
    assertEquals(Stability.STABLE, verdict("x' = 1e6*(y - x) @ 2", "y' = 1e-7*(1 - y) @ 3"));
    assertEquals(Stability.UNSTABLE, verdict("x' = sqrt(x) - x @ 0"));
    assertFalse(verdict("x' = x*(1 - y) @ 0", "y' = y*(1 - y/x) @ 0") == Stability.STABLE);
  }

  /** With s + i = 1, the disturbance follows Hutchinson's equation. */
  @Test
  void delaysCountWithinATotal() {
    for (double delay : new double[] {1.5, 1.6}) {
      assertEquals(
          delay < Math.PI / 2 ? Stability.STABLE : Stability.UNSTABLE,
          verdict(
              "i' = 2*i*(delay(s, tau) - 0.5) @ 0.1",
              "s' = -2*i*(delay(s, tau) - 0.5) @ 0.9",
              "tau = " + delay));
    }
  }

  @Property(tries = 60, seed = "4")
  void routhHurwitzAgreesWithTheEigenvaluesInAnyUnits(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(3);
    double[] units = random.doubles(size, -14, 14).map(Math::exp).toArray();
    double[][] plain = new double[size][size];
    String[] lines = new String[size + size * size];
    for (int i = 0; i < size; i++) {
      lines[i] = "x" + i + "' = 0";
      for (int j = 0; j < size; j++) {
        plain[i][j] = random.nextGaussian() - (i == j ? 1 : 0);
        lines[i] += " + a%d%d*x%d".formatted(i, j, j);
        lines[size + i * size + j] = "a" + i + j + " = " + plain[i][j] * units[i] / units[j];
      }
      lines[i] += " @ " + units[i];
    }
    assertEquals(
        Spectrum.of(plain).stability(),
        new SteadySolver(system(lines)).stability(new double[size]));
  }

  /** The final size solves ln(s/990) = (s - 1000)/500 (Kermack and McKendrick 1927). */
  @Test
  void aRunEndsAtOnePointOfAContinuum() {
    SteadySystem epidemic =
        system("s' = -4e-4*s*i @ 990", "i' = 4e-4*s*i - 0.2*i @ 10", "r' = 0.2*i @ 0");
    double[] end = new Settling(epidemic).from(epidemic.start(), null).orElseThrow();
    assertEquals(Math.log(end[0] / 990), (end[0] - 1000) / 500, 1e-6);
    assertArrayEquals(new double[] {end[0], 0, 1000 - end[0]}, end, 1e-9);
  }

  @Test
  void settlingRespectsBasinsAndRefusesCycles() {
    Settling allee = new Settling(system("x' = x*(x - 1)*(3 - x)"));
    assertEquals(0, allee.from(new double[] {0.999}, null).orElseThrow()[0]);
    assertEquals(3, allee.from(new double[] {1.001}, null).orElseThrow()[0], 1e-12);
    Settling cycle = new Settling(system("x' = y", "y' = (1 - x^2)*y - x"));
    assertTrue(cycle.from(new double[] {0.1, 0}, null).isEmpty());
  }
}
