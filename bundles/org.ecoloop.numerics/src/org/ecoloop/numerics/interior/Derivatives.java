package org.ecoloop.numerics.interior;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Receives the derivatives of a programme. Entries of one cell add up. An entry is remote if it
 * joins unknowns that lie far apart, as a delay does; those can be kept out of the factors.
 */
public final class Derivatives {
  private final double[] multipliers;
  private final double[] slope;
  private final double[] gradient;
  private final double[] terms;
  private final BitSet remote = new BitSet();
  private int[] rows;
  private int[] columns;
  private double[] values;
  private int count;
  private boolean known;

  Derivatives(double[] point) {
    multipliers = point;
    slope = new double[point.length];
    gradient = new double[point.length];
    terms = new double[point.length];
    values = new double[8 * point.length];
    rows = new int[values.length];
    columns = new int[values.length];
  }

  /** The objective's derivative by a variable. */
  public void objective(int variable, double value) {
    slope[variable] += value;
    gradient[variable] += value;
    terms[variable] += Math.abs(value);
  }

  /** A constraint's derivative by a variable. */
  public void constraint(int index, int variable, double value, boolean isRemote) {
    double pull = multipliers[index] * value;
    gradient[variable] += pull;
    terms[variable] += Math.abs(pull);
    curvature(index, variable, value, isRemote);
  }

  /** The Lagrangian's second derivative by two variables, given for one triangle only. */
  public void curvature(int one, int other, double value, boolean isRemote) {
    if (!known) {
      record(one, other, isRemote);
    }
    values[count++] = value;
  }

  private void record(int row, int column, boolean isRemote) {
    if (count == values.length) {
      values = Arrays.copyOf(values, 2 * count);
      rows = Arrays.copyOf(rows, 2 * count);
      columns = Arrays.copyOf(columns, 2 * count);
    }
    rows[count] = row;
    columns[count] = column;
    if (isRemote) {
      remote.set(count);
    }
  }

  void take(NonlinearProgramme programme) {
    Arrays.fill(slope, 0);
    Arrays.fill(gradient, 0);
    Arrays.fill(terms, 0);
    count = 0;
    programme.differentiate(multipliers, this);
    known = true;
  }

  /** The gradient of the objective. */
  double[] slope() {
    return slope;
  }

  /** The gradient of the Lagrangian. */
  double[] gradient() {
    return gradient;
  }

  /** By variable, the summed sizes of the gradient's terms. */
  double[] terms() {
    return terms;
  }

  int count() {
    return count;
  }

  int row(int entry) {
    return rows[entry];
  }

  int column(int entry) {
    return columns[entry];
  }

  double[] values() {
    return values;
  }

  BitSet remote() {
    return remote;
  }
}
