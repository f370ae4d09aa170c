/**
 * The phase plot of a run, with the nullclines, equilibria and basins of a model of two variables.
 */
package org.ecoloop.analysis.dynamics.phase;
