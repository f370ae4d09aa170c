/** The command dynamic-game, and its words and charts. */
package org.ecoloop.analysis.strategies.game.report;
