/**
 * Many random runs of one model: their bands, the risk of a condition, and the bias of the step.
 */
package org.ecoloop.analysis.dynamics.runs;
