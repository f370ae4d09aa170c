/** The analyses {@code game} and {@code players}: their options, and the order of their steps. */
package org.ecoloop.analysis.games;
