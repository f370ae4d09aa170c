package org.ecoloop.simulation.steady;

import java.util.Locale;

/** What the eigenvalues say about small disturbances of an equilibrium. */
public enum Stability {
  STABLE,
  UNSTABLE,
  /** The rightmost eigenvalue has no real part, to within rounding. */
  MARGINAL,
  /** The eigenvalues could not be computed. */
  UNDECIDED;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
