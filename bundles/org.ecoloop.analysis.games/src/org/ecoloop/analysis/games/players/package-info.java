/** The symmetric game of identical players in one fishery, and their critical number. */
package org.ecoloop.analysis.games.players;
