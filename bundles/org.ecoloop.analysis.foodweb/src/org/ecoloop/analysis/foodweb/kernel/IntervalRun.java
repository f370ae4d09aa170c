package org.ecoloop.analysis.foodweb.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Numbers;

/**
 * One run of an {@link IntervalWeb} by the Dormand-Prince 5(4) pair with Gustafsson's step control.
 * After each step, species below the extinction threshold are dropped from all arrays.
 */
final class IntervalRun {
  private static final Power BY_ERROR = new Power(-0.17 / 2);
  private static final Power BY_LAST_ERROR = new Power(0.04 / 2);
  private static final double FIRST_STEP = 1e-3;
  private static final int MOST_STEPS = 50_000_000;
  private static final int STEPS_BETWEEN_CHECKS = 1 << 12;

  /** Below this multiple of the threshold, the error allowed stops shrinking with the biomass. */
  private static final double NEGLIGIBLE = 1e3;

  /** Stands in for a threshold of zero, well before numbers underflow. */
  private static final double LEAST_THRESHOLD = 1e-100;

  private final IntervalWeb web;
  private final double[] harvestRates;
  private final double tolerance;
  private final double threshold;
  private final double[] integrals;
  private final double[] stage;
  private final double[] k2;
  private final double[] k3;
  private final double[] k4;
  private final double[] k5;
  private final double[] k6;
  private double[] k1;
  private double[] k7;
  private double[] now;
  private double[] next;
  private LivingRates rates;

  IntervalRun(IntervalWeb web, double[] harvestRates, double tolerance) {
    this.web = web;
    this.harvestRates = harvestRates;
    this.tolerance = tolerance;
    threshold = Math.max(LEAST_THRESHOLD, web.defaults.getExtinctionThreshold());
    int size = web.diets.size();
    integrals = new double[size];
    stage = new double[size];
    next = new double[size];
    k1 = new double[size];
    k2 = new double[size];
    k3 = new double[size];
    k4 = new double[size];
    k5 = new double[size];
    k6 = new double[size];
    k7 = new double[size];
  }

  Survival run(double[] start, RunLength span, IProgressMonitor monitor) {
    now = start.clone();
    dropTheDead(IntStream.range(0, start.length).toArray());
    double time = 0;
    double step = FIRST_STEP;
    double lastError = 1;
    for (int steps = 0; time < span.until(); steps++) {
      if (steps % STEPS_BETWEEN_CHECKS == 0) {
        check(steps, time, monitor);
      }
      boolean averaging = time >= span.meanFrom();
      double goal = averaging ? span.until() : span.meanFrom();
      boolean arrives = step >= goal - time;
      double length = arrives ? goal - time : step;
      double error = Math.max(1e-12, attempt(length));
      if (error <= 1) {
        accept(length, averaging);
        time = arrives ? goal : time + length;
        step = length * Math.min(5, 0.9 * BY_ERROR.of(error) * BY_LAST_ERROR.of(lastError));
        lastError = error;
      } else {
        step = length * (error < 1e6 ? 0.9 * BY_ERROR.of(error) : 0.2);
      }
    }
    double[] end = new double[start.length];
    for (int i = 0; i < rates.species.length; i++) {
      end[rates.species[i]] = now[i];
    }
    return new Survival(end, Arrays.stream(integrals).map(sum -> sum / span.meanOver()).toArray());
  }

  private static void check(int steps, double time, IProgressMonitor monitor) {
    if (monitor.isCanceled()) {
      throw new OperationCanceledException();
    }
    if (steps > MOST_STEPS) {
      throw new InputException(
          "A web changes too fast to be followed beyond time %s. Narrow the spread of its body masses, or shorten the run."
              .formatted(Numbers.format(time, 4)));
    }
  }

  /** Fills {@code next} and {@code k7}, and returns the mean square of the scaled errors. */
  private double attempt(double h) {
    int size = rates.species.length;
    for (int i = 0; i < size; i++) {
      stage[i] = now[i] + h * (0.2 * k1[i]);
    }
    rates.compute(stage, k2);
    for (int i = 0; i < size; i++) {
      stage[i] = now[i] + h * (3.0 / 40 * k1[i] + 9.0 / 40 * k2[i]);
    }
    rates.compute(stage, k3);
    for (int i = 0; i < size; i++) {
      stage[i] = now[i] + h * (44.0 / 45 * k1[i] - 56.0 / 15 * k2[i] + 32.0 / 9 * k3[i]);
    }
    rates.compute(stage, k4);
    for (int i = 0; i < size; i++) {
      double early = 19372.0 / 6561 * k1[i] - 25360.0 / 2187 * k2[i];
      stage[i] = now[i] + h * (early + 64448.0 / 6561 * k3[i] - 212.0 / 729 * k4[i]);
    }
    rates.compute(stage, k5);
    for (int i = 0; i < size; i++) {
      double early = 9017.0 / 3168 * k1[i] - 355.0 / 33 * k2[i] + 46732.0 / 5247 * k3[i];
      stage[i] = now[i] + h * (early + 49.0 / 176 * k4[i] - 5103.0 / 18656 * k5[i]);
    }
    rates.compute(stage, k6);
    for (int i = 0; i < size; i++) {
      double early = 35.0 / 384 * k1[i] + 500.0 / 1113 * k3[i] + 125.0 / 192 * k4[i];
      next[i] = now[i] + h * (early - 2187.0 / 6784 * k5[i] + 11.0 / 84 * k6[i]);
    }
    rates.compute(next, k7);
    double squares = 0;
    for (int i = 0; i < size; i++) {
      double early = 71.0 / 57600 * k1[i] - 71.0 / 16695 * k3[i] + 71.0 / 1920 * k4[i];
      double late = -17253.0 / 339200 * k5[i] + 22.0 / 525 * k6[i] - 0.025 * k7[i];
      double error = (early + late) / (now[i] + NEGLIGIBLE * threshold);
      squares += error * error;
    }
    return squares * (h / tolerance) * (h / tolerance) / Math.max(1, size);
  }

  private void accept(double h, boolean averaging) {
    int[] species = rates.species;
    if (averaging) {
      for (int i = 0; i < species.length; i++) {
        // The integral of the cubic through both ends and their slopes.
        integrals[species[i]] += h / 2 * (now[i] + next[i] + h / 6 * (k1[i] - k7[i]));
      }
    }
    double[] spare = now;
    now = next;
    next = spare;
    spare = k1;
    k1 = k7;
    k7 = spare;
    for (int i = 0; i < species.length; i++) {
      if (now[i] < threshold) {
        dropTheDead(species);
        return;
      }
    }
  }

  private void dropTheDead(int[] species) {
    int[] living = new int[species.length];
    int count = 0;
    for (int i = 0; i < species.length; i++) {
      if (now[i] >= threshold) {
        living[count] = species[i];
        now[count++] = now[i];
      }
    }
    rates = new LivingRates(web, web.hill, Arrays.copyOf(living, count), harvestRates);
    rates.compute(now, k1);
  }
}
