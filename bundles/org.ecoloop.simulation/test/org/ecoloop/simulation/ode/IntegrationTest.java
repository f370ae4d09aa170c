package org.ecoloop.simulation.ode;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.Source;
import org.ecoloop.simulation.Models;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;

class IntegrationTest {
  private static Outcome run(double until, String... lines) {
    Dynamics dynamics = Models.dynamics(lines);
    return Integrator.of(dynamics).newIntegration().integrate(dynamics.initialState(), until, null);
  }

  private static void assertClose(double expected, double actual, double share) {
    assertEquals(expected, actual, share * Math.abs(expected));
  }

  @Property(tries = 30, seed = "1")
  void logisticGrowthAndItsMeanMatchTheClosedFormInAnyUnits(
      @ForAll @DoubleRange(min = 0.1, max = 5) double rate,
      @ForAll @IntRange(min = -12, max = 12) int decade) {
    double capacity = Math.pow(10, decade);
    Dynamics logistic = Models.dynamics("x' = r*x*(1 - x/K)", "r = " + rate, "K = " + capacity);
    Means means = new Means(0);
    Samples samples = new Samples(1.234);
    Outcome outcome =
        Integrator.of(logistic)
            .newIntegration()
            .integrate(new double[] {capacity / 100}, 6, null, means, samples);
    assertClose(capacity / (1 + 99 * Math.exp(-6 * rate)), outcome.state()[0], 1e-8);
    assertClose(capacity / (1 + 99 * Math.exp(-1.234 * rate)), samples.values()[0][0], 1e-7);
    assertClose(
        capacity * Math.log((Math.exp(6 * rate) + 99) / 100) / (6 * rate), means.means()[0], 1e-8);
  }

  @Test
  void aCycleAgreesWithHipparchus() {
    Dynamics cycle =
        Models.dynamics("x' = x*(1 - x/6) - x*y/(1 + x) @ 1", "y' = y*(x/(1 + x) - 0.5) @ 1");
    Evaluator rates = cycle.rates().evaluator();
    OrdinaryDifferentialEquation equation =
        new OrdinaryDifferentialEquation() {
          @Override
          public int getDimension() {
            return 2;
          }

          @Override
          public double[] computeDerivatives(double time, double[] state) {
            double[] out = new double[2];
            rates.values(time, state, out);
            return out;
          }
        };
    double[] expected =
        new DormandPrince853Integrator(1e-9, 1, 1e-14, 1e-13)
            .integrate(equation, new ODEState(0, cycle.initialState()), 200)
            .getPrimaryState();
    Outcome outcome =
        Integrator.of(cycle).newIntegration().integrate(cycle.initialState(), 200, null);
    assertArrayEquals(expected, outcome.state(), 1e-6);
    assertEquals(0, outcome.work().stiffSteps());
  }

  /** The values are those of the test set of Mazzia and Magherini (2008). */
  @Test
  void robertsonsStiffReactionsReachThePublishedValues() {
    Outcome outcome =
        run(
            1e11,
            "a' = -0.04*a + 1e4*b*c @ 1",
            "b' = 0.04*a - 1e4*b*c - 3e7*b^2 @ 0",
            "c' = 3e7*b^2 @ 0");
    assertClose(0.2083340149701255e-7, outcome.state()[0], 1e-6);
    assertClose(0.8333360770334713e-13, outcome.state()[1], 1e-6);
    assertTrue(outcome.work().steps() < 10_000, outcome.work().toString());
  }

  @Test
  void vanDerPolsStiffOscillatorReachesThePublishedValues() {
    Outcome outcome = run(2000, "x' = y @ 2", "y' = 1000*(1 - x^2)*y - x @ 0");
    assertClose(1.706167732170469, outcome.state()[0], 1e-6);
    assertClose(-0.8928097010248125e-3, outcome.state()[1], 1e-6);
    assertTrue(outcome.work().steps() < 10_000, outcome.work().toString());
  }

  @Test
  void aStiffForcedVariableFollowsItsForcingBetweenSteps() {
    Dynamics forced = Models.dynamics("x' = -1e6*(x - 2 - sin(t)) + cos(t) @ 2");
    Means means = new Means(0);
    Outcome outcome =
        Integrator.of(forced).newIntegration().integrate(forced.initialState(), 10, null, means);
    assertClose(2 + Math.sin(10), outcome.state()[0], 1e-8);
    assertClose(2 + (1 - Math.cos(10)) / 10, means.means()[0], 1e-7);
    assertTrue(outcome.work().steps() < 10_000, outcome.work().toString());
  }

