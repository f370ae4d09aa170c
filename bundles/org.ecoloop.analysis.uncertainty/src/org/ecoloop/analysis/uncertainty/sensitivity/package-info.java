/** The command sensitivity: the share of each parameter in the variance of a result. */
package org.ecoloop.analysis.uncertainty.sensitivity;
