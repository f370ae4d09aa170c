/** A game over time: its players, and what either way of solving it finds. */
package org.ecoloop.analysis.strategies.game;
