package org.ecoloop.numerics.interior;

import java.util.Arrays;
import java.util.BitSet;
import org.ecoloop.numerics.linear.Gmres;
import org.ecoloop.numerics.linear.SparseLdl;

/**
 * Newton's equations for the Karush-Kuhn-Tucker conditions. The Hessian is damped until the inertia
 * shows that the step leads to a minimum. Remote entries, which would make the factors grow faster
 * than the programme, are left out of them at first; GMRES then makes up for these.
 */
final class NewtonSystem {
  private static final double LEAST_DAMPING = 1e-11;
  private static final double FIRST_DAMPING = 1e-4;
  private static final double MOST_DAMPING = 1e16;
  private static final int MOST_KRYLOV_STEPS = 40;

  /** Whole factors are never tried if the remote entries span more than this, summed. */
  private static final double MOST_SPAN = 2e8;

  /** After so many damped steps in a row, or if GMRES fails, remote entries are factorised too. */
  private static final int PATIENCE = 20;

  private final Unknowns unknowns;
  private final Derivatives derivatives;
  private final int size;
  private final int constraints;
  private final double span;
  private final double[] reversed;
  private final double[] units;
  private final Gmres gmres = new Gmres(MOST_KRYLOV_STEPS);
  private SparseLdl factors;
  private int[] places;
  private int[] diagonals;
  private int[] omitted;
  private double damping;
  private double lastDamping;
  private int doubts;

  /** The derivatives have been taken once. */
  NewtonSystem(Unknowns unknowns, Derivatives derivatives) {
    this.unknowns = unknowns;
    this.derivatives = derivatives;
    size = unknowns.size();
    reversed = new double[size];
    units = new double[size];
    int rows = 0;
    for (int i = 0; i < size; i++) {
      rows += unknowns.isVariable(i) ? 0 : 1;
    }
    constraints = rows;
    span =
        derivatives.remote().stream()
            .mapToDouble(k -> Math.abs(derivatives.row(k) - derivatives.column(k)))
            .sum();
    plan(derivatives.remote());
  }

  private void plan(BitSet left) {
    omitted = left.stream().toArray();
    int count = derivatives.count();
    int[] rows = new int[count];
    int[] columns = new int[count];
    for (int k = left.nextClearBit(0); k < count; k = left.nextClearBit(k + 1)) {
      rows[k] = size - 1 - derivatives.row(k);
      columns[k] = size - 1 - derivatives.column(k);
    }
    boolean[] pairs = new boolean[size];
    for (int i = 0; i < size; i++) {
      pairs[size - 1 - i] = unknowns.kind(i) == Unknowns.Kind.DEFINITION;
    }
    factors = new SparseLdl(pairs, rows, columns);
    places = rows;
    for (int k = 0; k < count; k++) {
      places[k] = factors.place(rows[k], columns[k]);
    }
    for (int k : omitted) {
      places[k] = -1;
    }
    diagonals = new int[size];
    Arrays.setAll(diagonals, i -> factors.place(size - 1 - i, size - 1 - i));
  }

  /** Factorises with this added diagonal and at least this damping; false if no damping helps. */
  boolean factorise(double[] diagonal, double least) {
    if (doubts >= PATIENCE && omitted.length > 0 && span <= MOST_SPAN) {
      plan(new BitSet());
    }
    damping = Math.max(least, LEAST_DAMPING);
    if (hasInertia(diagonal)) {
      doubts = 0;
      return true;
    }
    doubts++;
    double growth = lastDamping == 0 ? 100 : 8;
    damping = Math.max(8 * damping, lastDamping == 0 ? FIRST_DAMPING : lastDamping / 3);
    for (; damping < MOST_DAMPING; damping *= growth) {
      if (hasInertia(diagonal)) {
        lastDamping = damping;
        return true;
      }
    }
    return false;
  }

  /** Whether the remote entries, once factorised too, show the last point to be no minimum. */
  boolean hidesSaddle(double[] diagonal) {
    if (omitted.length == 0 || span > MOST_SPAN / 10) {
      return false;
    }
    plan(new BitSet());
    damping = Math.max(damping, FIRST_DAMPING);
    return !hasInertia(diagonal);
  }

  double damping() {
    return damping;
  }

  private boolean hasInertia(double[] diagonal) {
    double[] matrix = factors.values();
    double[] entries = derivatives.values();
    Arrays.fill(matrix, 0);
    for (int k = 0; k < places.length; k++) {
      if (places[k] >= 0) {
        matrix[places[k]] += entries[k];
      }
    }
    for (int i = 0; i < size; i++) {
      matrix[diagonals[i]] +=
          diagonal[i] + (unknowns.isVariable(i) ? damping * unknowns.weight(i) : 0);
    }
    return factors.factorise() && factors.negatives() == constraints;
  }

  /** Replaces a right-hand side by the solution, to this relative accuracy if it must iterate. */
  void solve(double[] vector, double[] point, double accuracy) {
    for (int i = 0; i < size; i++) {
      reversed[size - 1 - i] = vector[i];
      boolean plain = omitted.length == 0 || unknowns.isVariable(i);
      units[i] = plain ? 1 : 100 * unknowns.weight(i) + Math.abs(point[i]);
    }
    factors.solve(reversed);
    for (int i = 0; i < size; i++) {
      vector[i] = reversed[size - 1 - i] / units[i];
    }
    if (omitted.length > 0) {
      doubts += gmres.solve(this::precondition, vector, accuracy) ? 0 : PATIENCE;
      for (int i = 0; i < size; i++) {
        vector[i] *= units[i];
      }
    }
  }

  /** The whole matrix and then the inverse of the factorised part, applied to a vector. */
  private void precondition(double[] vector, double[] image) {
    Arrays.fill(reversed, 0);
    double[] entries = derivatives.values();
    for (int k : omitted) {
      int row = derivatives.row(k);
      int column = derivatives.column(k);
      reversed[size - 1 - row] += entries[k] * vector[column] * units[column];
      if (row != column) {
        reversed[size - 1 - column] += entries[k] * vector[row] * units[row];
      }
    }
    factors.solve(reversed);
    for (int i = 0; i < size; i++) {
      image[i] = vector[i] + reversed[size - 1 - i] / units[i];
    }
  }
}
