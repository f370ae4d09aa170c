package org.ecoloop.analysis.games.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.simulation.ode.Integration;
import org.ecoloop.simulation.ode.Integrator;
import org.ecoloop.simulation.steady.Spectrum;

/**
 * Picks the steady state that a choice of controls leads to, by {@link #RULE}, on one thread.
 *
 * <p>{@link #quick} stops at the first state that is likely to be the one, and {@link #all} looks
 * for every stable state. In a small model neither depends on what was asked before; a large one
 * starts from a neighbouring state, and its quick search leaves out the eigenvalues.
 */
public final class SteadyStates {
  /** The rule, to follow "The rule picks". */
  public static final String RULE =
      "the stable steady state in which most stocks survive, and among those the one with the"
          + " greatest total";

  /** The most variables of a small model. */
  public static final int SMALL = 8;

  private static final int QUICK_SUBSETS = 4;
  private static final int SCATTERED_STARTS = 12;
  private static final double[] START_FACTORS = {1, 0.1, 0.003, 10, 1000};
  private static final double INVADER = 1e-3;
  private static final double SAME = 1e-6;
  private static final int RUN_STEPS = 400;

  /**
   * A rate of return below this share of the quickest response is that of a state on a threshold.
   */
  private static final double THRESHOLD = 1e-7;

  /** In units of the time in which the quickest variable responds. */
  private static final double RUN_LENGTH = 1e5;

  private final Ecosystem ecosystem;
  private final int[] populations;
  private final double[] anchor;
  private final double[] scales;
  private final Balance balance;
  private final IProgressMonitor monitor;
  private Integration integration;
  private double[] controls;
  private double[] linearisedAt;

  /** Searches start from the anchor, a state of the usual size; its absent stocks are put back. */
  public SteadyStates(Ecosystem ecosystem, double[] anchor, IProgressMonitor monitor) {
    this.ecosystem = ecosystem;
    this.monitor = monitor;
    populations = ecosystem.populations();
    scales = new double[anchor.length];
    Arrays.setAll(scales, i -> anchor[i] == 0 ? ecosystem.scale(i) : Math.abs(anchor[i]));
    this.anchor = anchor.clone();
    for (int i : populations) {
      this.anchor[i] = scales[i];
    }
    balance = new Balance(ecosystem, scales);
  }

  /**
   * The state that the rule most likely picks, or null if no stable one is found.
   *
   * @param near the state under similar controls, or null
   */
  public double[] quick(double[] controls, double[] near) {
    use(controls);
    boolean small = anchor.length <= SMALL;
    double[] best = assemble(small || near == null ? anchor : near, small);
    if (best == null && !small && near != null) {
      best = assemble(anchor, false);
    }
    int present = best == null ? 0 : present(best);
    if (populations.length <= QUICK_SUBSETS && present < populations.length) {
      int known = best == null ? -1 : support(best);
      for (int subset = (1 << populations.length) - 2; subset >= 0; subset--) {
        if (subset != known && Integer.bitCount(subset) >= present) {
          best = preferred(best, assemble(restricted(subset), true));
          present = best == null ? 0 : present(best);
        }
      }
    }
    return best == null ? afterRun(anchor, small) : best;
  }

  /** Every stable state that a wide search finds; the rule picks the first. */
  public List<double[]> all(double[] controls, double[] near) {
    use(controls);
    List<double[]> found = new ArrayList<>();
    if (near != null) {
      collect(assemble(near, true), found);
    }
    collect(assemble(anchor, true), found);
    if (anchor.length <= SMALL) {
      for (int subset = (1 << populations.length) - 2; subset >= 0; subset--) {
        collect(assemble(restricted(subset), true), found);
      }
      for (double[] start : scatteredStarts()) {
        collect(assemble(start, true), found);
      }
    }
    boolean lacking = found.stream().allMatch(state -> present(state) < populations.length);
    if (lacking && populations.length <= QUICK_SUBSETS) {
      collectInvasions(found);
    }
    if (found.isEmpty() || lacking && anchor.length <= SMALL) {
      collect(afterRun(ecosystem.start(), true), found);
    }
    found.sort(this::compare);
    return found;
  }

  /** Like {@link #all}, but a large model is also tried without each stock of the first state. */
  public List<double[]> listed(double[] controls, double[] near) {
    List<double[]> found = all(controls, near);
    if (anchor.length > SMALL && !found.isEmpty()) {
      for (int i : populations) {
        double[] start = found.get(0).clone();
        start[i] = 0;
        double[] state = found.get(0)[i] > 0 ? balance.solve(start) : null;
        boolean stable =
            state != null && balance.invader() < 0 && Damping.holds(balance.jacobian());
        collect(stable ? state : null, found);
      }
      linearisedAt = null;
    }
    return found;
  }

  /** The steady state near a start with the same stocks, even if unstable or negative; or null. */
  public double[] continued(double[] controls, double[] start) {
    use(controls);
    linearisedAt = balance.solveSigned(start);
    return linearisedAt;
  }

  /** The derivatives, [control][variable], of a steady state under the last controls. */
  public double[][] sensitivities(double[] state) {
    if (state != linearisedAt && !balance.moveTo(state)) {
      return new double[controls.length][state.length];
    }
    linearisedAt = state;
    return balance.sensitivities();
  }

