package org.ecoloop.simulation.steady;

import java.util.List;

/**
 * A state at which all rates vanish.
 *
 * @param residual the largest size of a rate
 * @param absent the populations that are zero
 * @param isFeasible see {@link SteadySystem#isFeasible}
 * @param isReached whether the initial values lead to it
 */
public record Equilibrium(
    double[] state,
    double residual,
    Spectrum spectrum,
    List<Integer> absent,
    boolean isFeasible,
    boolean isReached) {
  public boolean isStable() {
    return spectrum.isStable();
  }
}
