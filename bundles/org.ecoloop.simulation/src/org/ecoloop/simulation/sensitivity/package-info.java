/** How the values along a run change with its parameters and initial values. */
package org.ecoloop.simulation.sensitivity;
