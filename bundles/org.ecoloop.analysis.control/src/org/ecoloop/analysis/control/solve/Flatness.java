package org.ecoloop.analysis.control.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoloop.analysis.control.problem.Horizon;
import org.ecoloop.analysis.control.problem.Policy;
import org.ecoloop.analysis.control.problem.Programme;

/**
 * Tells whether other plans are just as good as an optimum. Among equal plans the barrier picks the
 * most central, in which equal fleets share equally; a slight tilt of the objective then moves it
 * far along them. A simulation decides whether such a move really costs nothing.
 */
final class Flatness {
  /** A unique optimum moves by about one scale for each unit of tilt, and a flat one by more. */
  private static final double LEAST_YIELD = 1e3;

  /** Another plan differs in some control by at least this share of its mean level. */
  private static final double DISTINCT = 0.02;

  /** It is as good if it loses less than this, times the square of that share. */
  private static final double CURVATURE = 1e-5;

  private static final double NOISE = 3e-8;

  private Flatness() {}

  /** A slope that is smooth in time and differs between the controls. */
  static Policy tilt(Programme programme, Policy plan) {
    Horizon time = programme.first().time();
    int count = plan.controls();
    double[] levels = new double[plan.levels().length];
    Arrays.setAll(
        levels, k -> Math.cos(2.4 * (k % count) + 2 * time.elapsed(plan.times()[k / count])));
    return new Policy(plan.times(), levels);
  }

  /** The controls, by index, that can be changed together at no loss; empty if none was found. */
  static List<Integer> freeControls(
      Programme programme,
      ProgrammeScales scales,
      Refinement.Refined refined,
      TrialPlan.Runner runner) {
    MeshOptimum candidate = refined.candidate();
    Policy plan = candidate.policy();
    Policy direction = candidate.yielding();
    Horizon time = programme.first().time();
    int count = plan.controls();
    double[] sizes = new double[count];
    double[] yields = new double[count];
    for (int j = 0; j < count; j++) {
      sizes[j] = Math.max(plan.meanSize(time, j), scales.controls()[j] / 100);
      yields[j] = direction.meanSize(time, j) / sizes[j];
    }
    double largest = Arrays.stream(yields).max().orElseThrow();
    if (!(largest > LEAST_YIELD)) {
      return List.of();
    }
    PlanComparison comparison =
        new PlanComparison(
            programme, scales, candidate.iterate(), refined.check().run(), candidate.magnitude());
    for (double distance : new double[] {10 * DISTINCT, -10 * DISTINCT, DISTINCT, -DISTINCT}) {
      double[] levels = new double[plan.levels().length];
      Arrays.setAll(
          levels,
          k ->
              programme
                  .levers()
                  .get(k % count)
                  .clamp(plan.levels()[k] + distance / largest * direction.levels()[k]));
      double[] moves = new double[levels.length];
      Arrays.setAll(moves, k -> (levels[k] - plan.levels()[k]) / sizes[k % count]);
      Policy moved = new Policy(plan.times(), moves);
      List<Integer> free =
          IntStream.range(0, count)
              .filter(j -> moved.meanSize(time, j) > Math.abs(distance) / 5)
              .boxed()
              .toList();
      TrialPlan other = runner.run(new Policy(plan.times(), levels), refined.check().anchors());
      double loss = Math.abs(comparison.with(other, false).gain());
      if (!free.isEmpty() && loss <= Math.max(NOISE, CURVATURE * distance * distance)) {
        return free;
      }
    }
    return List.of();
  }
}
