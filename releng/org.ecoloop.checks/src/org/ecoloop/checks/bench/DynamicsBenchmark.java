package org.ecoloop.checks.bench;

import org.ecoloop.analysis.Request;
import org.ecoloop.checks.Headless;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.simulation.ode.Integration;
import org.ecoloop.simulation.ode.Integrator;
import org.ecoloop.simulation.ode.Means;
import org.ecoloop.simulation.ode.Step;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/** Times the food chain's simulation, its sweep and the other analyses of dynamics. */
public final class DynamicsBenchmark {
  private DynamicsBenchmark() {}

  public static void main(String[] arguments) {
    Request managed = Headless.example("food-chain", "managed");
    Request cycling = managed.withModel(managed.model().withSetting("E", 3));
    Dynamics chain = Dynamics.of(cycling.model());
    Integration run = Integrator.of(chain).newIntegration();
    Timing.warm(
        "chain on a cycle, 2,000 days with means (target 5 ms)",
        () -> run.integrate(chain.initialState(), 2000, null, new Means(1600)));
    Timing.warm(
        "  the same with Hipparchus's integrator, without means", () -> withHipparchus(chain));
    Timing.warm(
        "  simulate, summary only", () -> Headless.run("simulate", cycling.with("points", "0")));
    Timing.warm("  simulate, with all plots", () -> Headless.run("simulate", cycling));
    Timing.warm(
        "harvest sweep, 300 points (target 1 s)",
        () -> Headless.run("sweep", managed.with("vary", "E=0:7:300")));
    Timing.warm("equilibria of the chain", () -> Headless.run("equilibria", managed));
    Timing.warm(
        "bifurcations and cycles of the chain",
        () -> Headless.run("bifurcation", managed.with("vary", "E=0:8")));
    Timing.warm("tax on the chain", () -> Headless.run("tax", managed));
    for (int days : new int[] {2000, 2_000_000}) {
      run.integrate(chain.initialState(), days, null, new Means(0), step -> noteHeap(step, days));
    }
  }

  private static void noteHeap(Step step, int days) {
    if (step.end() == days) {
      System.gc();
      long used = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
      Timing.note("heap in use in the last step of " + days + " days", used / 1024 + " KB");
    }
  }

  private static Object withHipparchus(Dynamics dynamics) {
    Evaluator rates = dynamics.rates().evaluator();
    OrdinaryDifferentialEquation equation =
        new OrdinaryDifferentialEquation() {
          @Override
          public int getDimension() {
            return dynamics.size();
          }

          @Override
          public double[] computeDerivatives(double time, double[] state) {
            double[] out = new double[state.length];
            rates.values(time, state, out);
            return out;
          }
        };
    return new DormandPrince853Integrator(1e-9, 2000, 1e-10, Integrator.DEFAULT_TOLERANCE)
        .integrate(equation, new ODEState(0, dynamics.initialState()), 2000);
  }
}
