package org.ecoloop.simulation.ode;

/** Is shown each step of a run, in order. */
@FunctionalInterface
public interface Observer {
  /** The step is valid during the call only. */
  void observe(Step step);

  /** A step that ends by this time need not be shown to it. */
  default double from() {
    return Double.NEGATIVE_INFINITY;
  }
}
