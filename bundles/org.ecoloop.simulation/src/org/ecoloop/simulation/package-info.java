/** Runs and steady states for any analysis, by the code that Ecoloop's own analyses use. */
package org.ecoloop.simulation;
