package org.ecoloop.simulation.ode.steppers;

import java.util.Arrays;
import org.ecoloop.equations.Sparsity;
import org.ecoloop.numerics.linear.SparseLu;
import org.ecoloop.simulation.ode.rates.DenseOutput;
import org.ecoloop.simulation.ode.rates.RightHandSide;

/**
 * The L-stable, stiffly accurate Rosenbrock method of order 4 with six stages (Hairer and Wanner
 * 1996, VI.4), on the exact Jacobian. Delayed values and controls count as functions of time.
 */
final class Rosenbrock implements Stepper {
  private static final int STAGES = 6;
  private static final double GAMMA = 0.25;
  private static final double[] TIMES = {0, 0.386, 0.21, 0.63, 1, 1};
  private static final double[] DRIFTS = {0.25, -0.1043, 0.1035, -0.0362, 0, 0};
  private static final double[][] A = {
    {},
    {1.544},
    {0.9466785280815826, 0.2557011698983284},
    {3.314825187068521, 2.896124015972201, 0.9986419139977817},
    {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895},
    {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895, 1}
  };
  private static final double[][] C = {
    {},
    {-5.6688},
    {-2.430093356833875, -0.2063599157091915},
    {-0.1073529058151375, -9.594562251023355, -20.47028614809616},
    {7.496443313967647, -10.24680431464352, -33.99990352819905, 11.7089089320616},
    {
      8.083246795921522,
      -7.981132988064893,
      -31.52159432874371,
      16.31930543123136,
      -6.058818238834054
    }
  };
  private static final double[][] DENSE = {
    {
      10.12623508344586,
      -7.487995877610167,
      -34.80091861555747,
      -7.992771707568823,
      1.025137723295662
    },
    {
      -0.6762803392801253,
      6.087714651680015,
      16.43084320892478,
      24.76722511418386,
      -6.594389125716872
    }
  };
  private static final int POWER_ITERATIONS = 6;

  private final RightHandSide flow;
  private final ErrorControl accuracy;
  private final int size;
  private final int[] rows;
  private final int[] columns;
  private final int[] slots;
  private final double[] entries;
  private final SparseLu matrix;
  private final double[][] increments;
  private final double[] drift;
  private final double[] rates;
  private int worst;

  /** It holds for as long as the same delays are zero. */
  Rosenbrock(RightHandSide flow, ErrorControl accuracy) {
    this.flow = flow;
    this.accuracy = accuracy;
    size = flow.size;
    Sparsity pattern = flow.pattern();
    int count = pattern.size();
    // Behind the model's entries comes a diagonal, for the term that a logarithm adds.
    rows = new int[count + size];
    columns = new int[rows.length];
    Arrays.setAll(rows, k -> k < count ? pattern.row(k) : k - count);
    Arrays.setAll(
        columns, k -> k < count ? flow.extras.presentVariable(pattern.column(k)) : rows[k]);
    matrix = new SparseLu(size, rows, columns);
    slots = new int[rows.length];
    Arrays.setAll(slots, k -> columns[k] < 0 ? -1 : matrix.slot(rows[k], columns[k]));
    entries = new double[rows.length];
    increments = new double[STAGES][size];
    drift = new double[size];
    rates = new double[size];
  }

  /** What a step costs, roughly, in steps of the explicit method. */
  double relativeCost() {
    double evaluation = 3.0 * entries.length + 20.0 * size;
    return (10 * evaluation + matrix.operations(STAGES)) / (12 * evaluation);
  }

  @Override
  public double attempt(double time, double[] point, double[] slope, double step, double[] end) {
    linearise(time, point, slope, step);
    matrix.factorise(1 / (GAMMA * step), entries, slots);
    for (int s = 0; s < STAGES; s++) {
      double[] increment = increments[s];
      System.arraycopy(point, 0, end, 0, size);
      add(A[s], 1, end);
      if (s == 0) {
        System.arraycopy(slope, 0, increment, 0, size);
      } else {
        flow.rates(time + TIMES[s] * step, end, increment);
      }
      add(C[s], 1 / step, increment);
      for (int i = 0; i < size; i++) {
        increment[i] += step * DRIFTS[s] * drift[i];
        if (!Double.isFinite(increment[i])) {
          worst = i;
          return Double.NaN;
        }
      }
      matrix.solve(increment);
    }
    double sum = 0;
    double largest = -1;
    for (int i = 0; i < size; i++) {
      end[i] += increments[STAGES - 1][i];
      double error = Math.abs(increments[STAGES - 1][i]) / accuracy.allowed(i, point[i], end[i]);
      sum += error * error;
      if (error > largest) {
        largest = error;
        worst = i;
      }
    }
    return Math.sqrt(sum / size);
  }

  private void linearise(double time, double[] point, double[] slope, double step) {
    double[] inputs = flow.inputs(time, point);
    flow.plain().jacobian(time, inputs, entries);
    int count = entries.length - size;
    for (int k = 0; k < count; k++) {
      int row = rows[k];
      int column = columns[k];
      // An infinite slope, as of a root at zero, is left to the error control.
      if (column < 0 || flow.extinct[row] || !Double.isFinite(entries[k])) {
        entries[k] = 0;
      } else if (row != column) {
        entries[k] *= flow.logarithmic[column] ? inputs[column] : 1;
        entries[k] = flow.logarithmic[row] ? entries[k] / inputs[row] : entries[k];
      }
    }
    for (int i = 0; i < size; i++) {
      entries[count + i] = flow.logarithmic[i] ? -slope[i] : 0;
    }
    if (!flow.isAutonomous()) {
      double ahead = time + 1e-3 * step - time;
      flow.rates(time + ahead, point, drift);
      flow.rates(time + 2 * ahead, point, rates);
      for (int i = 0; i < size; i++) {
        drift[i] =
            ahead > 0 ? (4 * (drift[i] - slope[i]) - (rates[i] - slope[i])) / (2 * ahead) : 0;
      }
    }
  }

  private void add(double[] weights, double factor, double[] sum) {
    for (int s = 0; s < weights.length; s++) {
      double weight = factor * weights[s];
      double[] increment = increments[s];
      for (int i = 0; i < size; i++) {
        sum[i] += weight * increment[i];
      }
    }
  }

  @Override
  public double idealFactor(double error) {
    return 1 / Math.sqrt(Math.sqrt(error));
  }

  @Override
  public void refine(DenseOutput piece, double[] endSlope) {
    for (int k = 0; k < DENSE.length; k++) {
      Arrays.fill(piece.terms[2 + k], 0);
      add(DENSE[k], 1, piece.terms[2 + k]);
    }
    piece.termCount = 4;
  }

  @Override
  public double fastestRate(double[] end, double[] endSlope) {
    double[] vector = new double[size];
    Arrays.setAll(vector, i -> accuracy.allowed(i, end[i], end[i]) * Math.cos(i));
    double logGrowth = 0;
    for (int round = -2; round < POWER_ITERATIONS; round++) {
      Arrays.fill(rates, 0);
      for (int k = 0; k < entries.length; k++) {
        rates[rows[k]] += columns[k] < 0 ? 0 : entries[k] * vector[columns[k]];
      }
      double norm = Arrays.stream(rates).map(Math::abs).sum();
      if (norm == 0) {
        return 0;
      }
      Arrays.setAll(vector, i -> rates[i] / norm);
      logGrowth += round < 0 ? 0 : Math.log(norm);
    }
    return Math.exp(logGrowth / POWER_ITERATIONS);
  }

  @Override
  public int worstVariable() {
    return worst;
  }
}
