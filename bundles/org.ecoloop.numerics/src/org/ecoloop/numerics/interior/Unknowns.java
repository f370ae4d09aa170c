package org.ecoloop.numerics.interior;

import java.util.Arrays;

/**
 * The variables and constraints of a programme under one numbering. Newton's equations are solved
 * from the last to the first, so a programme over time that adds them in the order of time gets a
 * Riccati recursion.
 *
 * <p>Variables and constraints should be scaled to about 1. Each has a weight, its share in the
 * objective, which keeps barrier, damping and tolerances in proportion on any grid.
 */
public final class Unknowns {
  /** What an index stands for. */
  enum Kind {
    VARIABLE,
    /** A constraint that determines the variable before it, and so can always be met. */
    DEFINITION,
    ZERO,
    NOT_NEGATIVE
  }

  private Kind[] kinds = new Kind[64];
  private double[] lower = new double[64];
  private double[] upper = new double[64];
  private double[] weights = new double[64];
  private int size;

  /** Adds a variable between bounds, which may be infinite, and returns its index. */
  public int variable(double least, double most, double weight) {
    return add(Kind.VARIABLE, least, most, weight);
  }

  /** Adds a free variable and, at the next index, the equation that determines it. */
  public int defined(double weight) {
    variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, weight);
    return add(Kind.DEFINITION, 0, 0, weight) - 1;
  }

  /** Adds a constraint that is to be zero, or else at least zero. It may be missed at a penalty. */
  public int constraint(boolean equation, double weight) {
    return add(equation ? Kind.ZERO : Kind.NOT_NEGATIVE, 0, 0, weight);
  }

  private int add(Kind kind, double least, double most, double weight) {
    if (size == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * size);
      lower = Arrays.copyOf(lower, 2 * size);
      upper = Arrays.copyOf(upper, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    kinds[size] = kind;
    lower[size] = least;
    upper[size] = most;
    weights[size] = weight;
    return size++;
  }

  public int size() {
    return size;
  }

  public double lower(int index) {
    return lower[index];
  }

  public double upper(int index) {
    return upper[index];
  }

  public double weight(int index) {
    return weights[index];
  }

  Kind kind(int index) {
    return kinds[index];
  }

  boolean isVariable(int index) {
    return kinds[index] == Kind.VARIABLE;
  }
}
