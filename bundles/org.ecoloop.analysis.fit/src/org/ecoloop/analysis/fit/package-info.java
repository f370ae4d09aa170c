/** The analysis that fits a model to data, compares rivals and keeps the estimates. */
package org.ecoloop.analysis.fit;
