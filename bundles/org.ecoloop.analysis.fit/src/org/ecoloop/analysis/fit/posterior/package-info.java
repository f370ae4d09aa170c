/** Draws from the posterior, and the signs that their chains have mixed. */
package org.ecoloop.analysis.fit.posterior;
