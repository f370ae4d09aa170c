/** The best feedback rule: the search for a grid, the evidence and the report. */
package org.ecoloop.analysis.strategies.policy;
