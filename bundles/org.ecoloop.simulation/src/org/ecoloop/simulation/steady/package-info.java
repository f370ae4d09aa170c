/**
 * Steady states for all analyses: the roles of variables and the conserved totals, Newton's method,
 * the search for equilibria, the state that a run ends in, and the verdict on stability.
 */
package org.ecoloop.simulation.steady;
