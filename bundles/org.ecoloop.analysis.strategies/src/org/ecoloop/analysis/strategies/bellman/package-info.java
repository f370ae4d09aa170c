/** Dynamic programming on a given grid: transitions, expectations and Bellman's equation. */
package org.ecoloop.analysis.strategies.bellman;
