package org.ecoloop.analysis.dynamics.simulate;

import java.util.Arrays;
import org.ecoloop.simulation.ode.Observer;
import org.ecoloop.simulation.ode.Step;

/**
 * The size against which a variable counts as gone: that of its start or, if it starts at zero, the
 * greatest at the end of any step.
 */
final class Peaks implements Observer {
  private final double[] start;
  private final double[] sizes;
  private double[] values;

  Peaks(double[] start) {
    this.start = start;
    sizes = Arrays.stream(start).map(Math::abs).toArray();
  }

  /** Whether it has to see the run. */
  boolean isNeeded() {
    return Arrays.stream(start).anyMatch(value -> value == 0);
  }

  @Override
  public void observe(Step step) {
    values = values == null ? new double[step.size()] : values;
    step.valuesAt(step.end(), values);
    for (int i = 0; i < start.length; i++) {
      if (start[i] == 0) {
        sizes[i] = Math.max(sizes[i], Math.abs(values[i]));
      }
    }
  }

  double of(int variable) {
    return sizes[variable];
  }
}
