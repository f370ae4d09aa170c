package org.ecoloop.analysis.control.collocation;

/**
 * The sizes that make a programme's unknowns about 1, whatever the units. No caller changes an
 * array.
 *
 * @param states by problem and variable; 1 for a logarithm
 * @param constraints by constraint
 */
public record Scaling(double[][] states, double[] controls, double merit, double[] constraints) {}
