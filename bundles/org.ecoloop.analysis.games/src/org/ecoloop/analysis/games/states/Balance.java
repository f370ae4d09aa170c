package org.ecoloop.analysis.games.states;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.Sparsity;
import org.ecoloop.numerics.linear.DenseLu;

/**
 * Newton's method for a steady state, on one thread. A stock is balanced by its rate per capita, so
 * that its absence does not attract the search; one that the steps keep driving below zero is set
 * to zero and left there. Steps are damped until the next correction is smaller than the last
 * (Deuflhard 2004).
 */
final class Balance {
  private static final int MOST_ITERATIONS = 40;
  private static final double CONVERGED = 1e-9;
  private static final double VANISHED = 1e-13;
  private static final double LEAST_DAMPING = 1e-3;

  /** A variable below this share of its scale is judged by its absolute error. */
  private static final double RARE = 1e-4;

  /** The share of the way to zero that a stock may go in one step. */
  private static final double TOWARDS_ZERO = 0.95;

  private final Ecosystem ecosystem;
  private final double[] scales;
  private final int size;
  private final Evaluator evaluator;
  private final Sparsity pattern;
  private final DenseLu matrix;
  private final double[] point;
  private final double[] trial;
  private final double[] rates;
  private final double[] entries;
  private final double[] step;
  private final double[] correction;
  private final int[] free;
  private final int[] places;
  private final int[] overshoots;
  private int freeCount;

  Balance(Ecosystem ecosystem, double[] scales) {
    this.ecosystem = ecosystem;
    this.scales = scales;
    size = ecosystem.size();
    evaluator = ecosystem.rates().evaluator();
    pattern = ecosystem.rates().jacobianPattern();
    matrix = new DenseLu(size);
    point = new double[pattern.columns()];
    trial = new double[point.length];
    rates = new double[size];
    entries = new double[pattern.size()];
    step = new double[size];
    correction = new double[size];
    free = new int[size];
    places = new int[point.length];
    overshoots = new int[size];
    Arrays.fill(places, -1);
  }

  void setControls(double[] controls) {
    System.arraycopy(controls, 0, point, size, controls.length);
    System.arraycopy(controls, 0, trial, size, controls.length);
  }

  /** A steady state near the start in which no population is negative; null if none is found. */
  double[] solve(double[] start) {
    if (!iterate(start, true)) {
      return null;
    }
    for (int i = 0; i < size; i++) {
      if (ecosystem.isPopulation(i) && point[i] < VANISHED * scales[i]) {
        if (point[i] < -VANISHED * scales[i]) {
          return null;
        }
        point[i] = 0;
      }
    }
    return Arrays.copyOf(point, size);
  }

  /** Like {@link #solve}, but no stock is lost: it turns negative instead. */
  double[] solveSigned(double[] start) {
    return iterate(start, false) ? Arrays.copyOf(point, size) : null;
  }

  /** Linearises at a steady state. After a solve, the queries below need no such call. */
  boolean moveTo(double[] state) {
    System.arraycopy(state, 0, point, 0, size);
    return linearise();
  }

  /** Whether the balance of a state's variables leaves some mixture of them undetermined. */
  boolean isSingular(double[] state) {
    moveTo(state);
    return !factorise(0);
  }

  /** The derivatives of the steady state, [control][variable], by the implicit function theorem. */
  double[][] sensitivities() {
    double[][] result = new double[point.length - size][size];
    for (int c = 0; c < result.length; c++) {
      for (int a = 0; a < freeCount; a++) {
        step[a] = -entry(free[a], size + c);
      }
      matrix.solve(step);
      for (int a = 0; a < freeCount; a++) {
        result[c][free[a]] = step[a];
      }
    }
    return result;
  }

  /** The Jacobian of the variables that are neither constant nor absent stocks. */
  double[][] jacobian() {
    double[][] result = new double[freeCount][freeCount];
    copyJacobian(result);
    return result;
  }

  /** The absent stock that would grow fastest if it were brought in; -1 if all would decline. */
  int invader() {
    int best = -1;
    double fastest = 0;
    for (int i = 0; i < size; i++) {
      if (places[i] < 0 && isStock(i) && entry(i, i) > fastest) {
        best = i;
        fastest = entry(i, i);
      }
    }
    double pace = 0;
    for (int i = 0; best >= 0 && i < size; i++) {
      pace = Math.max(pace, Math.abs(entry(i, i)));
    }
    return fastest > 10 * VANISHED * pace ? best : -1;
  }

