package org.ecoloop.analysis.strategies.bellman;

import java.util.Arrays;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.ProcessModel;

/** One step of a model in steps, for each outcome of its noise. */
final class MapTransition extends Transition {
  private final Evaluator step;
  private final double[] out;
  private final StepEvents events;

  MapTransition(DynamicProgramme programme) {
    super(programme);
    step = programme.objective().motion().withNoise().evaluator();
    out = new double[size + payoffs.length];
    ProcessModel process = programme.objective().process();
    events = process.events().isEmpty() ? null : new StepEvents(process);
  }

  @Override
  boolean move(double time, double length) {
    Arrays.fill(payoffs, 0);
    for (int k = 0; k < outcomes.count; k++) {
      for (int j = 0; j < noiseCount; j++) {
        inputs[size + controlCount + j] = outcomes.values[k * noiseCount + j];
      }
      step.values(time, inputs, out);
      for (int i = 0; i < size; i++) {
        next[k * size + i] = out[i];
      }
      if (events != null) {
        events.happen(time, inputs, next, k * size);
      }
      for (int p = 0; p < payoffs.length; p++) {
        payoffs[p] += outcomes.chances[k] * out[size + p];
      }
    }
    return true;
  }
}
