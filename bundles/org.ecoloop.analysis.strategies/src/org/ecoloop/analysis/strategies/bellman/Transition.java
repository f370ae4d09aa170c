package org.ecoloop.analysis.strategies.bellman;

import org.ecoloop.analysis.strategies.problem.Objective;
import org.ecoloop.analysis.strategies.problem.Reads;
import org.ecoloop.equations.Evaluator;

/**
 * What one period brings from a state under constant controls: the next states with their chances,
 * and the expected payoffs, discounted to its beginning. For one thread.
 */
public abstract sealed class Transition permits MapTransition, FlowTransition {
  private static final double ROUNDING = 1e-12;
  final DynamicProgramme programme;
  final int size;
  final int controlCount;
  final int noiseCount;
  final NoiseQuadrature outcomes;

  /** The state, the controls and the noises. */
  final double[] inputs;

  final double[] payoffs;
  double[] next;
  int count;
  private final Evaluator bounds;
  private final boolean coupled;
  private final double[] ends;
  private final Evaluator terminal;
  private double overdraft;
  private double floored;

  Transition(DynamicProgramme programme) {
    this.programme = programme;
    Objective objective = programme.objective();
    size = programme.size();
    controlCount = programme.controlCount();
    noiseCount = objective.process().noises().size();
    outcomes = new NoiseQuadrature(programme);
    inputs = new double[size + controlCount + noiseCount];
    payoffs = new double[objective.parts().size()];
    next = new double[size];
    bounds = objective.bounds().evaluator();
    coupled = Reads.from(objective.bounds(), size);
    ends = new double[2 * controlCount];
    terminal = objective.dynamics().function(objective.terminal()).evaluator();
  }

  /** Makes the period; false if a next state is not finite. A payoff need not be. */
  public final boolean make(double time, double length, double[] state, double[] controls) {
    load(state, controls);
    count = 0;
    if (!outcomes.at(time, inputs)) {
      return false;
    }
    if (next.length < outcomes.count * size) {
      next = new double[outcomes.count * size];
    }
    if (!move(time, length)) {
      return false;
    }
    count = outcomes.count;
    overdraft = coupled ? excess(time, state, controls) : 0;
    floored = 0;
    double total = 0;
    for (int i = 0; i < size; i++) {
      total += floor(i);
    }
    return Double.isFinite(total);
  }

  /** Keeps a stock from being negative, and returns its mean before that. */
  private double floor(int variable) {
    boolean stock = programme.signs()[variable] != DynamicProgramme.Sign.ANY;
    double rounding = ROUNDING * Math.abs(inputs[variable]);
    double mean = 0;
    for (int k = 0; k < count; k++) {
      double value = next[k * size + variable];
      mean += outcomes.chances[k] * value;
      if (stock && value < 0) {
        next[k * size + variable] = 0;
        floored += value < -rounding ? outcomes.chances[k] : 0;
      }
    }
    if (stock && mean < -rounding) {
      overdraft -= mean / programme.scales()[variable];
    }
    return mean;
  }

  private double excess(double time, double[] state, double[] controls) {
    bounds(time, state, controls);
    double sum = 0;
    for (int j = 0; j < controlCount; j++) {
      double beyond = Math.max(ends[2 * j] - controls[j], controls[j] - ends[2 * j + 1]);
      sum +=
          beyond > ROUNDING * Math.abs(controls[j]) ? beyond / (beyond + Math.abs(controls[j])) : 0;
    }
    return sum;
  }

  private void load(double[] state, double[] controls) {
    for (int i = 0; i < size; i++) {
      inputs[i] = state[i];
    }
    for (int j = 0; j < controlCount; j++) {
      inputs[size + j] = controls[j];
    }
  }

  /** Fills in the next states and the payoffs, and leaves the state among the inputs. */
  abstract boolean move(double time, double length);

  /** The lower and upper bound of each control, in an array that the next call overwrites. */
  public final double[] bounds(double time, double[] state, double[] controls) {
    load(state, controls);
    bounds.values(time, inputs, ends);
    return ends;
  }

  /** The controls as near zero as their bounds allow. */
  public final double[] rest(double time, double[] state) {
    double[] controls = new double[controlCount];
    clamp(time, state, controls);
    return controls;
  }

  /** Brings controls within their bounds; where those cross, to the lower. */
  public final void clamp(double time, double[] state, double[] controls) {
    bounds(time, state, controls);
    for (int j = 0; j < controlCount; j++) {
      controls[j] = Math.max(ends[2 * j], Math.min(ends[2 * j + 1], controls[j]));
    }
  }

  /** Writes what each part earns at the horizon. */
  public final void terminal(double[] state, double[] parts) {
    terminal.values(programme.start() + programme.horizon(), state, parts);
  }

  /** The number of outcomes. */
  public final int count() {
    return count;
  }

  public final double chance(int outcome) {
    return outcomes.chances[outcome];
  }

  /** The next states, one after another. */
  public final double[] next() {
    return next;
  }

  /** The expected next value of a variable. */
  public final double mean(int variable) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += outcomes.chances[k] * next[k * size + variable];
    }
    return sum;
  }

  /** The sum of the parts' payoffs under these weights. */
  public final double payoff(double[] weights) {
    return weighted(payoffs, weights);
  }

  /** A part without weight does not count, even if it is not finite. */
  static double weighted(double[] parts, double[] weights) {
    double sum = 0;
    for (int p = 0; p < parts.length; p++) {
      sum += weights[p] == 0 ? 0 : weights[p] * parts[p];
    }
    return sum;
  }

  /** Positive if the controls take more than a stock has, or break each other's bounds. */
  public final double overdraft() {
    return overdraft;
  }

  /** The chance that a stock had to be stopped at zero. */
  public final double floored() {
    return floored;
  }
}
