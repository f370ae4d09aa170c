package org.ecoloop.analysis.dynamics.bifurcation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ecoloop.analysis.dynamics.report.SweptRange;
import org.ecoloop.simulation.steady.Spectrum;
import org.ecoloop.simulation.steady.SteadySolver;
import org.ecoloop.simulation.steady.SteadySystem;

/**
 * The curves of equilibria along a parameter, for one thread. A point is the state followed by the
 * parameter, and distances are measured in the scales of its coordinates.
 */
final class EquilibriumCurve {
  private final SteadySystem system;
  private final SweptRange span;
  private final int size;
  private final double[] scales;
  private final SteadySolver solver;

  EquilibriumCurve(SteadySystem system, SweptRange span, double[] scales) {
    this.system = system;
    this.span = span;
    this.scales = scales;
    size = system.size();
    solver = new SteadySolver(system, scales);
  }

  /** The index of the parameter in a point. */
  int last() {
    return size;
  }

  /** Whether the variable stays at zero once it is there. */
  boolean isStock(int variable) {
    return system.isPerCapita(variable);
  }

  boolean inSteps() {
    return system.dynamics().isChangeInSteps();
  }

  double scale(int coordinate) {
    return scales[coordinate];
  }

  double dot(double[] one, double[] other) {
    return IntStream.rangeClosed(0, size)
        .mapToDouble(i -> one[i] / scales[i] * other[i] / scales[i])
        .sum();
  }

  double distance(double[] one, double[] other) {
    double[] gap = along(one, -1, other);
    return Math.sqrt(dot(gap, gap));
  }

  static double[] along(double[] point, double length, double[] direction) {
    return IntStream.range(0, point.length)
        .mapToDouble(i -> point[i] + length * direction[i])
        .toArray();
  }

  /** The direction in which only the parameter grows. */
  double[] parameterDirection() {
    double[] direction = new double[size + 1];
    direction[size] = scales[size];
    return direction;
  }

  /** The point of the branch in the plane through a guess and across a direction. */
  Optional<double[]> correct(double[] guess, double[] direction) {
    return Optional.ofNullable(solver.correct(guess, direction));
  }

  /** The tangent of length one that points the same way as a direction. */
  Optional<double[]> tangent(double[] point, double[] direction) {
    return Optional.ofNullable(solver.tangent(point, direction))
        .map(tangent -> along(new double[size + 1], 1 / Math.sqrt(dot(tangent, tangent)), tangent));
  }

  /** An equilibrium near a point with the same parameter and the same stocks present. */
  Optional<double[]> near(double[] point) {
    solver.setControls(point[size]);
    return Optional.ofNullable(solver.solvePositive(point)).map(state -> at(state, point[size]));
  }

  static double[] at(double[] state, double parameter) {
    return DoubleStream.concat(Arrays.stream(state), DoubleStream.of(parameter)).toArray();
  }

  /** A point of a regular curve is exact even at a fold, so only rounding is in doubt. */
  Spectrum spectrum(double[] point) {
    solver.setControls(Math.max(span.from(), Math.min(span.to(), point[size])));
    return solver.spectrum(point).doubting(0);
  }

  /** The absent stock that is nearest to being able to invade, with its growth when rare. */
  Optional<Map.Entry<Integer, Double>> likeliestInvader(double[] point) {
    solver.setControls(point[size]);
    double[] growth = solver.selfEffects(point);
    return Arrays.stream(system.moving())
        .filter(i -> isStock(i) && point[i] == 0)
        .mapToObj(i -> Map.entry(i, growth[i]))
        .min(Comparator.comparingDouble(entry -> Math.abs(entry.getValue())));
  }
}
