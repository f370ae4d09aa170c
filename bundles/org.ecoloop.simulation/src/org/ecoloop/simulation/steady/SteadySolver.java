package org.ecoloop.simulation.steady;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.Sparsity;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.numerics.linear.DenseLu;

/**
 * Newton's method for states at which all rates vanish, on one thread. Delayed values are read as
 * present ones, and time as zero. Steps are damped until the next correction is smaller than the
 * last (Deuflhard 2004), a test that does not depend on the units of the rates.
 */
public final class SteadySolver {
  private static final int MOST_ITERATIONS = 80;
  private static final double LEAST_DAMPING = 1e-4;

  /** A rate counts as zero at this share of the flows that it is the balance of. */
  private static final double BALANCED = 1e-14;

  private static final double ROUGHLY_BALANCED = 1e-9;
  private static final double SMALL_STEP = 1e-11;

  /** A variable that falls to this share of its start is tried at exactly zero. */
  private static final double VANISHED = 1e-13;

  private static final double LONGEST_LOG_STEP = 3;

  private final int size;
  private final int[] controls;
  private final Evaluator evaluator;
  private final Sparsity pattern;
  private final DenseLu matrix;
  private final double[] point;
  private final double[] trial;
  private final double[] rates;
  private final double[] entries;
  private final double[] scales;
  private final double[] step;
  private final double[] correction;
  private final int[] free;
  private final int[] places;
  private int freeCount;
  private boolean perCapita;

  /** A solver whose {@link #sensitivities} are by these parameters. */
  public SteadySolver(Dynamics dynamics, int... controls) {
    size = dynamics.size();
    this.controls = controls.clone();
    VectorFunction function = dynamics.rates().steady().withControls(controls);
    evaluator = function.evaluator();
    pattern = function.jacobianPattern();
    matrix = new DenseLu(size);
    point = new double[size + controls.length];
    trial = new double[point.length];
    rates = new double[size];
    entries = new double[pattern.size()];
    scales = new double[size];
    step = new double[size];
    correction = new double[size];
    free = new int[size];
    places = new int[point.length];
    setParameters(dynamics.parameterValues());
  }

  public void setParameter(int index, double value) {
    for (int k = 0; k < controls.length; k++) {
      if (controls[k] == index) {
        point[size + k] = value;
        trial[size + k] = value;
        return;
      }
    }
    evaluator.setParameter(index, value);
  }

  public void setParameters(double[] all) {
    evaluator.setParameters(all);
    for (int control : controls) {
      setParameter(control, all[control]);
    }
  }

  /**
   * Moves a state to an equilibrium near it, or leaves it and returns false. Absent stocks stay
   * absent, and variables without dynamics keep their values.
   */
  public boolean solve(double[] state) {
    return iterate(state, false);
  }

  /**
   * Like {@link #solve}, but on the rates per capita and the logarithms of all positive variables.
   * Those stay positive, and the equilibria at which one is zero no longer attract the search.
   */
  public boolean solvePositive(double[] state) {
    return iterate(state, true);
  }

  /** The largest size of a rate. */
  public double residual(double[] state) {
    System.arraycopy(state, 0, point, 0, size);
    evaluator.values(0, point, rates);
    return Arrays.stream(rates).map(Math::abs).max().orElse(0);
  }

  /**
   * Writes the derivative of an equilibrium by each control, a row for each variable.
   *
   * @return false if the Jacobian is singular
   */
  public boolean sensitivities(double[] state, double[][] out) {
    perCapita = false;
    System.arraycopy(state, 0, point, 0, size);
    linearise();
    chooseFree(point.length);
    if (!factorise(0)) {
      return false;
    }
    for (int c = 0; c < controls.length; c++) {
      for (int a = 0; a < freeCount; a++) {
        step[a] = -entry(free[a], size + c);
      }
      matrix.solve(step);
      for (int i = 0; i < size; i++) {
        out[i][c] = places[i] < 0 ? 0 : step[places[i]];
      }
    }
    return true;
  }

  public double[][] jacobian(double[] state) {
    System.arraycopy(state, 0, point, 0, size);
    double[][] wide = new double[size][point.length];
    evaluator.jacobian(0, point, wide);
    return Arrays.stream(wide).map(row -> Arrays.copyOf(row, size)).toArray(double[][]::new);
  }

  /** The eigenvalues at a state, without the zeros of variables that have no dynamics. */
  public Spectrum spectrum(double[] state) {
    int[] moving = moving(state);
    double[][] whole = jacobian(state);
    double[][] part = new double[moving.length][moving.length];
    for (int a = 0; a < moving.length; a++) {
      for (int b = 0; b < moving.length; b++) {
        part[a][b] = whole[moving[a]][moving[b]];
      }
    }
    return Spectrum.of(part);
  }

  /** The variables whose rates are not zero throughout, as far as a few probes can tell. */
  public int[] moving(double[] state) {
    boolean[] moves = new boolean[size];
    for (double factor : new double[] {1, 0.01, 100}) {
      for (int i = 0; i < size; i++) {
        point[i] = factor * (state[i] == 0 ? 1 : state[i]) * (1.1 + 0.3 * Math.sin(i + factor));
      }
      evaluator.values(0, point, rates);
      for (int i = 0; i < size; i++) {
        moves[i] |= rates[i] != 0;
      }
    }
    return IntStream.range(0, size).filter(i -> moves[i]).toArray();
  }

