package org.ecoloop.simulation.process;

import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.Lag;
import org.ecoloop.equations.VectorFunction;

/** A function along a run, which takes its delayed values from the run's past. */
final class Probe {
  final VectorFunction function;
  final Evaluator evaluator;
  private final Past past;
  private final int[] sources;
  private final double[] inputs;
  private double[] delays;

  Probe(VectorFunction function, Past past) {
    this.function = function;
    this.past = past;
    evaluator = function.evaluator();
    sources = function.lags().stream().mapToInt(Lag::source).toArray();
    inputs = sources.length == 0 ? null : new double[function.inputCount()];
  }

  boolean isDelayed() {
    return inputs != null;
  }

  /** Whether it is a constant matrix times the present state, plus a constant. */
  boolean isAffine() {
    return !isDelayed()
        && !function.dependsOnTime()
        && function.isQuadratic()
        && function.hessianPattern().size() == 0;
  }

  double[] measureDelays() {
    delays = evaluator.delays();
    return delays;
  }

  void values(double time, double[] state, double[] out) {
    evaluator.values(time, inputs == null ? state : complete(time, state), out);
  }

  void pullBack(double time, double[] state, double[] weights, double[] gradient) {
    evaluator.pullBack(time, inputs == null ? state : complete(time, state), weights, gradient);
  }

  void jacobian(double time, double[] state, double[] entries) {
    evaluator.jacobian(time, inputs == null ? state : complete(time, state), entries);
  }

  private double[] complete(double time, double[] state) {
    int present = inputs.length - sources.length;
    System.arraycopy(state, 0, inputs, 0, present);
    for (int k = 0; k < sources.length; k++) {
      inputs[present + k] =
          delays[k] == 0 ? state[sources[k]] : past.value(sources[k], time - delays[k]);
    }
    return inputs;
  }
}
