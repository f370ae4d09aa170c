package org.ecoloop.equations;

import java.util.Arrays;
import java.util.Objects;
import org.ecoloop.equations.code.Jacobian;
import org.ecoloop.equations.code.Outputs;
import org.ecoloop.equations.code.Parameters;
import org.ecoloop.equations.code.Program;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Numbers;

/**
 * Computes a {@link VectorFunction} and its exact derivatives, for one thread. But for {@link
 * #delays} and {@link #nextBreak}, a method allocates on its first call only. Arrays may be longer
 * than needed, and a result must not go to an array that the same call reads.
 */
public final class Evaluator {
  private final String model;
  private final Translation translation;
  private final Outputs outputs;
  private final Parameters parameters;
  private final int parameterCount;
  private final int firstWidth;
  private Program.Runner values;
  private Program.Runner pullBack;
  private Derivatives jacobian;
  private Derivatives hessian;

  Evaluator(String model, double[] start, Translation translation, Outputs outputs) {
    this.model = model;
    this.translation = translation;
    this.outputs = outputs;
    parameterCount = start.length;
    firstWidth = parameterCount + translation.recipe().vocabulary().variables().size();
    double[] all = Arrays.copyOf(start, firstWidth + translation.widths(outputs));
    Arrays.fill(all, parameterCount, all.length, Double.NaN);
    parameters = new Parameters(all);
  }

  /** Changes a parameter for this evaluator alone. A control is read from the inputs instead. */
  public void setParameter(int index, double value) {
    parameters.set(Objects.checkIndex(index, parameterCount), value);
  }

  public void setParameters(double[] all) {
    for (int i = 0; i < parameterCount; i++) {
      parameters.set(i, all[i]);
    }
  }

  /** The state that {@code unharvested()} reads; until it is set, NaN. */
  public void setUnharvested(double[] state) {
    for (int i = parameterCount; i < firstWidth; i++) {
      parameters.set(i, state[i - parameterCount]);
    }
  }

  /** How widely a {@linkplain VectorFunction#rounded rounded} function bends round one corner. */
  public void setWidth(int corner, double width) {
    int count = parameters.values().length - firstWidth;
    parameters.set(firstWidth + Objects.checkIndex(corner, count), width);
  }

  /**
   * The length of each of the function's lags under the present parameters.
   *
   * @throws InputException if one is negative or not finite
   */
  public double[] delays() {
    double[] delays = translation.delays().values(parameters.values());
    for (int i = 0; i < delays.length; i++) {
      if (delays[i] < 0 || !Double.isFinite(delays[i])) {
        throw InputException.at(
            model,
            0,
            "%s is %s. A delay must be finite and not negative."
                .formatted(translation.lags().get(i).place(), Numbers.format(delays[i])));
      }
    }
    return delays;
  }

  /**
   * The first time after this one at which an input that the function reads has a row, or infinity.
   * An integrator must stop there, since the function jumps or bends. At the break itself it has
   * its later value.
   */
  public double nextBreak(double time) {
    return translation.breaks().after(time, parameters.values());
  }

  public void values(double time, double[] inputs, double[] out) {
    if (values == null) {
      values = outputs.program().runner(parameters);
    }
    values.run(time, inputs, null, out);
  }

  /** The weights times the Jacobian: one entry for each input, at the cost of a few values. */
  public void pullBack(double time, double[] inputs, double[] weights, double[] gradient) {
    if (pullBack == null) {
      pullBack = outputs.gradient().program().runner(parameters);
    }
    pullBack.run(time, inputs, weights, gradient);
  }

  /** The entries of {@link VectorFunction#jacobianPattern}. */
  public void jacobian(double time, double[] inputs, double[] entries) {
    first().runner.run(time, inputs, null, entries);
  }

  /** The whole Jacobian: a row for each output and a column for each input. */
  public void jacobian(double time, double[] inputs, double[][] matrix) {
    first().dense(time, inputs, null, matrix);
  }

  /** The entries of {@link VectorFunction#hessianPattern} for the weighted sum of the outputs. */
  public void hessian(double time, double[] inputs, double[] weights, double[] entries) {
    second().runner.run(time, inputs, weights, entries);
  }

  /** The whole Hessian of the weighted sum of the outputs by all inputs. */
  public void hessian(double time, double[] inputs, double[] weights, double[][] matrix) {
    second().dense(time, inputs, weights, matrix);
  }

  private Derivatives first() {
    if (jacobian == null) {
      jacobian = new Derivatives(outputs, parameters);
    }
    return jacobian;
  }

  private Derivatives second() {
    if (hessian == null) {
      hessian = new Derivatives(outputs.gradient(), parameters);
    }
    return hessian;
  }

  private static final class Derivatives {
    private final Jacobian.Runner runner;
    private final Sparsity pattern;
    private final double[] entries;

    Derivatives(Outputs outputs, Parameters parameters) {
      runner = outputs.jacobian().runner(parameters);
      pattern = new Sparsity(outputs.jacobian(), outputs.inputCount());
      entries = new double[pattern.size()];
    }

    void dense(double time, double[] inputs, double[] weights, double[][] matrix) {
      runner.run(time, inputs, weights, entries);
      pattern.toDense(entries, matrix);
    }
  }
}
