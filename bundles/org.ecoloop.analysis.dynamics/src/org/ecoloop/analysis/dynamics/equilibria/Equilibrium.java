package org.ecoloop.analysis.dynamics.equilibria;

import java.util.Arrays;
import java.util.List;
import org.ecoloop.simulation.steady.Spectrum;

/**
 * A state at which all rates vanish.
 *
 * @param residual the largest size of a rate
 * @param absent the variables that could move but are zero
 * @param isolated false if an eigenvalue is zero, so that it may be one of a continuum
 */
public record Equilibrium(
    double[] state, double residual, Spectrum spectrum, List<Integer> absent, boolean isolated) {
  /** Whether no variable is negative. */
  public boolean isFeasible() {
    return Arrays.stream(state).allMatch(value -> value >= 0);
  }

  public boolean isStable() {
    return spectrum.isStable();
  }
}
