/** The command simulate: a run over time with its means, charts and table. */
package org.ecoloop.analysis.dynamics.simulate;
