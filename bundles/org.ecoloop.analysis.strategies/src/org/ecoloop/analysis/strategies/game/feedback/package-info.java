/** Equilibria in rules that react to the stocks, by dynamic programming. */
package org.ecoloop.analysis.strategies.game.feedback;
