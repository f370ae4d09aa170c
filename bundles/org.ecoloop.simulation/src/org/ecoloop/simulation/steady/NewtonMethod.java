package org.ecoloop.simulation.steady;

/** How the steps of a {@link SteadySolver} treat a population that nears zero. */
enum NewtonMethod {
  /** A stock that they keep driving below zero is set to zero. */
  BOUNDED,
  /** It may turn negative. */
  SIGNED,
  /** They are taken in its logarithm, so it stays positive. */
  LOGARITHMIC
}
