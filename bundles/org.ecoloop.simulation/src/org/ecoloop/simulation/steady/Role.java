package org.ecoloop.simulation.steady;

/** How a variable takes part in a steady state. */
public enum Role {
  /** It keeps its initial value. */
  CONSTANT,
  /** Once at zero it stays there, so it can be lost and can invade. */
  STOCK,
  /** It must not be negative, yet is fed from elsewhere: detritus, or a life stage. */
  POOL,
  /** The rates may make it negative: a logarithm, a deviation, a debt. */
  SIGNED
}
