/** Grids of states, and the values and rules that are interpolated on them. */
package org.ecoloop.analysis.strategies.grid;
