/** Finds and certifies the Nash equilibria of any game in strategic form. It knows no model. */
package org.ecoloop.analysis.games.nash;
