package org.ecoloop.simulation.events;

/** An instant change within one run, such as a pulse of harvest. It may keep a state of its own. */
@FunctionalInterface
public interface Jump {
  /** Changes the state and the parameters in place; both are in the model's order. */
  void apply(double time, double[] state, double[] parameters);
}
