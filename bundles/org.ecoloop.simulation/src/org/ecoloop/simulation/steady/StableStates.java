package org.ecoloop.simulation.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * The first stage of the search for equilibria, on one thread and quick enough for an optimiser:
 * community assembly from a few starts. It keeps the feasible states that are stable or {@link
 * Spectrum#isOnThreshold on a threshold}. No answer depends on what was asked before.
 */
public final class StableStates {
  /** Up to this many moving variables, each set of populations is tried as absent. */
  public static final int EXHAUSTIVE = 8;

  /** Up to this many populations, each invasion is also run in time. */
  private static final int FEW = 4;

  /** Two states within this share are one: rounding near a threshold explains the difference. */
  private static final double SAME = 1e-6;

  /** A push along a continuum, as a share of a scale; a hundredth of it is no rounding. */
  private static final double PUSH = 1e-2;

  private static final int SCATTERED_STARTS = 12;
  private static final double[] START_FACTORS = {0.1, 0.003, 10, 1000};
  private static final double INVADER = 1e-3;
  private static final int RUN_STEPS = 400;

  /** In units of the time in which the quickest variable responds. */
  private static final double RUN_LENGTH = 1e5;

  private final SteadySystem system;
  private final int[] populations;
  private final int[] moving;
  private final double[] anchor;
  private final double[] scales;
  private final SteadySolver solver;
  private final IProgressMonitor monitor;
  private Runs runs;
  private double[] controls;

  /** Searches start from the anchor, a state of the usual size; its absent stocks are put back. */
  public StableStates(SteadySystem system, double[] anchor, IProgressMonitor monitor) {
    this.system = system;
    this.monitor = monitor;
    populations = system.populations();
    moving = system.moving();
    controls = system.controlValues();
    scales = new double[anchor.length];
    Arrays.setAll(scales, i -> anchor[i] == 0 ? system.scale(i) : Math.abs(anchor[i]));
    this.anchor = anchor.clone();
    for (int i : populations) {
      this.anchor[i] = scales[i];
    }
    solver = new SteadySolver(system, scales);
  }

  /** Its solver, which is linearised at the state that {@link #assemble} last returned. */
  public SteadySolver solver() {
    return solver;
  }

  /** The anchor with all populations present; not to be changed. */
  public double[] anchor() {
    return anchor;
  }

  public void setControls(double... values) {
    controls = values;
    solver.setControls(values);
  }

  /** Every state that it finds, also from one under similar controls unless that is null. */
  public List<double[]> all(double[] near) {
    List<double[]> found = new ArrayList<>();
    if (near != null) {
      collect(assemble(near, true), found);
    }
    collect(assemble(anchor, true), found);
    boolean small = moving.length <= EXHAUSTIVE;
    if (small) {
      for (int subset = (1 << populations.length) - 2; subset >= 0; subset--) {
        collect(assemble(face(subset), true), found);
      }
      collectScattered(found);
    }
    boolean lacking =
        found.stream().allMatch(state -> Arrays.stream(populations).anyMatch(i -> state[i] == 0));
    if (lacking && populations.length <= FEW) {
      collectInvasions(found);
    }
    if (found.isEmpty() || lacking && small) {
      collect(afterRun(system.start(controls), true), found);
    }
    return found;
  }

  /**
   * Solves, and lets in absent stocks that can grow, until none can; null if that fails.
   *
   * @param checked whether the state must also be stable or on a threshold
   */
  public double[] assemble(double[] start, boolean checked) {
    double[] state = solver.solve(start);
    for (int round = 0; state != null && solver.invader() >= 0; round++) {
      int invader = solver.invader();
      state[invader] = INVADER * scales[invader];
      state = round <= populations.length ? solver.solve(state) : null;
    }
    return state == null || checked && !holds(state) ? null : state;
  }

  /** Whether a steady state is stable or on a threshold. */
  public boolean holds(double[] state) {
    Stability stability = solver.stability(state);
    return stability == Stability.STABLE
        || stability == Stability.MARGINAL && solver.spectrum(state).isOnThreshold();
  }

  /** Whether a steady state has others right beside it, as where an epidemic has ended. */
  public boolean isOnContinuum(double[] state) {
    boolean regular = moving.length > EXHAUSTIVE && solver.moveTo(state) && !solver.isSingular();
    if (regular || !solver.spectrum(state).isDegenerate()) {
      return false;
    }
    for (int i : moving) {
      double push = PUSH * Math.max(scales[i], Math.abs(state[i]));
      double[] start = state.clone();
      start[i] += push;
      double[] rest = solver.solveSigned(start);
      double moved = rest == null ? 0 : Math.abs(rest[i] - state[i]) / push;
      if (moved > PUSH && moved < 2 && solver.spectrum(rest).isDegenerate()) {
        return true;
      }
    }
    return false;
  }

  /** Follows the dynamics roughly for a bounded number of steps, and assembles from there. */
  public double[] afterRun(double[] start, boolean checked) {
    if (runs == null) {
      double least = 1e-9 * Arrays.stream(scales).min().orElse(1);
      runs =
          new Runs(
              system.dynamics(),
              RUN_STEPS,
              each -> each.withTolerance(1e-3).withAbsoluteTolerance(least));
    }
    int[] parameters = system.controls();
    for (int c = 0; c < parameters.length; c++) {
      runs.setParameter(parameters[c], controls[c]);
    }
    double[] state = runs.from(start, RUN_LENGTH * solver.timeScale(start), monitor).state();
    for (int i : populations) {
      state[i] = state[i] < SAME * scales[i] ? 0 : state[i];
    }
    return assemble(state, checked);
  }

  /** The anchor with only the populations whose bits are set. */
  public double[] face(int subset) {
    double[] start = anchor.clone();
    for (int k = 0; k < populations.length; k++) {
      start[populations[k]] *= subset >> k & 1;
    }
    return start;
  }

  /** A bit for each population that is present. */
  public int support(double[] state) {
    int subset = 0;
    for (int k = 0; k < populations.length; k++) {
      subset |= state[populations[k]] > 0 ? 1 << k : 0;
    }
    return subset;
  }

  public boolean same(double[] one, double[] other) {
    for (int i = 0; i < one.length; i++) {
      if (Math.abs(one[i] - other[i]) > SAME * Math.max(scales[i], Math.abs(one[i]))) {
        return false;
      }
    }
    return true;
  }

  /** Runs an invasion of each smaller community, since Newton's method can leap past a state. */
  private void collectInvasions(List<double[]> found) {
    for (int subset = (1 << populations.length) - 2; subset > 0; subset--) {
      double[] community = solver.solve(face(subset));
      if (community != null && support(community) == subset && solver.invader() >= 0) {
        community[solver.invader()] = INVADER * scales[solver.invader()];
        collect(afterRun(community, true), found);
      }
    }
  }

  private void collectScattered(List<double[]> found) {
    SplittableRandom random = new SplittableRandom(0);
    for (int k = 0; k < START_FACTORS.length + SCATTERED_STARTS; k++) {
      double[] start = anchor.clone();
      for (int i : moving) {
        start[i] *=
            k < START_FACTORS.length ? START_FACTORS[k] : Math.exp(random.nextDouble(-5, 4));
        start[i] *= system.role(i) == Role.SIGNED && random.nextBoolean() ? -1 : 1;
      }
      collect(assemble(start, true), found);
    }
  }

  private void collect(double[] state, List<double[]> found) {
    if (state != null && found.stream().noneMatch(other -> same(state, other))) {
      found.add(state);
    }
  }
}
