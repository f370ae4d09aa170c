package org.ecoloop.analysis.control.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.control.problem.Course;
import org.ecoloop.analysis.control.problem.Demand;
import org.ecoloop.analysis.control.problem.Policy;
import org.ecoloop.analysis.control.shooting.Grid;
import org.ecoloop.numerics.linear.DenseLu;

/** The method of multipliers on one grid, from one start. For one thread, and reusable. */
final class Descent {
  private static final int MOST_ROUNDS = 60;

  /** The first round aims at this multiple of the residual that is wanted. */
  private static final double FIRST_SLACK = 100;

  private static final double PENALTY_GROWTH = 5;
  private static final double MOST_PENALTY = 1e16;

  /** Above this penalty, rounds that hardly close the gap show that it cannot be closed. */
  private static final double HOPELESS_PENALTY = 1e4;

  /** A later solve has good multipliers, so it inherits no greater penalty unless it needs one. */
  private static final double INHERITED_PENALTY = 1e3;

  private static final double RUNAWAY = 1e9;
  private static final double NEGLIGIBLE_MISS = 1e-8;
  private static final int MOST_RETREATS = 12;

  private final Programme programme;
  private final Scales scales;
  private final Lagrangian lagrangian;
  private final double[] lower;
  private final double[] upper;

  /** When to stop: at this optimality residual and gap, or after this many evaluations. */
  record Accuracy(double residual, double gap, int evaluations) {}

  Descent(Programme programme, Scales scales, Grid grid) {
    this.programme = programme;
    this.scales = scales;
    lagrangian = new Lagrangian(programme, scales, grid);
    lower = lagrangian.variables(k -> lagrangian.lever(k).min());
    upper = lagrangian.variables(k -> lagrangian.lever(k).max());
  }

  /** It holds the values at the last candidate. */
  Lagrangian lagrangian() {
    return lagrangian;
  }

  /** Empty if neither the start nor anything between it and the base has a value on this grid. */
  Optional<Candidate> from(Policy start, Prices prices, Accuracy wanted, IProgressMonitor monitor) {
    lagrangian.setPrices(prices);
    double[] point = variables(start);
    double[] gradient = new double[point.length];
    for (int retreat = 0; retreat <= MOST_RETREATS; retreat++) {
      if (!Double.isNaN(lagrangian.value(point, gradient))) {
        return Optional.of(descend(point, prices.penalty(), wanted, monitor));
      }
      double kept = retreat == 0 ? 0.99 : 0.5;
      Arrays.setAll(point, k -> kept * point[k]);
    }
    return Optional.empty();
  }

  private Candidate descend(
      double[] point, double firstPenalty, Accuracy wanted, IProgressMonitor monitor) {
    QuasiNewton method = new QuasiNewton(lagrangian, lower, upper, scales.controls().length);
    double penalty = firstPenalty;
    double aim = FIRST_SLACK * wanted.residual();
    double lastGap = Double.POSITIVE_INFINITY;
    double residual = Double.NaN;
    int idle = 0;
    for (int round = 1; ; round++) {
      int before = method.evaluations();
      int limit = Math.min(wanted.evaluations(), before + wanted.evaluations() / 4);
      double tolerance = aim * yardstick(point);
      double slope = method.minimise(point, tolerance, limit, monitor);
      residual = slope / yardstick(point);
      double gap = lagrangian.gap();
      boolean closed = gap <= wanted.gap();
      boolean stuck = slope > tolerance && method.evaluations() < limit;
      idle = (closed ? stuck : isHopeless(penalty, gap, lastGap)) ? idle + 1 : 0;
      boolean spent = round == MOST_ROUNDS || method.evaluations() >= wanted.evaluations();
      if (closed && residual <= wanted.residual() || idle == 3 || spent || isRunaway(point)) {
        break;
      }
      if (!closed && isTooSoft(penalty, gap, lastGap)) {
        penalty *= PENALTY_GROWTH;
        method.forget();
      }
      lagrangian.updatePrices(penalty);
      // A loose solve leaves a gap of its own, which says nothing about the penalty.
      lastGap = Math.max(gap, aim / penalty);
      aim = Math.max(wanted.residual(), closed ? 0 : tightened(aim, gap));
    }
    return candidate(point, penalty, residual, method.evaluations());
  }

