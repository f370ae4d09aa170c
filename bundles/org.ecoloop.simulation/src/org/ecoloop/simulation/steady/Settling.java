package org.ecoloop.simulation.steady;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.simulation.ode.Integration;
import org.ecoloop.simulation.ode.Integrator;
import org.ecoloop.simulation.ode.Outcome;

/**
 * Finds the equilibrium that the dynamics lead to from a start, on one thread. It simulates over
 * ever longer times, until the state is near an equilibrium that is not unstable.
 */
public final class Settling {
  private static final int ROUNDS = 24;
  private static final long STEP_BUDGET = 60_000;
  private static final double NEAR = 1e-3;
  private static final double RARE = 1e-7;

  private final Integration integration;
  private final SteadySolver solver;
  private final boolean hasMemory;

  public Settling(Dynamics dynamics) {
    integration =
        Integrator.of(dynamics).withTolerance(1e-7).withStepLimit(STEP_BUDGET).newIntegration();
    solver = new SteadySolver(dynamics);
    hasMemory = !dynamics.rates().lags().isEmpty() || dynamics.rates().dependsOnTime();
  }

  public void setParameter(int index, double value) {
    integration.setParameter(index, value);
    solver.setParameter(index, value);
  }

  public void setParameters(double[] all) {
    integration.setParameters(all);
    solver.setParameters(all);
  }

  /** Empty if the state goes on cycling, blows up, or settles too slowly. */
  public Optional<double[]> from(double[] start, IProgressMonitor monitor) {
    double[] state = start;
    double[] peaks = Arrays.stream(start).map(Math::abs).toArray();
    double duration = 10 * timeScale(start);
    long steps = 0;
    for (int round = 0; round < ROUNDS && steps < STEP_BUDGET; round++) {
      Outcome outcome = integration.integrate(hasMemory ? start : state, duration, monitor);
      if (!outcome.succeeded()) {
        break;
      }
      state = outcome.state();
      steps += outcome.work().steps();
      for (int i = 0; i < peaks.length; i++) {
        peaks[i] = Math.max(peaks[i], Math.abs(state[i]));
      }
      Optional<double[]> reached = attractorNear(state, peaks);
      if (reached.isPresent()) {
        return reached;
      }
      duration *= 3;
    }
    return Optional.empty();
  }

  double timeScale(double[] state) {
    double[][] jacobian = solver.jacobian(state);
    double fastest = 0;
    for (int i = 0; i < state.length; i++) {
      for (int j = 0; j <= i; j++) {
        double rate = Math.sqrt(Math.abs(jacobian[i][j] * jacobian[j][i]));
        fastest = Double.isFinite(rate) ? Math.max(fastest, rate) : fastest;
      }
    }
    return fastest > 0 ? 1 / fastest : 1;
  }

  Optional<double[]> attractorNear(double[] state, double[] peaks) {
    double[] thinned = new double[state.length];
    Arrays.setAll(thinned, i -> Math.abs(state[i]) < RARE * peaks[i] ? 0 : state[i]);
    return Stream.of(thinned, state.clone())
        .filter(candidate -> solver.solve(candidate) && isNear(candidate, state, peaks))
        .filter(candidate -> attracts(candidate, state))
        .findFirst();
  }

  private static boolean isNear(double[] candidate, double[] state, double[] peaks) {
    return IntStream.range(0, state.length)
        .allMatch(
            i ->
                Math.abs(candidate[i] - state[i])
                    <= NEAR * (candidate[i] == 0 ? peaks[i] : Math.abs(candidate[i])));
  }

  /** Stocks that are absent from the run cannot invade, so their growth does not count. */
  private boolean attracts(double[] candidate, double[] state) {
    double[][] jacobian = solver.jacobian(candidate);
    int[] present = Arrays.stream(solver.moving(candidate)).filter(i -> state[i] != 0).toArray();
    double[][] part =
        Arrays.stream(present)
            .mapToObj(i -> Arrays.stream(present).mapToDouble(j -> jacobian[i][j]).toArray())
            .toArray(double[][]::new);
    return Spectrum.of(part).stability() != Stability.UNSTABLE || Arrays.equals(candidate, state);
  }
}