  /**
   * The greatest rate, per capita, at which an absent stock would grow; negative if all decline.
   */
  double invasionRate() {
    return IntStream.range(0, size)
        .filter(i -> places[i] < 0 && isStock(i))
        .mapToDouble(i -> entry(i, i))
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** The time in which the quickest variable responds at a state. */
  double timeScale(double[] state) {
    System.arraycopy(state, 0, point, 0, size);
    evaluator.jacobian(0, point, entries);
    double fastest = 0;
    for (int k = 0; k < entries.length; k++) {
      if (pattern.column(k) < size) {
        double rate = Math.sqrt(Math.abs(entries[k] * entry(pattern.column(k), pattern.row(k))));
        fastest = Double.isFinite(rate) ? Math.max(fastest, rate) : fastest;
      }
    }
    return fastest > 0 ? 1 / fastest : 1;
  }

  private boolean iterate(double[] start, boolean bounded) {
    System.arraycopy(start, 0, point, 0, size);
    Arrays.fill(overshoots, 0);
    for (int iteration = 0; iteration < MOST_ITERATIONS + size; iteration++) {
      if (!linearise()) {
        return false;
      }
      for (int a = 0; a < freeCount; a++) {
        step[a] = -rates[free[a]];
      }
      matrix.solve(step);
      double length = norm(step);
      if (length < CONVERGED) {
        move(1);
        System.arraycopy(trial, 0, point, 0, size);
        return true;
      }
      if (!Double.isFinite(length) || !advance(length, bounded)) {
        return false;
      }
    }
    return false;
  }

  private boolean linearise() {
    evaluator.values(0, point, rates);
    evaluator.jacobian(0, point, entries);
    freeCount = 0;
    for (int i = 0; i < size; i++) {
      boolean held = ecosystem.role(i) == Ecosystem.Role.CONSTANT || isStock(i) && point[i] == 0;
      places[i] = held ? -1 : freeCount;
      if (!held) {
        free[freeCount++] = i;
      }
    }
    // The shift is a very long implicit time step, which keeps a conserved total as it is.
    return factorise(0) || factorise(1e-7);
  }

  private boolean factorise(double shift) {
    double[][] rows = matrix.matrix();
    copyJacobian(rows);
    double largest = 0;
    for (int a = 0; a < freeCount; a++) {
      largest = Math.max(largest, Math.abs(rows[a][a]));
    }
    for (int a = 0; a < freeCount; a++) {
      int i = free[a];
      rows[a][a] -= (isStock(i) ? rates[i] / point[i] : 0) + shift * (largest > 0 ? largest : 1);
    }
    return matrix.factorise(freeCount);
  }

  private void copyJacobian(double[][] rows) {
    for (int a = 0; a < freeCount; a++) {
      Arrays.fill(rows[a], 0, freeCount, 0);
      for (int k = pattern.rowStart(free[a]); k < pattern.rowStart(free[a] + 1); k++) {
        if (places[pattern.column(k)] >= 0) {
          rows[a][places[pattern.column(k)]] = entries[k];
        }
      }
    }
  }

  private boolean advance(double length, boolean bounded) {
    int first = -1;
    double reach = 1;
    for (int a = 0; a < freeCount && bounded; a++) {
      int i = free[a];
      if (isStock(i) && point[i] + reach * step[a] <= 0) {
        first = i;
        reach = -point[i] / step[a];
      }
    }
    if (first >= 0 && (overshoots[first] > 1 || point[first] < VANISHED * scales[first])) {
      point[first] = 0;
      return true;
    }
    double most = first < 0 ? 1 : TOWARDS_ZERO * reach;
    for (double damping = most; damping > most * LEAST_DAMPING; damping /= 3) {
      if (correctionAfter(damping) <= (1 - damping / 4) * length) {
        System.arraycopy(trial, 0, point, 0, size);
        if (first >= 0 && damping == most) {
          overshoots[first]++;
        }
        return true;
      }
    }
    return false;
  }

  private void move(double damping) {
    System.arraycopy(point, 0, trial, 0, size);
    for (int a = 0; a < freeCount; a++) {
      trial[free[a]] += damping * step[a];
    }
  }

  private double correctionAfter(double damping) {
    move(damping);
    evaluator.values(0, trial, rates);
    for (int a = 0; a < freeCount; a++) {
      int i = free[a];
      correction[a] = isStock(i) ? rates[i] * (point[i] / trial[i]) : rates[i];
    }
    matrix.solve(correction);
    return norm(correction);
  }

  private double norm(double[] change) {
    double sum = 0;
    for (int a = 0; a < freeCount; a++) {
      double share = change[a] / Math.max(RARE * scales[free[a]], Math.abs(point[free[a]]));
      sum += share * share;
    }
    return Math.sqrt(sum);
  }

  private boolean isStock(int variable) {
    return ecosystem.role(variable) == Ecosystem.Role.STOCK;
  }

  private double entry(int row, int column) {
    for (int k = pattern.rowStart(row); k < pattern.rowStart(row + 1); k++) {
      if (pattern.column(k) == column) {
        return entries[k];
      }
    }
    return 0;
  }
}
