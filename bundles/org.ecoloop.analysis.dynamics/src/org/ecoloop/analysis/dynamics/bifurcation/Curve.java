package org.ecoloop.analysis.dynamics.bifurcation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoloop.analysis.dynamics.report.Lever;
import org.ecoloop.analysis.dynamics.report.Span;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.numerics.linear.DenseLu;
import org.ecoloop.simulation.steady.DelayedSpectrum;
import org.ecoloop.simulation.steady.Spectrum;
import org.ecoloop.simulation.steady.SteadySolver;

/**
 * The equations of one branch of equilibria, for one thread. A point is the state followed by the
 * parameter. Stocks that are present are solved for per capita, so that the branch on which they
 * are absent does not attract Newton's method where the two cross.
 */
final class Curve {
  private static final int MOST_ITERATIONS = 12;
  private static final double CONVERGED = 1e-11;
  private static final double DIFFERENCE = 1e-7;

  private final Lever lever;
  private final Span span;
  private final int size;
  private final int[] moving;
  private final double[] scales;
  private final Evaluator rates;
  private final SteadySolver solver;
  private final Optional<DelayedSpectrum> delayed;
  private final boolean[] stock;
  private final int[] free;
  private final DenseLu matrix;

  /** The branch through a point; distances are measured in the scales of its coordinates. */
  Curve(Lever lever, Span span, int[] moving, double[] scales, double[] seed) {
    this.lever = lever;
    this.span = span;
    this.moving = moving;
    this.scales = scales;
    Dynamics dynamics = lever.dynamics();
    size = dynamics.size();
    rates = dynamics.rates().steady().evaluator();
    solver = new SteadySolver(dynamics);
    delayed =
        dynamics.rates().lags().isEmpty()
            ? Optional.empty()
            : Optional.of(new DelayedSpectrum(dynamics));
    stock = new boolean[size + 1];
    for (int i : moving) {
      stock[i] = staysAtZero(i, seed);
    }
    free =
        IntStream.concat(
                Arrays.stream(moving).filter(i -> !stock[i] || seed[i] != 0), IntStream.of(size))
            .toArray();
    matrix = new DenseLu(free.length);
  }

  private boolean staysAtZero(int variable, double[] seed) {
    double[] probe = seed.clone();
    for (int i : moving) {
      probe[i] = i == variable ? 0 : seed[i] * (1.1 + 0.05 * Math.sin(i));
    }
    probe[size] = span.from() + 0.618 * (span.to() - span.from());
    return rates(probe)[variable] == 0;
  }

  /** The index of the parameter in a point. */
  int last() {
    return size;
  }

  /** Whether the variable stays at zero once it is there. */
  boolean isStock(int variable) {
    return stock[variable];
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
    double[] point = guess.clone();
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double[] values = rates(point);
      double[] step = new double[free.length];
      Arrays.setAll(step, a -> free[a] == size ? 0 : -values[free[a]]);
      if (Arrays.stream(step).allMatch(value -> value == 0)) {
        return Optional.of(point);
      }
      if (!factorise(point, values, direction)) {
        break;
      }
      matrix.solve(step);
      for (int a = 0; a < free.length; a++) {
        point[free[a]] += step[a] * scales[free[a]];
      }
      if (Arrays.stream(step).allMatch(value -> Math.abs(value) < CONVERGED)) {
        return Optional.of(point);
      }
    }
    return Optional.empty();
  }

  /** The tangent of length one that points the same way as a direction. */
  Optional<double[]> tangent(double[] point, double[] direction) {
    if (!factorise(point, rates(point), direction)) {
      return Optional.empty();
    }
    double[] solution = new double[free.length];
    solution[free.length - 1] = 1;
    matrix.solve(solution);
    double length = Math.sqrt(Arrays.stream(solution).map(value -> value * value).sum());
    double[] tangent = new double[size + 1];
    for (int a = 0; a < free.length; a++) {
      tangent[free[a]] = solution[a] / length * scales[free[a]];
    }
    return Optional.of(tangent);
  }

  Spectrum spectrum(double[] point) {
    double value = Math.max(span.from(), Math.min(span.to(), point[size]));
    solver.setParameter(lever.parameter(), value);
    delayed.ifPresent(each -> each.setParameter(lever.parameter(), value));
    return delayed.map(each -> each.at(point, moving)).orElseGet(() -> solver.spectrum(point));
  }

  /** The absent stock that is nearest to being able to invade, with its growth when rare. */
  Optional<Map.Entry<Integer, Double>> likeliestInvader(double[] point) {
    solver.setParameter(lever.parameter(), point[size]);
    double[][] jacobian = solver.jacobian(point);
    return Arrays.stream(moving)
        .filter(i -> stock[i] && point[i] == 0)
        .mapToObj(i -> Map.entry(i, jacobian[i][i]))
        .min(Comparator.comparingDouble(entry -> Math.abs(entry.getValue())));
  }

  private double[] rates(double[] point) {
    double[] values = new double[size];
    rates.setParameter(lever.parameter(), point[size]);
    rates.values(0, point, values);
    return values;
  }

  /** The parameter may be a delay, which cannot be an input, so its column is a difference. */
  private boolean factorise(double[] point, double[] values, double[] direction) {
    double inward = point[size] > (span.from() + span.to()) / 2 ? -DIFFERENCE : DIFFERENCE;
    double[] moved = rates(along(point, inward, parameterDirection()));
    solver.setParameter(lever.parameter(), point[size]);
    double[][] jacobian = solver.jacobian(point);
    double[][] rows = matrix.matrix();
    int border = free.length - 1;
    for (int a = 0; a < border; a++) {
      int i = free[a];
      jacobian[i][i] -= stock[i] ? values[i] / point[i] : 0;
      for (int b = 0; b < border; b++) {
        rows[a][b] = jacobian[i][free[b]] * scales[free[b]];
      }
      rows[a][border] = (moved[i] - values[i]) / inward;
    }
    Arrays.setAll(rows[border], b -> direction[free[b]] / scales[free[b]]);
    return matrix.factorise(free.length);
  }
}
