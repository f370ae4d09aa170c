/** Equilibria in plans that are fixed in advance, by optimal control. */
package org.ecoloop.analysis.strategies.game.openloop;
