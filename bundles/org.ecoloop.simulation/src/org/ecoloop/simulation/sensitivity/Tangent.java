package org.ecoloop.simulation.sensitivity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.Sparsity;
import org.ecoloop.equations.VectorFunction;

/** A function f(x, p) with its chain rule: sensitivities S of x become f_x S + f_p. */
final class Tangent {
  private final Evaluator evaluator;
  private final Sparsity pattern;
  private final int size;

  /** For each control, its index among the unknowns. */
  private final int[] unknowns;

  private final double[] inputs;
  private final double[] entries;
  private double[] scales;

  Tangent(VectorFunction function, Sensitivities plan) {
    VectorFunction controlled = function.withControls(plan.controls);
    evaluator = controlled.evaluator();
    pattern = controlled.jacobianPattern();
    size = plan.model.dynamics().size();
    unknowns =
        IntStream.range(0, plan.parameters.length).filter(k -> plan.parameters[k] >= 0).toArray();
    inputs = new double[controlled.inputCount()];
    entries = new double[pattern.size()];
  }

  /** Sets the unknowns, and the amount of each that counts as one unit of change. */
  void set(double[] values, double[] units) {
    scales = units;
    for (int control = 0; control < unknowns.length; control++) {
      inputs[size + control] = values[unknowns[control]];
    }
  }

  /** Takes the derivatives at this point. */
  void moveTo(double time, double[] state) {
    System.arraycopy(state, 0, inputs, 0, size);
    evaluator.jacobian(time, inputs, entries);
  }

  /** The function itself at the last point. */
  void values(double time, double[] out) {
    evaluator.values(time, inputs, out);
  }

  /** Writes f_x S + f_p. Both have a row for each unknown; a null S stands for zero. */
  void apply(double[][] sensitivities, double[][] out) {
    for (double[] row : out) {
      Arrays.fill(row, 0);
    }
    for (int output = 0; output < pattern.rows(); output++) {
      for (int entry = pattern.rowStart(output); entry < pattern.rowStart(output + 1); entry++) {
        int input = pattern.column(entry);
        if (input >= size) {
          int k = unknowns[input - size];
          out[k][output] += entries[entry] * scales[k];
        } else if (sensitivities != null) {
          for (int k = 0; k < out.length; k++) {
            // A root has an infinite slope at a zero that nothing moves.
            double moved = sensitivities[k][input];
            out[k][output] += moved == 0 ? 0 : entries[entry] * moved;
          }
        }
      }
    }
  }

  /**
   * Subtracts a multiple of f_x from the block of a matrix that starts on its diagonal.
   *
   * @param units in which the block counts the variables
   */
  void subtractFrom(double[][] matrix, int offset, double factor, double[] units) {
    for (int output = 0; output < size; output++) {
      for (int entry = pattern.rowStart(output); entry < pattern.rowStart(output + 1); entry++) {
        int input = pattern.column(entry);
        if (input < size && Double.isFinite(entries[entry])) {
          matrix[offset + output][offset + input] -=
              factor * entries[entry] / units[output] * units[input];
        }
      }
    }
  }
}
