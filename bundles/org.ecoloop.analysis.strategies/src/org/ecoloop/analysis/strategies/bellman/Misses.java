package org.ecoloop.analysis.strategies.bellman;

import java.util.Arrays;
import java.util.List;
import org.ecoloop.analysis.strategies.problem.Objective;
import org.ecoloop.analysis.strategies.problem.Reads;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.VectorFunction;

/** By how much the limits of a problem are missed, in shares of their sizes. For one thread. */
public final class Misses {
  private final DynamicProgramme programme;
  private final Objective.Limit[] limits;
  private final Evaluator evaluator;
  private final boolean[] ofControls;
  private final double[] sizes;
  private final double[] inputs;
  private final double[] values;

  public Misses(DynamicProgramme programme) {
    this.programme = programme;
    Objective objective = programme.objective();
    limits = objective.limits().toArray(Objective.Limit[]::new);
    VectorFunction function =
        objective
            .dynamics()
            .function(Arrays.stream(limits).map(Objective.Limit::expression).toList())
            .withControls(objective.indices());
    evaluator = function.evaluator();
    inputs = Arrays.copyOf(programme.scales(), function.inputCount());
    values = new double[limits.length];
    evaluator.values(programme.start(), inputs, values);
    ofControls = new boolean[limits.length];
    sizes = new double[limits.length];
    for (int k = 0; k < limits.length; k++) {
      ofControls[k] =
          Reads.from(
              objective
                  .dynamics()
                  .function(List.of(limits[k].expression()))
                  .withControls(objective.indices()),
              programme.size());
      double usual = Double.isFinite(values[k]) && values[k] != 0 ? values[k] : 1;
      sizes[k] = Math.abs(limits[k].target() == 0 ? usual : limits[k].target());
    }
  }

  /** The expected miss of a period: of the controls at its beginning, of the state at its end. */
  public double of(Transition made, double time, double length) {
    if (limits.length == 0) {
      return 0;
    }
    System.arraycopy(made.inputs, 0, inputs, 0, inputs.length);
    double sum = sum(time, true, false);
    for (int k = 0; k < made.count; k++) {
      System.arraycopy(made.next, k * made.size, inputs, 0, made.size);
      sum += made.chance(k) * sum(time + length, false, false);
    }
    return sum;
  }

  /** The miss of a state at the horizon. */
  public double atEnd(double[] state) {
    System.arraycopy(state, 0, inputs, 0, programme.size());
    return sum(programme.start() + programme.horizon(), false, true);
  }

  private double sum(double time, boolean controls, boolean end) {
    evaluator.values(time, inputs, values);
    double sum = 0;
    for (int k = 0; k < limits.length; k++) {
      if (ofControls[k] == controls && (end || limits[k].path())) {
        sum += limits[k].miss(values[k]) / sizes[k];
      }
    }
    return sum;
  }
}
