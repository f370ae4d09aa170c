package org.ecoloop.simulation.sensitivity;

import java.util.Arrays;
import org.ecoloop.numerics.linear.DenseLu;
import org.ecoloop.simulation.ode.Step;

/**
 * Solves the sensitivity equations S' = f_x S + f_p along a step that the integrator has made. They
 * are linear, so the Radau IIA method of order 7 needs no iteration, stiff or not (Hairer and
 * Wanner 1996, IV.5 and IV.8). It takes steps of its own, since S moves even where the state rests.
 * Where a variable grows or falls steeply, its exponential trend is taken out of its sensitivities.
 */
final class Collocation {
  private static final double[] NODES = {
    0, 0.08858795951270395, 0.4094668644407347, 0.7876594617608471, 1
  };
  private static final int STAGES = NODES.length - 1;

  /** The slope at each node of the polynomial that is 1 at one node and 0 at the others. */
  private static final double[][] SLOPES = slopes();

  /** Damps the stiff part of the error estimate. */
  private static final double FILTER = 0.2;

  /** A sensitivity below this share of its variable needs no relative accuracy. */
  private static final double NEGLIGIBLE = 1e-3;

  /** It may take this many steps for each that the integrator may. */
  private static final int STEPS_FOR_ONE = 3;

  private static final double STEEP = 1.5;
  private static final double TINY = 1e-100;
  private static final double SHORTEST_SHARE = 1e-5;
  private static final double INSET = 1e-14;

  private final Tangent rates;
  private final int size;
  private final double tolerance;
  private final DenseLu system;
  private final DenseLu filter;
  private final double[] state;
  private final double[] last;

  /** By variable, the logarithm of the factor that is taken out of a step, and that at a stage. */
  private final double[] growth;

  private final double[] units;
  private final double[] floors;
  private final double[] defect;
  private final double[][] slopes;
  private final double[][] forcing;
  private final double[][] stages;
  private final long stepLimit;
  private double proposal;
  private long attempts;

  Collocation(Tangent rates, int size, int unknowns, double accuracy, long stepLimit) {
    this.stepLimit = stepLimit;
    this.rates = rates;
    this.size = size;
    // The estimate grows with the fifth power of the step, and the error with the eighth.
    tolerance = 2 * Math.pow(accuracy, 5.0 / 8);
    system = new DenseLu(STAGES * size);
    filter = new DenseLu(size);
    state = new double[size];
    last = new double[size];
    growth = new double[size];
    units = new double[size];
    floors = new double[size];
    defect = new double[size];
    slopes = new double[unknowns][size];
    forcing = new double[unknowns][size];
    stages = new double[unknowns][STAGES * size];
  }

  void reset() {
    proposal = Double.POSITIVE_INFINITY;
    attempts = 0;
  }

  long attempts() {
    return attempts;
  }

  /** Carries the sensitivities from one time of the step to a later one; false if it cannot. */
  boolean advance(Step along, double from, double to, double[][] sensitivities) {
    double shortest = Math.max(SHORTEST_SHARE * (to - from), 1e3 * Math.ulp(to));
    double time = from;
    while (time < to) {
      double pieces = Math.max(1, Math.ceil((to - time) / Math.max(proposal, shortest)));
      double end = pieces == 1 ? to : time + (to - time) / pieces;
      double error = attempt(along, time, end, sensitivities);
      if (!Double.isFinite(error) || ++attempts / STEPS_FOR_ONE > stepLimit) {
        return false;
      }
      proposal = (end - time) * Math.max(0.1, 0.9 * Math.pow(error, -0.2));
      if (error <= 1 || end - time <= 1.5 * shortest) {
        for (int k = 0; k < stages.length; k++) {
          for (int i = 0; i < size; i++) {
            sensitivities[k][i] = units[i] * stages[k][(STAGES - 1) * size + i];
          }
        }
        time = end;
      }
    }
    return true;
  }

