/** The right-hand side as a stepper sees it: logarithms, delays, controls and switches. */
package org.ecoloop.simulation.ode.rates;
