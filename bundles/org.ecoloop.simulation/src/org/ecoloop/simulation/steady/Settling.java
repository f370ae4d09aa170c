package org.ecoloop.simulation.steady;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.simulation.ode.Outcome;

/**
 * Finds the steady state that a start leads to, on one thread. It simulates over ever longer times,
 * until the run is near a stable state, or has all but stopped at one that is not unstable.
 */
public final class Settling {
  static final int ROUNDS = 24;
  private static final long STEP_BUDGET = 60_000;

  /** Within this share of a stable state, a run is taken to lie in its basin. */
  private static final double NEAR = 1e-3;

  private static final double TOLERANCE = 1e-7;

  /** Only within this many tolerances does a run show where on a continuum it ends, or no cycle. */
  private static final double ARRIVED = 10;

  private final SteadySystem system;
  private final double tolerance;
  private final int[] controls;
  private final Runs runs;
  private final SteadySolver solver;
  private final boolean hasMemory;
  private final boolean hasSwitches;
  private double[] origin;
  private double[] onSwitch;

  public Settling(SteadySystem system) {
    this(system, STEP_BUDGET);
  }

  Settling(SteadySystem system, long steps) {
    this(system, steps, TOLERANCE);
  }

  private Settling(SteadySystem system, long steps, double tolerance) {
    this.system = system;
    this.tolerance = tolerance;
    controls = system.controls();
    runs = new Runs(system.dynamics(), steps, each -> each.withTolerance(tolerance));
    solver = new SteadySolver(system);
    VectorFunction rates = system.dynamics().rates();
    hasMemory = !rates.lags().isEmpty() || rates.dependsOnTime();
    hasSwitches =
        !system.dynamics().isChangeInSteps()
            && !rates.dependsOnTime()
            && rates.switches().size() > 0;
  }

  /** For a continuum, on which the error of the run is that of the state. */
  public static Settling withTolerance(SteadySystem system, double tolerance) {
    return new Settling(system, STEP_BUDGET, tolerance);
  }

  public void setControls(double... values) {
    solver.setControls(values);
    for (int c = 0; c < controls.length; c++) {
      runs.setParameter(controls[c], values[c]);
    }
  }

  /** Empty if the state goes on cycling, blows up, settles too slowly or rests on a switch. */
  public Optional<double[]> from(double[] start, IProgressMonitor monitor) {
    double[] state = start;
    double[] peaks = Arrays.stream(start).map(Math::abs).toArray();
    double duration = runs.rounded(10 * begin(start));
    long steps = 0;
    for (int round = 0; round < ROUNDS && steps < STEP_BUDGET; round++) {
      Outcome outcome = runs.from(hasMemory ? start : state, duration, monitor);
      if (!outcome.succeeded()) {
        break;
      }
      boolean still = isWithin(tolerance, outcome.state(), state, peaks);
      state = outcome.state();
      steps += runs.cost(outcome);
      Optional<double[]> reached = attractorNear(state, peaks);
      if (reached.isPresent()) {
        return reached;
      }
      if (hasSwitches && still && isPushed(state, duration, peaks)) {
        onSwitch = state;
        break;
      }
      duration *= 3;
    }
    return Optional.empty();
  }

  /**
   * Where the last run came to rest though no rate vanishes, because the rates on both sides of a
   * switch push towards it, as under a threshold rule: a pseudo-equilibrium (Filippov 1988).
   */
  public Optional<double[]> restOnSwitch() {
    return Optional.ofNullable(onSwitch);
  }

  /** Whether the rates as written would have moved the state in this time. */
  private boolean isPushed(double[] state, double duration, double[] peaks) {
    double[] rates = solver.rates(state);
    return IntStream.range(0, state.length).anyMatch(i -> Math.abs(rates[i]) * duration > peaks[i]);
  }

  /** Takes the totals from a start, and returns its time scale. */
  double begin(double[] start) {
    origin = start;
    onSwitch = null;
    return solver.timeScale(start);
  }

  Runs runs() {
    return runs;
  }

  /** The state at which a run rests, if it does. The peaks are raised to the run's state. */
  Optional<double[]> attractorNear(double[] state, double[] peaks) {
    double[] thinned = new double[state.length];
    for (int i = 0; i < peaks.length; i++) {
      peaks[i] = Math.max(peaks[i], Math.abs(state[i]));
      thinned[i] = Math.abs(state[i]) < tolerance * peaks[i] ? 0 : state[i];
    }
    // A run keeps the totals only to its tolerance, so it is judged by its own.
    solver.setTotals(state);
    double[] rest = solver.solve(thinned);
    if (!attracts(rest, state, peaks)) {
      rest = solver.solveSigned(state);
      if (!attracts(rest, state, peaks)) {
        return Optional.empty();
      }
    }
    solver.setTotals(origin);
    return Optional.ofNullable(system.hasTotals() ? solver.solveSigned(rest) : rest);
  }

  private boolean attracts(double[] rest, double[] state, double[] peaks) {
    if (rest == null || !isWithin(NEAR, rest, state, peaks)) {
      return false;
    }
    // A stock that is rare but above an Allee threshold recovers, though zero is stable.
    double[] growth = solver.selfEffects(state);
    if (IntStream.range(0, state.length)
        .anyMatch(i -> rest[i] == 0 && state[i] != 0 && system.isPerCapita(i) && growth[i] > 0)) {
      return false;
    }
    return switch (solver.spectrumWithin(rest, state).stability()) {
      case STABLE -> true;
      case UNSTABLE -> Arrays.equals(rest, state);
      case MARGINAL, UNDECIDED -> isWithin(ARRIVED * tolerance, rest, state, peaks);
    };
  }

  private static boolean isWithin(double share, double[] rest, double[] state, double[] peaks) {
    return IntStream.range(0, state.length)
        .allMatch(
            i ->
                Math.abs(rest[i] - state[i])
                    <= share * (rest[i] == 0 ? peaks[i] : Math.abs(rest[i])));
  }
}
