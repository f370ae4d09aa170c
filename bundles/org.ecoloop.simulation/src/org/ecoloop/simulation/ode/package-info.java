/** Runs over time: how to integrate, the loop of steps and jumps, and observers of a run. */
package org.ecoloop.simulation.ode;
