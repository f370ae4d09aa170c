package org.ecoloop.simulation.ode;

/** The values of some parameters over time. It may be called from several threads. */
@FunctionalInterface
public interface Schedule {
  /** Writes the values at this time, which lies before the start if a control is delayed. */
  void at(double time, double[] values);
}
