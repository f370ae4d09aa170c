package org.ecoloop.analysis.control.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ecoloop.analysis.control.collocation.Iterate;
import org.ecoloop.analysis.control.collocation.Mesh;
import org.ecoloop.analysis.control.problem.Constraint;
import org.ecoloop.analysis.control.problem.ControlVariable;
import org.ecoloop.analysis.control.problem.Policy;
import org.ecoloop.analysis.control.problem.Programme;
import org.ecoloop.analysis.control.problem.SimulatedPath;

/** First guesses: two constant plans, then random paths that often rest on a bound. */
final class Starts {
  private static final int MOST_PIECES = 5;
  private static final double AT_BOUND = 0.3;

  /** Random levels lie within this many scales of the base. */
  private static final double WIDTH = 1.5;

  /** Every so many starts range this many times more widely. */
  private static final int WIDE = 4;

  /** A guess that wrecks the model is drawn towards the base so often, to this share each time. */
  private static final int RETREATS = 5;

  private static final double RETREAT = 0.4;

  /** A variable that gets this many times its usual size has exploded. */
  private static final double EXPLOSION = 100;

  private final Programme programme;
  private final ProgrammeScales scales;
  private final TrialPlan.Runner runner;

  Starts(Programme programme, ProgrammeScales scales, TrialPlan.Runner runner) {
    this.programme = programme;
    this.scales = scales;
    this.runner = runner;
  }

  /** The first is moderate and owes nothing to the parameters' own values; the second is these. */
  List<Policy> policies(int count, long seed) {
    List<ControlVariable> levers = programme.levers();
    double horizon = programme.first().horizon();
    SplittableRandom random = new SplittableRandom(seed);
    List<Policy> starts = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      int pieces = index < 2 ? 1 : 2 + random.nextInt(MOST_PIECES - 1);
      double width = index == 0 ? 1 : index % WIDE == 0 ? WIDE * WIDTH : WIDTH;
      double[] levels = new double[(pieces + 1) * levers.size()];
      for (int k = 0; k < levels.length; k++) {
        ControlVariable lever = levers.get(k % levers.size());
        double base = scales.base().policy().level(0, k % levers.size());
        double reach = width * scales.controls()[k % levers.size()];
        double low = lever.clamp(base - reach);
        double share = (random.nextDouble() - AT_BOUND) / (1 - 1.5 * AT_BOUND);
        share = index == 0 ? 0.4 : Math.max(0, Math.min(1, share));
        levels[k] =
            index == 1
                ? lever.clamp(lever.value())
                : low + (lever.clamp(base + reach) - low) * share;
      }
      starts.add(new Policy(times(horizon, pieces), levels));
    }
    return starts;
  }

  /** Each piece has the same discounted length. */
  private double[] times(double horizon, int pieces) {
    double rate = programme.first().time().decay() / 2;
    double[] times = Policy.grid(horizon, pieces);
    for (int k = 1; k < pieces && rate * horizon > 1; k++) {
      times[k] = -Math.log1p(Math.expm1(-rate * horizon) * k / pieces) / rate;
    }
    return times;
  }

  /**
   * The run of a policy, or of one nearer to the base if it fails, explodes or breaks a path limit.
   */
  TrialPlan tamed(Policy policy) {
    TrialPlan probe = runner.run(policy);
    for (int retreat = 0; retreat < RETREATS && !isTame(probe); retreat++) {
      probe = runner.run(towardsBase(probe.policy(), RETREAT));
    }
    return isTame(probe) ? probe : new TrialPlan(probe.policy(), scales.base().courses());
  }

  /** The policy with only this share of its distance from the base. */
  Policy towardsBase(Policy policy, double share) {
    double[] levels = policy.levels().clone();
    for (int k = 0; k < levels.length; k++) {
      double base = scales.base().policy().level(0, k % policy.controls());
      levels[k] = base + share * (levels[k] - base);
    }
    return new Policy(policy.times(), levels);
  }

  private boolean isTame(TrialPlan probe) {
    return probe.succeeded()
        && !explodes(probe)
        && IntStream.range(0, scales.sizes().length)
            .allMatch(
                c -> {
                  Constraint each = programme.constraints().get(c);
                  double allowed = each.miss(scales.base().courses()) + scales.sizes()[c] / 1000;
                  return !each.demand().path() || each.miss(probe.courses()) <= allowed;
                });
  }

  private boolean explodes(TrialPlan probe) {
    for (int s = 0; s < probe.courses().size(); s++) {
      for (int i = 0; i < scales.states()[s].length; i++) {
        double usual = Math.max(scales.states()[s][i], scales.base().courses().get(s).size(i));
        if (probe.courses().get(s).size(i) > EXPLOSION * usual) {
          return true;
        }
      }
    }
    return false;
  }

  /** A run as an iterate on a mesh. */
  Iterate iterate(TrialPlan probe, Mesh mesh) {
    List<Policy> states = new ArrayList<>();
    for (SimulatedPath course : probe.courses()) {
      int size = course.end().length;
      double[] levels =
          Arrays.stream(course.samples())
              .flatMapToDouble(sample -> Arrays.stream(sample, 0, size))
              .toArray();
      states.add(new Policy(course.times(), levels));
    }
    return Iterate.guess(programme, mesh, probe.policy(), scales.logarithms(), states);
  }
}
