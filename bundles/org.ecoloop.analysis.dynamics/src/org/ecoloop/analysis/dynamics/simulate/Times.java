package org.ecoloop.analysis.dynamics.simulate;

/**
 * When a run starts and ends.
 *
 * @param window the length of the last stretch, over which means are taken
 */
record Times(double from, double until, double window) {
  double length() {
    return until - from;
  }

  double windowStart() {
    return window == length() ? from : until - window;
  }
}