  private static double tightened(double aim, double gap) {
    return Math.min(0.3 * aim, Math.max(gap, 0.03 * aim));
  }

  private static boolean isHopeless(double penalty, double gap, double lastGap) {
    return penalty >= HOPELESS_PENALTY && gap > 0.9 * lastGap;
  }

  private static boolean isTooSoft(double penalty, double gap, double lastGap) {
    return penalty < MOST_PENALTY && gap > 0.25 * lastGap;
  }

  private double[] variables(Policy policy) {
    double[] levels = policy.on(lagrangian.mesh().nodes()).levels();
    return lagrangian.variables(k -> lagrangian.lever(k).clamp(levels[k]));
  }

  private double yardstick(double[] point) {
    return magnitude() / Math.max(1, Math.sqrt(QuasiNewton.dot(point, point)));
  }

  private double magnitude() {
    return programme.isRelaxed()
        ? Math.max(lagrangian.magnitude(), NEGLIGIBLE_MISS)
        : scales.measure(lagrangian.magnitude() * scales.merit()) / scales.merit();
  }

  private static boolean isRunaway(double[] point) {
    return QuasiNewton.dot(point, point) > RUNAWAY * RUNAWAY;
  }

  /** A target far below its spread, as in eradication, is held only by a penalty this large. */
  private double neededPenalty() {
    double[][] multipliers = lagrangian.prices(0).constraints();
    return IntStream.range(0, multipliers.length)
        .filter(i -> multipliers[i].length == 1)
        .filter(i -> programme.constraints().get(i).demand().target() != 0)
        .mapToDouble(
            i -> 10 * Math.abs(multipliers[i][0]) * scales.spreads()[i] / scales.sizes()[i])
        .reduce(0, Math::max);
  }

  private Candidate candidate(double[] point, double penalty, double residual, int evaluations) {
    double[] misses = new double[programme.constraints().size()];
    double violation = 0;
    for (int i = 0; i < misses.length; i++) {
      Constraint constraint = programme.constraints().get(i);
      misses[i] =
          Demand.miss(constraint.demand().relation(), lagrangian.excess(i)) / scales.sizes()[i];
      violation = Math.max(violation, constraint.relaxed() ? 0 : misses[i]);
    }
    return new Candidate(
        lagrangian.mesh().grid(),
        lagrangian.mesh().steps(),
        lagrangian.policy(),
        lagrangian.prices(Math.min(penalty, Math.max(INHERITED_PENALTY, neededPenalty()))),
        lagrangian.merit(),
        magnitude() * scales.merit(),
        misses,
        violation,
        residual,
        evaluations,
        isRunaway(point));
  }

  /**
   * The last candidate's policy after the shortest change of its free levels that, to first order,
   * cancels what these replays miss of the binding end conditions.
   */
  Policy corrected(Candidate candidate, List<Course> courses) {
    double[] point = variables(candidate.policy());
    List<double[]> rows = new ArrayList<>();
    double[] misses = new double[programme.constraints().size()];
    for (int i = 0; i < misses.length; i++) {
      Constraint constraint = programme.constraints().get(i);
      boolean binding = candidate.prices().constraints()[i][0] != 0 || constraint.miss(courses) > 0;
      if (binding && !constraint.demand().path() && !constraint.relaxed()) {
        double[] row = lagrangian.gradientOf(i);
        Arrays.setAll(row, k -> point[k] > lower[k] && point[k] < upper[k] ? row[k] : 0);
        misses[rows.size()] = constraint.excess(courses) / scales.spreads()[i];
        rows.add(row);
      }
    }
    DenseLu lu = new DenseLu(rows.size());
    for (int a = 0; a < rows.size(); a++) {
      for (int b = 0; b < rows.size(); b++) {
        lu.matrix()[a][b] = QuasiNewton.dot(rows.get(a), rows.get(b));
      }
    }
    if (rows.isEmpty() || !lu.factorise(rows.size())) {
      return candidate.policy();
    }
    lu.solve(misses);
    double[] change = new double[point.length];
    for (int a = 0; a < rows.size(); a++) {
      for (int k = 0; k < change.length; k++) {
        change[k] -= misses[a] * rows.get(a)[k];
      }
    }
    return QuasiNewton.dot(change, change) < 1e-5
        ? lagrangian.shifted(candidate.policy(), change)
        : candidate.policy();
  }
}
