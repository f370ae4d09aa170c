package org.ecoloop.analysis.control.collocation;

import java.util.Arrays;
import org.ecoloop.numerics.interior.Derivatives;

/** The constant and linear terms of a programme's constraints. */
final class LinearTerms {
  private final double[] constants;
  private int[] rows = new int[64];
  private int[] columns = new int[64];
  private double[] factors = new double[64];
  private int count;

  LinearTerms(int unknowns) {
    constants = new double[unknowns];
  }

  void add(int row, double constant) {
    constants[row] += constant;
  }

  void add(int row, int variable, double factor) {
    if (count == rows.length) {
      rows = Arrays.copyOf(rows, 2 * count);
      columns = Arrays.copyOf(columns, 2 * count);
      factors = Arrays.copyOf(factors, 2 * count);
    }
    rows[count] = row;
    columns[count] = variable;
    factors[count++] = factor;
  }

  /** Overwrites the constraints. */
  void evaluate(double[] point, double[] constraints) {
    System.arraycopy(constants, 0, constraints, 0, constants.length);
    for (int k = 0; k < count; k++) {
      constraints[rows[k]] += factors[k] * point[columns[k]];
    }
  }

  void differentiate(Derivatives into) {
    for (int k = 0; k < count; k++) {
      into.constraint(rows[k], columns[k], factors[k], false);
    }
  }
}
