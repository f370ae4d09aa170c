/** Global maximisation of payoffs within bounds, across kinks and cliffs. */
package org.ecoloop.analysis.games.search;
