/** Rejection sampling, and counts over the accepted draws. */
package org.ecoloop.analysis.ensemble.sampling;
