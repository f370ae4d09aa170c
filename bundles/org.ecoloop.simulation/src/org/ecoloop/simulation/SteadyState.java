package org.ecoloop.simulation;

import java.util.Map;

/**
 * A state at which all rates vanish, or which a step leaves as it is.
 *
 * @param values by symbol, in the model's order
 * @param feasible whether nothing is negative that must not be
 * @param stable whether small disturbances die away, invasions and delays included; false for a
 *     centre, a singular point and wherever the eigenvalues cannot be computed
 * @param largestRealPart of the eigenvalues or, in steps, of the logarithms of the multipliers; NaN
 *     if they cannot be computed
 */
public record SteadyState(
    Map<String, Double> values, boolean feasible, boolean stable, double largestRealPart) {}