  @Test
  void aStockRecoversFromAnyDepth() {
    for (int depth : new int[] {28, 200, 2000}) {
      assertClose(1, run(Math.PI, "x' = -" + depth + "*cos(t)*x @ 1").state()[0], 1e-6);
    }
  }

  @Test
  void twoStagesThatFeedEachOtherRecoverFromADeepDip() {
    Outcome outcome = run(Math.PI, "j' = a - j - 30*cos(t)*j @ 1", "a' = j - a - 30*cos(t)*a @ 1");
    assertClose(1, outcome.state()[0], 1e-6);
  }

  @Test
  void aRareStockTakesInImmigrants() {
    assertClose(1 - Math.exp(-2), run(102, "x' = if(t > 100, 1, 0) - x @ 1").state()[0], 1e-8);
  }

  @Test
  void roundingNearZeroCostsFewSteps() {
    Outcome damped = run(500, "x' = v @ 0", "v' = 1 - x - 3*v @ 0", "u' = 1 - exp(u) @ 1");
    assertArrayEquals(new double[] {1, 0, 0}, damped.state(), 1e-9);
    assertTrue(damped.work().steps() < 3000, damped.work().toString());
  }

  @Property(tries = 20, seed = "2")
  void aLinearDelayMatchesTheMethodOfSteps(@ForAll @DoubleRange(min = 0.2, max = 2) double delay) {
    double expected = 0;
    double factorial = 1;
    for (int k = 0; (k - 1) * delay < 5; k++) {
      expected += Math.pow(-(5 - (k - 1) * delay), k) / factorial;
      factorial *= k + 1;
    }
    assertEquals(expected, run(5, "x' = -delay(x, tau) @ 1", "tau = " + delay).state()[0], 1e-8);
  }

  @Test
  void aHistoryMayDifferFromTheStartAndADelayMayBeZero() {
    assertClose(1 + 3 + 1 + 1.5, run(2, "x' = delay(x, 1) @ 1 @ 3").state()[0], 1e-11);
    assertEquals(Math.sin(20), run(20, "x' = -delay(x, pi/2) @ 0 @ sin(t)").state()[0], 1e-7);
    assertClose(Math.exp(-3), run(3, "x' = -delay(x, tau) @ 1", "tau = 0").state()[0], 1e-8);
  }

  @Test
  void aStiffModelMayHaveDelays() {
    Outcome outcome = run(2, "x' = -delay(x, 1) @ 1", "y' = 1e7*(x - y) @ 1");
    assertEquals(-0.5, outcome.state()[1], 1e-7);
    assertTrue(outcome.work().steps() < 2000, outcome.work().toString());
  }

  @Test
  void noShortSeasonIsSkipped() {
    assertClose(30, run(3650, "x' = if(mod(t, 365) > 362, 1, 0) @ 0").state()[0], 1e-8);
    assertClose(1e-3, run(1e4, "x' = if(t > 70 and t < 70.001, 1, 0) @ 0").state()[0], 1e-7);
  }

  @Test
  void aSwitchOfTheStateIsLocated() {
    assertClose(2 + 5 * (3 - Math.log(2)), run(3, "x' = if(x < 2, x, 5) @ 1").state()[0], 1e-8);
  }

  @Test
  void aHarvestRuleHoldsTheStockAtItsThresholdAndYieldsTheSurplus() {
    Dynamics rule = Models.dynamics("x' = x*(1 - x) - h @ 0.9", "h := if(x > 0.3, 2, 0)");
    Means means = new Means(10);
    Outcome outcome =
        Integrator.of(rule, List.of(new Source("h", "h")))
            .newIntegration()
            .integrate(rule.initialState(), 100, null, means);
    assertClose(0.3, outcome.state()[0], 1e-8);
    assertClose(0.21, means.means()[1], 1e-8);
    assertTrue(outcome.work().steps() < 500, outcome.work().toString());
  }

