package org.ecoloop.simulation.process;

/** How often an event has happened in a run, and when first and last; NaN if never. */
public record EventCount(String name, long count, double first, double last) {}
