package org.ecoloop.analysis.control.shooting;

import java.util.Arrays;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.numerics.linear.DenseLu;

/** Solves a stage y = base + gain f(y) by Newton's method, and its adjoint. */
final class ImplicitStage {
  private static final int MOST_ITERATIONS = 30;
  private static final double TOLERANCE = 1e-13;

  /** Once the corrections stop shrinking below this size, they are rounding. */
  private static final double NOISE = 1e-10;

  private final Evaluator flow;
  private final int size;
  private final DenseLu lu;
  private final double[][] jacobian;
  private final double[] base;
  private final double[] change;

  ImplicitStage(Evaluator flow, VectorFunction function, int size) {
    this.flow = flow;
    this.size = size;
    lu = new DenseLu(size);
    jacobian = new double[function.size()][function.inputCount()];
    base = new double[size];
    change = new double[size];
  }

  /** The inputs come with the base as their state and leave with the stage's. */
  boolean solve(double time, double gain, double[] guess, double[] inputs, double[] slope) {
    System.arraycopy(inputs, 0, base, 0, size);
    System.arraycopy(guess, 0, inputs, 0, size);
    double last = Double.POSITIVE_INFINITY;
    boolean stale = true;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      flow.values(time, inputs, slope);
      if (stale && !factorise(time, gain, inputs, false)) {
        return false;
      }
      double error = correct(gain, inputs, slope);
      if (error <= TOLERANCE || error <= NOISE && error > last / 2) {
        flow.values(time, inputs, slope);
        // Rates of a stiff model magnify the last rounding error; differences do not.
        for (int i = 0; i < size; i++) {
          slope[i] = (inputs[i] - base[i]) / gain;
        }
        return true;
      }
      stale = error > 1e-3 || error > last / 20;
      last = error;
    }
    return false;
  }

  private double correct(double gain, double[] inputs, double[] slope) {
    double largest = 0;
    for (int i = 0; i < size; i++) {
      change[i] = base[i] + gain * slope[i] - inputs[i];
      largest = Math.max(largest, Math.abs(inputs[i]));
    }
    lu.solve(change);
    double error = 0;
    for (int i = 0; i < size; i++) {
      inputs[i] += change[i];
      double scale = Math.abs(inputs[i]) + Math.abs(base[i]) + 1e-6 * largest + Double.MIN_NORMAL;
      error = Math.max(error, Math.abs(change[i]) / scale);
    }
    return error;
  }

  /** Adds to the weights of a stage's rates what the stage owes to itself. */
  void close(double time, double gain, double[] inputs, double[] weights) {
    if (!factorise(time, gain, inputs, true)) {
      Arrays.fill(weights, Double.NaN);
      return;
    }
    for (int i = 0; i < size; i++) {
      change[i] = weights[i];
      for (int payoff = size; payoff < jacobian.length; payoff++) {
        change[i] += gain * weights[payoff] * jacobian[payoff][i];
      }
    }
    lu.solve(change);
    System.arraycopy(change, 0, weights, 0, size);
  }

  private boolean factorise(double time, double gain, double[] inputs, boolean transposed) {
    flow.jacobian(time, inputs, jacobian);
    double[][] matrix = lu.matrix();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i][j] = -gain * (transposed ? jacobian[j][i] : jacobian[i][j]);
      }
      matrix[i][i] += 1;
    }
    return lu.factorise(size);
  }
}
