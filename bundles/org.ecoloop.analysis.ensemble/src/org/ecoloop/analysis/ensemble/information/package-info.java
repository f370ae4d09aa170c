/** Which link to measure and which variable to monitor, by mutual information. */
package org.ecoloop.analysis.ensemble.information;
