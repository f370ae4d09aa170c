/** A model's agents as a game: their payoffs at a steady state or a horizon, and the solution. */
package org.ecoloop.analysis.games.game;
