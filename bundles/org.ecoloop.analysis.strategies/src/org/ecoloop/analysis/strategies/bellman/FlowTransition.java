package org.ecoloop.analysis.strategies.bellman;

import java.util.Arrays;
import org.ecoloop.analysis.strategies.problem.Objective;
import org.ecoloop.equations.Evaluator;

/**
 * A short period of a model in rates: the drift and the discounted payoffs by the Runge-Kutta pair
 * of Bogacki and Shampine, and then the Ito increment. Nearly every period is a single step of four
 * evaluations, which is why a run of the simulator, made for long spans, is not used.
 */
final class FlowTransition extends Transition {
  private static final double TOLERANCE = 1e-4;
  private static final int MOST_STEPS = 400;
  private final Evaluator rates;
  private final Evaluator diffusion;
  private final double decay;
  private final double[] origin;
  private final double[] state;
  private final double[] trial;
  private final double[] factors;
  private final double[][] slopes;
  private double knownStep;
  private double quarterFactor;

  FlowTransition(DynamicProgramme programme) {
    super(programme);
    Objective objective = programme.objective();
    rates = objective.motion().evaluator();
    diffusion =
        noiseCount == 0
            ? null
            : objective.process().diffusion().withControls(objective.indices()).evaluator();
    decay = objective.decay();
    origin = new double[size];
    state = new double[size];
    trial = new double[size];
    factors = new double[size * noiseCount];
    slopes = new double[4][size + payoffs.length];
  }

  @Override
  boolean move(double time, double length) {
    for (int i = 0; i < size; i++) {
      origin[i] = inputs[i];
      state[i] = inputs[i];
    }
    Arrays.fill(payoffs, 0);
    double left = length;
    double step = length;
    double factor = 1;
    rates.values(time, inputs, slopes[0]);
    for (int tries = 0; left > 0; tries++) {
      step = Math.min(step, left);
      double error = attempt(time + length - left, step);
      if (tries == MOST_STEPS || Double.isNaN(error) && step < 1e-3 * length) {
        return false;
      } else if (error <= 1) {
        factor = accept(step, factor);
        left -= step;
      }
      if (left > 0) {
        step *= Double.isNaN(error) ? 0.1 : Math.max(0.1, Math.min(4, 0.8 / Math.cbrt(error)));
      }
    }
    spread(time, length);
    for (int i = 0; i < size; i++) {
      inputs[i] = origin[i];
    }
    return true;
  }

  /** The error of a step, as a share of what is allowed. */
  private double attempt(double time, double step) {
    for (int i = 0; i < size; i++) {
      trial[i] = state[i] + step / 2 * slopes[0][i];
    }
    evaluate(time + step / 2, slopes[1]);
    for (int i = 0; i < size; i++) {
      trial[i] = state[i] + 0.75 * step * slopes[1][i];
    }
    evaluate(time + 0.75 * step, slopes[2]);
    for (int i = 0; i < size; i++) {
      trial[i] = state[i] + step / 9 * (2 * slopes[0][i] + 3 * slopes[1][i] + 4 * slopes[2][i]);
    }
    evaluate(time + step, slopes[3]);
    double worst = 0;
    for (int i = 0; i < size; i++) {
      double error = -5 * slopes[0][i] + 6 * slopes[1][i] + 8 * slopes[2][i] - 9 * slopes[3][i];
      // This pair's estimate vanishes for a decay of one e-fold, so the bend is bounded too.
      double bend = 0.2 * Math.abs(slopes[3][i] - slopes[0][i]);
      double allowed = TOLERANCE * (Math.abs(state[i]) + 1e-3 * programme.scales()[i]);
      worst = Math.max(worst, step / 72 * Math.max(Math.abs(error), bend) / allowed);
    }
    return worst;
  }

  private void evaluate(double time, double[] out) {
    for (int i = 0; i < size; i++) {
      inputs[i] = trial[i] < 0 && programme.signs()[i] != DynamicProgramme.Sign.ANY ? 0 : trial[i];
    }
    rates.values(time, inputs, out);
  }

  /** Returns the discount factor after the step. */
  private double accept(double step, double factor) {
    if (step != knownStep) {
      knownStep = step;
      quarterFactor = Math.exp(-decay * step / 4);
    }
    double half = quarterFactor * quarterFactor;
    for (int p = 0, k = size; p < payoffs.length; p++, k++) {
      double later = half * (3 * slopes[1][k] + 4 * quarterFactor * slopes[2][k]);
      payoffs[p] += factor * step / 9 * (2 * slopes[0][k] + later);
    }
    for (int i = 0; i < size; i++) {
      state[i] = trial[i];
    }
    double[] last = slopes[3];
    slopes[3] = slopes[0];
    slopes[0] = last;
    return factor * half * half;
  }

  private void spread(double time, double length) {
    if (diffusion != null) {
      diffusion.values(time + length / 2, inputs, factors);
    }
    double root = Math.sqrt(length);
    for (int k = 0; k < outcomes.count; k++) {
      for (int i = 0; i < size; i++) {
        double sum = 0;
        for (int j = 0; j < noiseCount; j++) {
          sum += factors[i * noiseCount + j] * outcomes.values[k * noiseCount + j];
        }
        next[k * size + i] = state[i] + root * sum;
      }
    }
  }
}
