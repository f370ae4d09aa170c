package org.ecoloop.analysis.control.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.control.problem.Anchors;
import org.ecoloop.analysis.control.problem.ControlVariable;
import org.ecoloop.analysis.control.problem.Horizon;
import org.ecoloop.analysis.control.problem.Policy;
import org.ecoloop.analysis.control.problem.Programme;
import org.ecoloop.analysis.control.problem.Replay;

/**
 * Tries real changes of a plan in a simulation. They are sized by the bounds and the plan itself,
 * so a fault in the optimiser's scales or derivatives cannot hide a better plan from them. Each
 * control is put on each bound, throughout and for the first stretch alone, and is moved a little
 * towards it in each stretch.
 */
final class PlanPerturbations {
  /** The horizon is cut into so many stretches of equal discounted length. */
  private static final int STRETCHES = 4;

  private static final double NUDGE = 0.005;

  /** A plan with more nodes is first thinned out, to this share of each control's range. */
  private static final int MOST_NODES = 80;

  private static final double THINNING = 1e-3;

  /** A large change is run coarsely first, on a plan thinned this much; most lose at a glance. */
  private static final double GLANCE = 0.01;

  private final Programme programme;
  private final TrialPlan.Runner close;
  private final TrialPlan.Runner rough;
  private final List<Anchors> anchors;
  private final PlanComparison direct;
  private final PlanComparison near;
  private final Policy plan;
  private final List<PlanComparison.Outcome> outcomes = new ArrayList<>();

  private PlanPerturbations(
      Programme programme,
      ProgrammeScales scales,
      Refinement.Refined refined,
      IProgressMonitor monitor) {
    this.programme = programme;
    close = new TrialPlan.Runner(programme, Replay.Accuracy.TRIAL, monitor);
    rough = new TrialPlan.Runner(programme, Replay.Accuracy.ROUGH, monitor);
    MeshOptimum candidate = refined.candidate();
    anchors = refined.check().anchors();
    TrialPlan whole = refined.check().run();
    direct =
        new PlanComparison(programme, scales, candidate.iterate(), whole, candidate.magnitude());
    TrialPlan own = whole;
    if (whole.policy().intervals() > MOST_NODES && !programme.first().time().inSteps()) {
      TrialPlan thin = close.run(whole.policy().thinned(THINNING), anchors);
      own = direct.with(thin, false).gain() > -Evidence.GOOD_GAIN ? thin : whole;
    }
    near = new PlanComparison(programme, scales, candidate.iterate(), own, candidate.magnitude());
    plan = own.policy();
  }

  /** The changes that gain, the best first. */
  static List<PlanComparison.Outcome> gains(
      Programme programme,
      ProgrammeScales scales,
      Refinement.Refined refined,
      IProgressMonitor monitor) {
    PlanPerturbations trials = new PlanPerturbations(programme, scales, refined, monitor);
    for (int j = 0; j < programme.levers().size(); j++) {
      if (programme.levers().get(j).isFree()) {
        trials.vary(j);
      }
    }
    return trials.outcomes.stream()
        .filter(each -> each.gain() > 0)
        .sorted(Comparator.comparingDouble(each -> -each.gain()))
        .toList();
  }

  private void vary(int control) {
    ControlVariable lever = programme.levers().get(control);
    double largest = Arrays.stream(plan.path(control)).map(Math::abs).max().orElseThrow();
    double range = lever.max() - lever.min();
    double unbounded = largest > 0 ? largest : Math.max(1, Math.abs(lever.value()));
    double whole = Double.isFinite(range) ? range : unbounded;
    for (int last : new int[] {STRETCHES, 1}) {
      changed(control, whole, 0, last).ifPresent(this::tryLarge);
      changed(control, -whole, 0, last).ifPresent(this::tryLarge);
    }
    double nudge = NUDGE * (largest > 0 ? Math.min(whole, largest) : whole);
    boolean roomAbove = Arrays.stream(plan.path(control)).allMatch(u -> u + nudge <= lever.max());
    for (int stretch = 0; stretch < STRETCHES; stretch++) {
      double up = changed(control, nudge, stretch, stretch + 1).map(this::trySmall).orElse(0.0);
      // The opposite change cannot gain more than this one loses.
      if (!roomAbove || up < -Evidence.GOOD_GAIN) {
        changed(control, -nudge, stretch, stretch + 1).ifPresent(this::trySmall);
      }
    }
  }

  private void tryLarge(Policy other) {
    TrialPlan glance = rough.run(other.thinned(GLANCE));
    if (programme.isRelaxed() || direct.mayBeat(glance, GLANCE)) {
      outcomes.add(direct.with(close.run(other), false));
    }
  }

  private double trySmall(Policy other) {
    PlanComparison.Outcome outcome = near.with(close.run(other, anchors), !anchors.isEmpty());
    outcomes.add(outcome);
    return outcome.gain();
  }

  /** The plan with one control moved from one stretch up to another; empty if that is no change. */
  private Optional<Policy> changed(int control, double by, int from, int until) {
    Horizon time = programme.first().time();
    ControlVariable lever = programme.levers().get(control);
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
