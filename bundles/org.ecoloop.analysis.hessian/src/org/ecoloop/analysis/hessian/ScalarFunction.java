package org.ecoloop.analysis.hessian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.Source;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.model.InputException;

/** The sum of a function's outputs over the state, at time zero and without delays. */
final class ScalarFunction {
  /** The share by which parameters are moved to see which digits of an entry are rounding. */
  private static final double PARAMETER_PRECISION = 1e-14;

  private static final int TRIALS = 6;

  private final Dynamics dynamics;
  private final VectorFunction function;
  private final Evaluator evaluator;
  private final List<Evaluator> shakenEvaluators = new ArrayList<>();
  private final double[] ones;

  /** The sum of the rates, or the expression if there is one. */
  ScalarFunction(Dynamics dynamics, Optional<Source> expression) {
    this.dynamics = dynamics;
    function =
        expression.map(each -> dynamics.function(List.of(each))).orElse(dynamics.rates()).steady();
    if (function.unharvested().length > 0) {
      throw new InputException("The function cannot use unharvested(), which belongs to games.");
    }
    evaluator = function.evaluator();
    ones = new double[function.size()];
    Arrays.fill(ones, 1);
    SplittableRandom random = new SplittableRandom(0);
    for (int trial = 0; trial < TRIALS; trial++) {
      Evaluator shaken = function.evaluator();
      shaken.setParameters(
          Arrays.stream(dynamics.parameterValues())
              .map(value -> value * (1 + PARAMETER_PRECISION * random.nextDouble(-1, 1)))
              .toArray());
      shakenEvaluators.add(shaken);
    }
  }

  Dynamics dynamics() {
    return dynamics;
  }

  VectorFunction function() {
    return function;
  }

  int size() {
    return dynamics.size();
  }

  double value(double[] state) {
    double[] terms = new double[ones.length];
    evaluator.values(0, state, terms);
    return Arrays.stream(terms).sum();
  }

  double[] gradient(double[] state) {
    double[] gradient = new double[size()];
    evaluator.pullBack(0, state, ones, gradient);
    return gradient;
  }

  /** How much of each slope may be rounding in the parameters. */
  double[] slopeDoubt(double[] state) {
    double[] gradient = gradient(state);
    double[] moved = new double[size()];
    double[] doubt = new double[size()];
    for (Evaluator shaken : shakenEvaluators) {
      shaken.pullBack(0, state, ones, moved);
      Arrays.setAll(doubt, i -> Math.max(doubt[i], Math.abs(moved[i] - gradient[i])));
    }
    return doubt;
  }

  /**
   * The Hessian with what is in doubt left out; empty if it or the function is not finite.
   *
   * @param error how far each variable may be from the point that is meant
   */
  Optional<Curvature> curvature(double[] state, double[] error) {
    double[][] entries = hessian(evaluator, state);
    if (!Double.isFinite(value(state))
        || !Arrays.stream(entries).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    double[][] doubt = new double[size()][size()];
    SplittableRandom random = new SplittableRandom(1);
    for (Evaluator shaken : shakenEvaluators) {
      double[] near = new double[size()];
      Arrays.setAll(near, i -> state[i] + error[i] * random.nextDouble(-1, 1));
      double[][] moved = hessian(shaken, near);
      for (int i = 0; i < size(); i++) {
        for (int j = 0; j < size(); j++) {
          double change = Math.abs(moved[i][j] - entries[i][j]);
          doubt[i][j] = change > doubt[i][j] ? change : doubt[i][j];
        }
      }
    }
    return Optional.of(new Curvature(entries, doubt));
  }

  private double[][] hessian(Evaluator with, double[] state) {
    double[][] matrix = new double[size()][size()];
    with.hessian(0, state, ones, matrix);
    return matrix;
  }
}
