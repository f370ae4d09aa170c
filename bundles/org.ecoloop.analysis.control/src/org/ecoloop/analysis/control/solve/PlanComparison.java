package org.ecoloop.analysis.control.solve;

import java.util.stream.IntStream;
import org.ecoloop.analysis.control.collocation.Iterate;
import org.ecoloop.analysis.control.problem.Constraint;
import org.ecoloop.analysis.control.problem.Policy;
import org.ecoloop.analysis.control.problem.Programme;

/** Compares changed plans with an optimum by simulation. */
final class PlanComparison {
  /** A change may miss a constraint by this share more than the optimum, and still be feasible. */
  private static final double SLACK = 1e-7;

  /** A miss up to this share is charged at its shadow price; a larger one rules a change out. */
  private static final double PRICED_MISS = 0.05;

  private final Programme programme;
  private final ProgrammeScales scales;
  private final Iterate iterate;
  private final TrialPlan own;
  private final double measure;

  /**
   * What a change of the plan gains.
   *
   * @param gain as a share of the objective's magnitude; minus infinity if it is ruled out
   * @param feasible whether it keeps to all constraints, so that the gain rests on no price
   */
  record Outcome(Policy policy, double gain, boolean feasible) {}

  PlanComparison(
      Programme programme,
      ProgrammeScales scales,
      Iterate iterate,
      TrialPlan own,
      double magnitude) {
    this.programme = programme;
    this.scales = scales;
    this.iterate = iterate;
    this.own = own;
    measure = programme.isRelaxed() ? 1 : scales.measure(magnitude);
  }

  /** The changed plan has been run with the optimum's anchors, or with none. */
  Outcome with(TrialPlan changed, boolean anchored) {
    Outcome ruledOut = new Outcome(changed.policy(), Double.NEGATIVE_INFINITY, false);
    if (!changed.succeeded()) {
      return ruledOut;
    }
    double gain = merit(changed) - merit(own);
    double charge = 0;
    boolean feasible = true;
    for (int c = 0; c < scales.sizes().length; c++) {
      Constraint constraint = programme.constraints().get(c);
      double more = constraint.miss(changed.courses()) - constraint.miss(own.courses());
      double share = constraint.relaxed() ? 0 : more / scales.sizes()[c];
      double price = constraint.relaxed() ? 0 : iterate.price(programme, c);
      boolean binds = Math.abs(price) * scales.sizes()[c] > Evidence.GOOD_VIOLATION * measure;
      if (share > (binds ? PRICED_MISS : SLACK)) {
        return ruledOut;
      }
      feasible &= share <= SLACK;
      double shift = constraint.excess(changed.courses()) - constraint.excess(own.courses());
      double cost =
          constraint.demand().path() ? Math.abs(price) * Math.max(0, more) : price * shift;
      charge += feasible ? Math.max(0, cost) : cost + 10 * Math.max(0, share) * Math.abs(cost);
    }
    return new Outcome(changed.policy(), (gain - charge) / measure, feasible && !anchored);
  }

  /** Whether a rough run comes within this share of the merit, and near to all constraints. */
  boolean mayBeat(TrialPlan changed, double margin) {
    return changed.succeeded()
        && merit(changed) > merit(own) - margin * measure
        && IntStream.range(0, scales.sizes().length)
            .allMatch(
                c ->
                    programme.constraints().get(c).miss(changed.courses())
                        <= PRICED_MISS * scales.sizes()[c]);
  }

  private double merit(TrialPlan probe) {
    if (!programme.isRelaxed()) {
      return probe.merit(programme)
          + probe.courses().stream().mapToDouble(course -> course.drift().worth()).sum();
    }
    // A plan is nearer to the targets only if it is so for each of them.
    return -IntStream.range(0, scales.sizes().length)
        .filter(c -> programme.constraints().get(c).relaxed())
        .mapToDouble(
            c -> {
              Constraint each = programme.constraints().get(c);
              return (each.miss(probe.courses()) - each.miss(own.courses())) / scales.sizes()[c];
            })
        .max()
        .orElse(0);
  }
}