  private boolean iterate(double[] state, boolean inLogarithms) {
    perCapita = inLogarithms;
    System.arraycopy(state, 0, point, 0, size);
    double largest = 0;
    for (int i = 0; i < size; i++) {
      largest = Math.max(largest, Math.abs(state[i]));
    }
    for (int i = 0; i < size; i++) {
      scales[i] = state[i] != 0 ? Math.abs(state[i]) : largest > 0 ? largest : 1;
    }
    double length = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      linearise();
      double imbalance = imbalance();
      boolean done = imbalance <= (length < SMALL_STEP ? ROUGHLY_BALANCED : BALANCED);
      if (!done) {
        length = Double.isNaN(imbalance) ? Double.NaN : advance();
        done = Double.isNaN(length) && imbalance <= ROUGHLY_BALANCED / 1e3;
      }
      if (done) {
        System.arraycopy(point, 0, state, 0, size);
        return true;
      }
      if (Double.isNaN(length)) {
        return false;
      }
    }
    return false;
  }

  private void linearise() {
    evaluator.values(0, point, rates);
    evaluator.jacobian(0, point, entries);
  }

  /** The largest share by which the state would have to be wrong to explain a rate. */
  private double imbalance() {
    double worst = 0;
    for (int i = 0; i < size; i++) {
      double gross = 0;
      for (int k = pattern.rowStart(i); k < pattern.rowStart(i + 1); k++) {
        double term =
            pattern.column(k) < size ? Math.abs(entries[k] * point[pattern.column(k)]) : 0;
        gross += term <= Double.MAX_VALUE ? term : 0;
      }
      worst = rates[i] == 0 ? worst : Math.max(worst, Math.abs(rates[i]) / gross);
    }
    return worst;
  }

  /** Frees all variables but those whose rates are zero whatever the first inputs do. */
  private void chooseFree(int inputs) {
    freeCount = 0;
    Arrays.fill(places, -1);
    for (int i = 0; i < size; i++) {
      boolean held = rates[i] == 0;
      for (int k = pattern.rowStart(i); held && k < pattern.rowStart(i + 1); k++) {
        int column = pattern.column(k);
        held =
            entries[k] == 0
                || column >= inputs
                || point[i] == 0 && point[column] == 0 && column == i;
      }
      if (!held) {
        places[i] = freeCount;
        free[freeCount++] = i;
      }
    }
  }

  private double entry(int row, int column) {
    for (int k = pattern.rowStart(row); k < pattern.rowStart(row + 1); k++) {
      if (pattern.column(k) == column) {
        return entries[k];
      }
    }
    return 0;
  }

  private boolean isLogarithmic(int variable) {
    return perCapita && point[variable] > 0;
  }

  /** Factorises the Jacobian of the free variables, less a share of its size on the diagonal. */
  private boolean factorise(double shift) {
    double[][] rows = matrix.matrix();
    double largest = 0;
    for (int a = 0; a < freeCount; a++) {
      int i = free[a];
      Arrays.fill(rows[a], 0, freeCount, 0);
      for (int k = pattern.rowStart(i); k < pattern.rowStart(i + 1); k++) {
        int j = pattern.column(k);
        if (places[j] >= 0) {
          rows[a][places[j]] = isLogarithmic(j) ? entries[k] * point[j] : entries[k];
          largest = Math.max(largest, Math.abs(entries[k]));
        }
      }
      rows[a][a] -= isLogarithmic(i) ? rates[i] : 0;
    }
    for (int a = 0; a < freeCount && shift > 0; a++) {
      rows[a][a] -= shift * largest * (isLogarithmic(free[a]) ? point[free[a]] : 1);
    }
    return matrix.factorise(freeCount);
  }

  /** Takes a damped step, and returns the length of the full one; NaN if none helps. */
  private double advance() {
    chooseFree(size);
    // The shift is a very long implicit time step, which keeps a conserved total as it is.
    if (!factorise(0) && !factorise(1e-8)) {
      return Double.NaN;
    }
    for (int a = 0; a < freeCount; a++) {
      step[a] = -rates[free[a]];
    }
    matrix.solve(step);
    double length = norm(step);
    double damping = perCapita ? Math.min(1, LONGEST_LOG_STEP / length) : 1;
    double least = damping * LEAST_DAMPING;
    while (damping > least) {
      if (correctionAfter(damping) <= (1 - damping / 4) * length || length < SMALL_STEP) {
        for (int i = 0; i < size; i++) {
          boolean vanished = !isLogarithmic(i) && Math.abs(trial[i]) < VANISHED * scales[i];
          point[i] = vanished && Math.abs(trial[i]) < 0.75 * Math.abs(point[i]) ? 0 : trial[i];
        }
        return length;
      }
      damping /= 3;
    }
    return Double.NaN;
  }

  private double correctionAfter(double damping) {
    System.arraycopy(point, 0, trial, 0, size);
    for (int a = 0; a < freeCount; a++) {
      int i = free[a];
      double move = damping * step[a];
      trial[i] = isLogarithmic(i) ? point[i] * Math.exp(move) : point[i] + move;
    }
    evaluator.values(0, trial, correction);
    for (int a = 0; a < freeCount; a++) {
      int i = free[a];
      correction[a] = isLogarithmic(i) ? correction[i] * (point[i] / trial[i]) : correction[i];
    }
    matrix.solve(correction);
    return norm(correction);
  }

  private double norm(double[] move) {
    double sum = 0;
    for (int a = 0; a < freeCount; a++) {
      int i = free[a];
      double share = isLogarithmic(i) ? move[a] : move[a] / Math.max(scales[i], Math.abs(point[i]));
      sum += share * share;
    }
    return Math.sqrt(sum);
  }
}
