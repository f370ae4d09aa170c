package org.ecoloop.analysis.dynamics.report;

/**
 * When a run starts and ends.
 *
 * @param window the length of the last stretch, over which means are taken
 */
public record Times(double from, double until, double window) {
  public double length() {
    return until - from;
  }

  public double windowStart() {
    return window == length() ? from : until - window;
  }
}
