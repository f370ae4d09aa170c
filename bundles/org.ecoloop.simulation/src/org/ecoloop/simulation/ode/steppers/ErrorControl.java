package org.ecoloop.simulation.ode.steppers;

import java.util.Arrays;
import org.ecoloop.equations.Sparsity;
import org.ecoloop.simulation.ode.rates.RightHandSide;
import org.ecoloop.simulation.ode.rates.RunSettings;

/**
 * The error that each coordinate may have in a step. It is relative down to a floor, and the floor
 * follows a variable down as far as rounding allows. A rare stock whose rate is proportional to it
 * is followed in logarithms, so that it neither turns negative nor costs steps as it decays.
 */
public final class ErrorControl {
  /** The floor, and the next look at a falling variable, lie at this share of its last size. */
  private static final double DIP = 1e-3;

  private static final double RECOVERY = 30;
  private static final double ZERO_START = 1e-6;

  /** Below this share of its peak, a variable is followed further only if it may recover. */
  private static final double NEGLIGIBLE = 1e-40;

  /** Below this, the floor itself would underflow. */
  private static final double DEEPEST = 1e-280;

  private static final double NUDGE = 1e-8;
  private static final double NOISE_MARGIN = 1e3;

  private final RightHandSide flow;
  private final double tolerance;
  private final double absolute;
  private final double[] floors;
  private final double[] marks;
  private final double[] peaks;
  private final double[] rates;
  private final double[] nudged;
  private double[] entries;
  private double span;

  public ErrorControl(RunSettings settings, RightHandSide flow) {
    this.flow = flow;
    tolerance = settings.tolerance();
    absolute = settings.absoluteTolerance();
    floors = new double[flow.size];
    marks = new double[flow.size];
    peaks = new double[flow.size];
    rates = new double[flow.size];
    nudged = new double[flow.size];
  }

  public void reset(double[] state, double duration) {
    span = duration;
    for (int i = 0; i < flow.size; i++) {
      peaks[i] = Math.abs(state[i]);
      marks[i] = peaks[i];
    }
    double ofZero = floorOfZero();
    for (int i = 0; i < flow.size; i++) {
      double own = state[i] == 0 ? ofZero : tolerance * DIP * peaks[i];
      floors[i] = Double.isNaN(absolute) ? own : Math.max(absolute, Double.MIN_NORMAL);
    }
  }

  /** Starts a variable anew from the value that a jump has given it. */
  public void jumped(int variable, double value) {
    flow.logarithmic[variable] = false;
    marks[variable] = Math.abs(value);
    peaks[variable] = Math.max(peaks[variable], marks[variable]);
    if (Double.isNaN(absolute)) {
      floors[variable] = value == 0 ? floorOfZero() : tolerance * DIP * marks[variable];
    }
  }

  /** The error allowed in a coordinate that moves between two values. */
  public double allowed(int variable, double from, double to) {
    double size = Math.max(Math.abs(from), Math.abs(to));
    return flow.logarithmic[variable]
        ? tolerance + 1e-15 * size
        : tolerance * size + floors[variable];
  }

  /** Adapts to a new point. True if it has changed a coordinate of the point. */
  public boolean follow(double time, double[] point) {
    if (!Double.isNaN(absolute)) {
      return false;
    }
    boolean changed = false;
    for (int i = 0; i < flow.size; i++) {
      double size = Math.abs(point[i]);
      if (flow.logarithmic[i]) {
        if (point[i] > marks[i]) {
          leaveLogarithm(i, point);
          changed = true;
        }
      } else if (size > marks[i]) {
        marks[i] = size;
        peaks[i] = Math.max(peaks[i], size);
        floors[i] = Math.max(floors[i], tolerance * DIP * size);
      } else if (size < DIP * marks[i] && size > DEEPEST) {
        if (size > NEGLIGIBLE * peaks[i] || mayRecover(i, time, point)) {
          changed |= descend(i, time, point);
        } else {
          marks[i] = size;
        }
      }
    }
    return changed;
  }

  /**
   * Whether a variable lies on a loop of rare ones that feed each other, as the exposed and the
   * infectious do between epidemics. What is left of them decides when they grow again.
   */
  private boolean mayRecover(int variable, double time, double[] point) {
    differentiate(time, flow.inputs(time, point));
    return isFed(variable, variable, point, new boolean[flow.size]);
  }

