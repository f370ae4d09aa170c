/** Single steps, explicit and stiff, with their error control and the choice between them. */
package org.ecoloop.simulation.ode.steppers;