  /** Solves for the stages, and returns the error as a share of what is allowed. */
  private double attempt(Step along, double time, double end, double[][] sensitivities) {
    double step = end - time;
    look(along, time);
    rates.apply(sensitivities, slopes);
    along.valuesAt(end, last);
    for (int i = 0; i < size; i++) {
      double ratio = last[i] / state[i];
      boolean steep = ratio > STEEP && ratio < 1 / TINY || ratio < 1 / STEEP && ratio > TINY;
      growth[i] = steep ? Math.log(ratio) : 0;
      floors[i] = NEGLIGIBLE * Math.abs(state[i]) + TINY * TINY;
      units[i] = 1;
      Arrays.fill(filter.matrix()[i], 0);
      filter.matrix()[i][i] = 1 + FILTER * growth[i];
    }
    rates.subtractFrom(filter.matrix(), 0, FILTER * step, units);
    for (int stage = 0; stage < STAGES; stage++) {
      look(along, stage == STAGES - 1 ? end : time + NODES[stage + 1] * step);
      fill(stage, step, sensitivities);
    }
    if (!system.factorise(STAGES * size)) {
      return Double.NaN;
    }
    for (double[] column : stages) {
      system.solve(column);
    }
    return error(step, sensitivities);
  }

  /** Writes the equations of the stage that was last looked at. */
  private void fill(int stage, double step, double[][] sensitivities) {
    double[][] matrix = system.matrix();
    rates.apply(null, forcing);
    for (int i = 0; i < size; i++) {
      units[i] = growth[i] == 0 ? 1 : Math.exp(growth[i] * NODES[stage + 1]);
      double[] row = matrix[stage * size + i];
      Arrays.fill(row, 0);
      for (int other = 0; other < STAGES; other++) {
        row[other * size + i] = SLOPES[stage + 1][other + 1] + (other == stage ? growth[i] : 0);
      }
      for (int k = 0; k < stages.length; k++) {
        stages[k][stage * size + i] =
            step * forcing[k][i] / units[i] - SLOPES[stage + 1][0] * sensitivities[k][i];
      }
    }
    rates.subtractFrom(matrix, stage * size, step, units);
  }

  /** By how much the polynomial misses the equations at the start, where it was not made to fit. */
  private double error(double step, double[][] sensitivities) {
    boolean filtered = filter.factorise(size);
    double worst = 0;
    for (int k = 0; k < stages.length; k++) {
      for (int i = 0; i < size; i++) {
        double sum = (SLOPES[0][0] + growth[i]) * sensitivities[k][i] - step * slopes[k][i];
        for (int stage = 0; stage < STAGES; stage++) {
          sum += SLOPES[0][stage + 1] * stages[k][stage * size + i];
        }
        defect[i] = sum;
      }
      if (filtered) {
        filter.solve(defect);
      }
      for (int i = 0; i < size; i++) {
        double scale =
            Math.abs(sensitivities[k][i])
                + Math.abs(stages[k][(STAGES - 1) * size + i])
                + floors[i];
        worst = Math.max(worst, Math.abs(defect[i]) / scale);
      }
    }
    return worst / tolerance;
  }

  /** Inputs are read just inside the step, and so on its own side of a row. */
  private void look(Step along, double time) {
    double start = along.start();
    double end = along.end();
    double inset = Math.min((end - start) / 4, INSET * (Math.abs(start) + Math.abs(end)));
    along.valuesAt(time, state);
    rates.moveTo(Math.max(start + inset, Math.min(end - inset, time)), state);
  }

  private static double[][] slopes() {
    double[] products = new double[NODES.length];
    Arrays.setAll(
        products,
        i ->
            Arrays.stream(NODES)
                .filter(node -> node != NODES[i])
                .reduce(1, (product, node) -> product * (NODES[i] - node)));
    double[][] slopes = new double[NODES.length][NODES.length];
    for (int i = 0; i < NODES.length; i++) {
      for (int j = 0; j < NODES.length; j++) {
        if (i != j) {
          slopes[i][j] = products[i] / products[j] / (NODES[i] - NODES[j]);
          slopes[i][i] -= slopes[i][j];
        }
      }
    }
    return slopes;
  }
}