  @Test
  void slidingEndsWhenOneSideLetsGo() {
    Outcome outcome = run(5, "x' = t - if(x > 1, 3, 0) @ 1.5", "y' = 1 - if(y > 2, 4, 0) @ 0");
    assertArrayEquals(new double[] {3, 2}, outcome.state(), 1e-7);
  }

  @Test
  void extinctionSticksAndIsTimed() {
    Dynamics dip = Models.dynamics("x' = if(t < 20, -x, 1) @ 1", "y' = x @ 0");
    Outcome outcome =
        Integrator.of(dip)
            .withExtinctionThreshold(1e-6)
            .newIntegration()
            .integrate(dip.initialState(), 50, null);
    assertEquals(0, outcome.state()[0]);
    assertClose(1 - 1e-6, outcome.state()[1], 1e-8);
    assertClose(Math.log(1e6), outcome.extinctionTimes()[0], 1e-7);
  }

  @Test
  void controlsJumpAtTheirBreaksAndMayBeDelayed() {
    Dynamics driven = Models.dynamics("x' = u @ 0", "y' = delay(u, 0.25) @ 0", "u = 0");
    Outcome outcome =
        Integrator.of(driven)
            .withControls(new int[] {0}, (time, u) -> u[0] = time < 1 ? 2 : 5, new double[] {1})
            .newIntegration()
            .integrate(driven.initialState(), 3, null);
    assertArrayEquals(new double[] {12, 11.25}, outcome.state(), 1e-11);
  }

  @Test
  void failuresNameTheirTimeAndVariable() {
    Failure pole = run(5, "a' = -a @ 1", "x' = x^2 @ 0.5").failure().orElseThrow();
    assertEquals("x grows without bound at time 2.", pole.message());
    Failure root = run(5, "a' = -1 @ 3", "x' = sqrt(a) @ 0").failure().orElseThrow();
    assertEquals(List.of(Failure.Kind.NOT_A_NUMBER, 1), List.of(root.kind(), root.variable()));
    assertEquals(3, root.time(), 1e-6);
    assertEquals(Failure.Kind.BLOW_UP, run(1e4, "x' = x @ 1").failure().orElseThrow().kind());
    assertEquals(0, run(1, "x' = 1/x @ 0").failure().orElseThrow().time());
  }

  @Test
  void aCancelledRunStops() {
    IProgressMonitor monitor = new NullProgressMonitor();
    Integration run = Integrator.of(Models.dynamics("x' = y", "y' = -x")).newIntegration();
    assertThrows(
        OperationCanceledException.class,
        () -> run.integrate(new double[] {1, 0}, 1e9, monitor, step -> monitor.setCanceled(true)));
  }

  @Test
  void aRunDoesNotDependOnEarlierOnes() {
    Dynamics stiff = Models.dynamics("x' = y @ 2", "y' = 100*(1 - x^2)*y - x @ 0", "z' = -z @ 1");
    Integration run = Integrator.of(stiff).newIntegration();
    double[] first = run.integrate(stiff.initialState(), 100, null).state();
    run.integrate(new double[] {1e200, 1, 1}, 30, null);
    assertArrayEquals(first, run.integrate(stiff.initialState(), 100, null).state());
  }

  @Test
  void thinningKeepsEveryPeak() {
    Dynamics wave = Models.dynamics("x' = y @ 0", "y' = -x @ 1");
    Trajectory trajectory = new Trajectory(0, 1000, 50);
    Extremes extremes = new Extremes(997);
    Integrator.of(wave)
        .newIntegration()
        .integrate(wave.initialState(), 1000, null, trajectory, extremes);
    assertTrue(trajectory.values(0).length <= 102);
    assertEquals(100, Arrays.stream(trajectory.values(0)).filter(x -> Math.abs(x) > 0.99).count());
    assertEquals(-1, extremes.lowest()[0], 1e-6);
    assertEquals(Math.sin(1000), extremes.highest()[0], 1e-6);
  }

  /** Each grows at the rate s, and so is exp(t (t/100 - 4)): 1e-174 at its lowest. */
  @Test
  void twoPoolsThatFeedEachOtherRecoverFromADeepTrough() {
    Outcome outcome =
        run(400, "E' = I + (s - 1)*E @ 1", "I' = 2*E + (s - 2)*I @ 1", "s' = 0.02 @ -4");
    assertClose(1, outcome.state()[0], 1e-5);
  }
}
