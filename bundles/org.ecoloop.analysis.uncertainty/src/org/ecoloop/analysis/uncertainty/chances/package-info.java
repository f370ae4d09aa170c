/** The command uncertainty: chances, ranges and bands over time. */
package org.ecoloop.analysis.uncertainty.chances;
