/** What interrupts a run and changes its state. */
package org.ecoloop.simulation.events;
