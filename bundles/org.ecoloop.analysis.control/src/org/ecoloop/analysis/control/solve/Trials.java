package org.ecoloop.analysis.control.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ecoloop.analysis.control.problem.Anchors;
import org.ecoloop.analysis.control.problem.Horizon;
import org.ecoloop.analysis.control.problem.Lever;
import org.ecoloop.analysis.control.problem.Policy;
import org.ecoloop.analysis.control.problem.Programme;

/**
 * Tries real changes of a plan in a simulation. They are sized by the bounds and the plan itself,
 * so a fault in the optimiser's scales or derivatives cannot hide a better plan from them. Each
 * control is put on each bound, throughout and for the first stretch alone, and is moved a little
 * towards it in each stretch.
 */
final class Trials {
  /** The horizon is cut into so many stretches of equal discounted length. */
  private static final int STRETCHES = 4;

  private static final double NUDGE = 0.02;

  /** A plan with more nodes is first thinned out, to this share of each control's range. */
  private static final int MOST_NODES = 200;

  private static final double THINNING = 1e-3;

  private Trials() {}

  /** The changes that gain, the best first. */
  static List<Comparison.Outcome> gains(
      Programme programme, Scales scales, Refinement.Refined refined, Probe.Runner runner) {
    Candidate candidate = refined.candidate();
    List<Anchors> anchors = refined.check().anchors();
    Probe whole = refined.check().run();
    Comparison direct =
        new Comparison(programme, scales, candidate.iterate(), whole, candidate.magnitude());
    Probe own = whole;
    if (whole.policy().intervals() > MOST_NODES && !programme.first().time().inSteps()) {
      Probe thin = runner.run(whole.policy().thinned(THINNING), anchors);
      own = direct.with(thin, false).gain() > -Evidence.GOOD_GAIN ? thin : whole;
    }
    Comparison near =
        new Comparison(programme, scales, candidate.iterate(), own, candidate.magnitude());
    List<Comparison.Outcome> outcomes = new ArrayList<>();
    Policy plan = own.policy();
    for (int j = 0; j < plan.controls(); j++) {
      Lever lever = programme.levers().get(j);
      double largest = Arrays.stream(plan.path(j)).map(Math::abs).max().orElseThrow();
      double range = lever.max() - lever.min();
      double size =
          largest > 0
              ? largest
              : Double.isFinite(range) ? range : Math.max(1, Math.abs(lever.value()));
      for (int side = -1; side <= 1 && lever.isFree(); side += 2) {
        double whollyBy = side * (Double.isFinite(range) ? range : size);
        for (int last : new int[] {STRETCHES, 1}) {
          changed(programme, plan, j, whollyBy, 0, last)
              .ifPresent(other -> outcomes.add(direct.with(runner.run(other), false)));
        }
        for (int stretch = 0; stretch < STRETCHES; stretch++) {
          changed(programme, plan, j, side * NUDGE * Math.min(range, size), stretch, stretch + 1)
              .ifPresent(
                  other -> outcomes.add(near.with(runner.run(other, anchors), !anchors.isEmpty())));
        }
      }
    }
    return outcomes.stream()
        .filter(each -> each.gain() > 0)
        .sorted(Comparator.comparingDouble(each -> -each.gain()))
        .toList();
  }

  /** The plan with one control moved from one stretch up to another; empty if that is no change. */
  private static Optional<Policy> changed(
      Programme programme, Policy plan, int control, double by, int from, int until) {
    Horizon time = programme.first().time();
    Lever lever = programme.levers().get(control);
    double[] levels = plan.levels().clone();
    for (int node = 0; node < plan.times().length; node++) {
      int stretch = Math.min(STRETCHES - 1, (int) (STRETCHES * time.elapsed(plan.times()[node])));
      if (stretch >= from && stretch < until) {
        levels[node * plan.controls() + control] = lever.clamp(plan.level(node, control) + by);
      }
    }
    return Arrays.equals(levels, plan.levels())
        ? Optional.empty()
        : Optional.of(new Policy(plan.times(), levels));
  }
}
