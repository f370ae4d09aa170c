/** The rules that pick the steady state at which payoffs are taken. */
package org.ecoloop.analysis.games.states;