  private boolean isFed(int variable, int source, double[] point, boolean[] seen) {
    Sparsity pattern = flow.pattern();
    for (int k = pattern.rowStart(variable); k < pattern.rowStart(variable + 1); k++) {
      int input = pattern.column(k);
      if (input < flow.size && input != variable && !seen[input] && entries[k] > 0) {
        seen[input] = true;
        double value = flow.value(point, input);
        boolean rare = value > 0 && value < DIP * peaks[input];
        if (rare && (input == source || isFed(input, source, point, seen))) {
          return true;
        }
      }
    }
    return false;
  }

  private void differentiate(double time, double[] inputs) {
    if (entries == null) {
      entries = new double[flow.pattern().size()];
    }
    flow.plain().jacobian(time, inputs, entries);
  }

  /** Gives up logarithms and deep floors, where steps have become too short; false without any. */
  public boolean relax(double[] point) {
    boolean changed = false;
    double ofZero = floorOfZero();
    for (int i = 0; i < flow.size && Double.isNaN(absolute); i++) {
      if (flow.logarithmic[i]) {
        leaveLogarithm(i, point);
        changed = true;
      }
      double least = Math.min(ofZero, tolerance * DIP * peaks[i]);
      if (floors[i] < least) {
        floors[i] = least;
        changed = true;
      }
    }
    return changed;
  }

  private double floorOfZero() {
    double largest = Arrays.stream(peaks).max().orElse(0);
    return tolerance * ZERO_START * (largest > 0 ? Math.min(largest, 1) : 1);
  }

  private void leaveLogarithm(int variable, double[] point) {
    point[variable] = Math.exp(point[variable]);
    marks[variable] = point[variable];
    floors[variable] = Math.max(tolerance * DIP * point[variable], Double.MIN_NORMAL);
    flow.logarithmic[variable] = false;
    flow.coordinatesChanged();
  }

  private boolean descend(int variable, double time, double[] point) {
    double value = point[variable];
    if (value > 0 && !flow.sliding.isActive() && isProportional(variable, time, point)) {
      point[variable] = Math.log(value);
      marks[variable] = Math.log(RECOVERY * value);
      flow.logarithmic[variable] = true;
      flow.coordinatesChanged();
      return true;
    }
    marks[variable] = Math.abs(value);
    double wanted = Math.max(tolerance * DIP * marks[variable], noise(variable, time, point));
    if (wanted < floors[variable]) {
      floors[variable] = wanted;
    }
    return false;
  }

  /** Whether the rate per capita nears a limit steadily; that of 1 - exp(x) ends in rounding. */
  private boolean isProportional(int variable, double time, double[] point) {
    double[] inputs = flow.inputs(time, point);
    double present = perCapita(variable, time, inputs, point[variable]);
    double lower = perCapita(variable, time, inputs, 1e-6 * point[variable]);
    double rare = perCapita(variable, time, inputs, 1e-100);
    double rarer = perCapita(variable, time, inputs, 1e-140);
    double slack = 1e-6 * Math.abs(present);
    return lower != 0
        && Math.abs(rare - rarer) <= slack
        && Math.abs(rare - present) <= 10 * Math.abs(present)
        && Math.abs(rare - lower) <= Math.abs(rare - present) / 2 + slack;
  }

  private double perCapita(int variable, double time, double[] inputs, double value) {
    inputs[variable] = value;
    flow.plain().values(time, inputs, rates);
    return rates[variable] / value;
  }

  /** How far rounding in its rate moves a variable, from a difference against the Jacobian. */
  private double noise(int variable, double time, double[] point) {
    Sparsity pattern = flow.pattern();
    double[] inputs = flow.inputs(time, point);
    differentiate(time, inputs);
    flow.plain().values(time, inputs, rates);
    double net = 0;
    double gross = 0;
    double damping = 1 / span;
    for (int k = pattern.rowStart(variable); k < pattern.rowStart(variable + 1); k++) {
      int input = pattern.column(k);
      double term = entries[k] * inputs[input];
      net += term;
      gross += Math.abs(term);
      damping = input == variable ? Math.max(damping, Math.abs(entries[k])) : damping;
      inputs[input] *= 1 + NUDGE;
    }
    flow.plain().values(time, inputs, nudged);
    double noise = Math.abs(nudged[variable] - rates[variable] - NUDGE * net) + Math.ulp(gross);
    return noise < 0.01 * NUDGE * gross ? NOISE_MARGIN * noise / damping : Double.POSITIVE_INFINITY;
  }
}