  /** The Jacobian of the variables that are present and not constant, under the last controls. */
  public double[][] jacobian(double[] state) {
    linearisedAt = null;
    balance.moveTo(state);
    return balance.jacobian();
  }

  /** Whether a steady state under the last controls withstands disturbances and invaders. */
  public boolean isStable(double[] state) {
    return Damping.holds(jacobian(state)) && balance.invader() < 0;
  }

  /**
   * The time in which the slowest disturbance of a steady state shrinks by the factor e; infinite
   * on a threshold, where one does not.
   */
  public double returnTime(double[] chosen, double[] state) {
    use(chosen);
    double[][] jacobian = jacobian(state);
    double slowest = balance.invasionRate();
    if (jacobian.length > 0) {
      slowest = Math.max(slowest, Spectrum.of(jacobian).abscissa());
    }
    return -slowest * balance.timeScale(anchor) > THRESHOLD
        ? -1 / slowest
        : Double.POSITIVE_INFINITY;
  }

  /** Whether the effects at a state cancel, so that no steady state near it is isolated. */
  public boolean isSingular(double[] state) {
    linearisedAt = null;
    return balance.isSingular(state);
  }

  /** Whether two states differ by no more than rounding near a threshold can explain. */
  public boolean same(double[] one, double[] other) {
    for (int i = 0; i < one.length; i++) {
      if (Math.abs(one[i] - other[i]) > SAME * Math.max(scales[i], Math.abs(one[i]))) {
        return false;
      }
    }
    return true;
  }

  private void use(double[] chosen) {
    controls = chosen;
    linearisedAt = null;
    balance.setControls(chosen);
  }

  /** Solves, and lets in absent stocks that can grow, until none can. */
  private double[] assemble(double[] start, boolean checked) {
    double[] state = balance.solve(start);
    for (int round = 0; state != null && balance.invader() >= 0; round++) {
      int invader = balance.invader();
      state[invader] = INVADER * scales[invader];
      state = round <= populations.length ? balance.solve(state) : null;
    }
    linearisedAt = state;
    return state == null || checked && !Damping.holds(balance.jacobian()) ? null : state;
  }

  /** Follows the dynamics for a bounded number of steps, and solves from where they got to. */
  private double[] afterRun(double[] start, boolean checked) {
    if (integration == null) {
      integration =
          Integrator.of(ecosystem.dynamics())
              .withTolerance(1e-3)
              .withAbsoluteTolerance(1e-9 * Arrays.stream(scales).min().orElse(1))
              .withStepLimit(RUN_STEPS)
              .newIntegration();
    }
    int[] parameters = ecosystem.controls();
    for (int c = 0; c < parameters.length; c++) {
      integration.setParameter(parameters[c], controls[c]);
    }
    double[] state =
        integration
            .integrate(start, RUN_LENGTH * balance.timeScale(start), monitor)
            .state()
            .clone();
    for (int i : populations) {
      state[i] = state[i] < SAME * scales[i] ? 0 : state[i];
    }
    return assemble(state, checked);
  }

  /** Runs an invasion of each smaller community, since Newton's method can leap past a state. */
  private void collectInvasions(List<double[]> found) {
    for (int subset = (1 << populations.length) - 2; subset > 0; subset--) {
      double[] community = balance.solve(restricted(subset));
      if (community != null && support(community) == subset && balance.invader() >= 0) {
        community[balance.invader()] = INVADER * scales[balance.invader()];
        collect(afterRun(community, true), found);
      }
    }
  }

  private List<double[]> scatteredStarts() {
    List<double[]> starts = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(0);
    for (int k = 1; k < START_FACTORS.length + SCATTERED_STARTS; k++) {
      double[] start = anchor.clone();
      for (int i = 0; i < start.length; i++) {
        if (ecosystem.role(i) != Ecosystem.Role.CONSTANT) {
          start[i] *=
              k < START_FACTORS.length ? START_FACTORS[k] : Math.exp(random.nextDouble(-5, 4));
        }
      }
      starts.add(start);
    }
    return starts;
  }

  private double[] restricted(int subset) {
    double[] start = anchor.clone();
    for (int k = 0; k < populations.length; k++) {
      start[populations[k]] *= subset >> k & 1;
    }
    return start;
  }

  private int support(double[] state) {
    int subset = 0;
    for (int k = 0; k < populations.length; k++) {
      subset |= state[populations[k]] > 0 ? 1 << k : 0;
    }
    return subset;
  }

  private void collect(double[] state, List<double[]> found) {
    if (state != null && found.stream().noneMatch(other -> same(state, other))) {
      found.add(state);
    }
  }

  private double[] preferred(double[] one, double[] other) {
    return one == null || other != null && compare(other, one) < 0 ? other : one;
  }

  /** Ties go to the state with more of the first stock, so that the choice is never by chance. */
  private int compare(double[] one, double[] other) {
    if (present(one) != present(other)) {
      return present(other) - present(one);
    }
    double difference = 0;
    double total = 0;
    for (int i : populations) {
      difference += other[i] - one[i];
      total += one[i];
    }
    return Math.abs(difference) > 1e-12 * total
        ? (int) Math.signum(difference)
        : Arrays.compare(other, one);
  }

  private int present(double[] state) {
    int count = 0;
    for (int i : populations) {
      count += state[i] > 0 ? 1 : 0;
    }
    return count;
  }
}
