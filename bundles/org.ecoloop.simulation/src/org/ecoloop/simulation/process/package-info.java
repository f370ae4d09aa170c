/** Runs of any model, in rates or in steps, with its events and its noise. */
package org.ecoloop.simulation.process;
