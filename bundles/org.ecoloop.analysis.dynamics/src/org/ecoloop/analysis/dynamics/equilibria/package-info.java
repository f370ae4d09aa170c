/** The command equilibria: where a model can rest, and whether the drawn signs hold there. */
package org.ecoloop.analysis.dynamics.equilibria;
