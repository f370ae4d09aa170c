package org.ecoloop.simulation.process;

import org.ecoloop.equations.VectorFunction;

/** A condition that is waited for, with a level for each comparison in it. */
final class Trigger {
  final Probe condition;

  /** Each changes its sign where a comparison changes. */
  final Probe levels;

  final int levelCount;
  final boolean affine;

  /** Whether the condition has been false since it last fired. */
  boolean armed;

  private final double[] truth = new double[1];

  Trigger(VectorFunction function, RunState run) {
    condition = run.probe(function);
    levels = run.probe(function.switches());
    affine = levels.isAffine();
    levelCount = function.switches().size();
  }

  boolean holds(double time, double[] state) {
    condition.values(time, state, truth);
    return Math.abs(truth[0]) > 0;
  }

  /** Whether it has turned true; arms it if it is false. */
  boolean turns(double time, double[] state) {
    boolean holds = holds(time, state);
    armed |= !holds;
    return holds && armed;
  }
}
