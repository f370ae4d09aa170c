package org.ecoloop.analysis.strategies.bellman;

import java.util.Arrays;
import java.util.List;
import org.ecoloop.analysis.strategies.problem.Objective;
import org.ecoloop.analysis.strategies.problem.Reads;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.Source;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.equations.syntax.Family;

/** Every combination of the values of independent noises, with its chance. For one thread. */
final class NoiseQuadrature {
  int count;
  double[] chances = {};

  /** A row for each outcome and a column for each noise. */
  double[] values = {};

  private final Quadrature[] noises;
  private final Evaluator arguments;
  private final double[] given;
  private final double[] used;

  NoiseQuadrature(DynamicProgramme programme) {
    Objective objective = programme.objective();
    List<ProcessModel.Noise> all = objective.process().noises();
    int each =
        Math.max(2, (int) Math.round(Math.pow(programme.nodes(), 1.0 / Math.max(1, all.size()))));
    // Beside rates and without events, only white noise is ever read.
    noises =
        all.stream()
            .map(it -> programme.inSteps() ? it.distribution().family() : Family.WHITE)
            .map(
                family -> new Quadrature(family, family == Family.WHITE ? each : Math.max(3, each)))
            .toArray(Quadrature[]::new);
    List<Source> sources =
        all.stream().flatMap(noise -> noise.distribution().arguments().stream()).toList();
    VectorFunction function =
        objective.dynamics().function(sources).withControls(objective.indices());
    given = new double[sources.size()];
    used = new double[sources.size()];
    Arrays.fill(used, Double.NaN);
    boolean moves = function.dependsOnTime() || Reads.from(function, 0);
    arguments = programme.inSteps() && moves ? function.evaluator() : null;
    if (programme.inSteps() && !moves) {
      all.forEach(
          it ->
              it.distribution()
                  .check(
                      objective.dynamics().name(),
                      it.distribution().constants(objective.dynamics())));
      function.evaluator().values(0, new double[function.inputCount()], given);
      place();
    }
    combine();
  }

  /** Follows the state and the controls; false if a distribution is not defined there. */
  boolean at(double time, double[] inputs) {
    if (arguments != null) {
      arguments.values(time, inputs, given);
      if (!Arrays.equals(given, used)) {
        if (!place()) {
          Arrays.fill(used, Double.NaN);
          return false;
        }
        combine();
        System.arraycopy(given, 0, used, 0, given.length);
      }
    }
    return true;
  }

  private boolean place() {
    int offset = 0;
    for (Quadrature noise : noises) {
      if (!noise.set(given, offset)) {
        return false;
      }
      offset += noise.argumentCount();
    }
    return true;
  }

  private void combine() {
    count = 1;
    for (Quadrature noise : noises) {
      count *= noise.count;
    }
    if (chances.length < count) {
      chances = new double[count];
      values = new double[count * noises.length];
    }
    for (int k = 0; k < count; k++) {
      chances[k] = 1;
      for (int j = 0, rest = k; j < noises.length; rest /= noises[j++].count) {
        chances[k] *= noises[j].chances[rest % noises[j].count];
        values[k * noises.length + j] = noises[j].values[rest % noises[j].count];
      }
    }
  }
}
