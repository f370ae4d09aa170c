package org.ecoloop.analysis.control.problem;

/**
 * States to which a simulation is put back on its way. A stock under a fixed catch magnifies any
 * error, rounding too, so a long plan for it can only be checked leg by leg. No caller changes the
 * arrays.
 *
 * @param times ascending, and inside the horizon
 * @param prices by time and variable, what a unit more is worth at time zero
 * @param sizes by variable, what a gap is measured against
 */
public record Anchors(double[] times, double[][] states, double[][] prices, double[] sizes) {
  /** For a run in one piece. */
  public static final Anchors NONE =
      new Anchors(new double[0], new double[0][], new double[0][], new double[0]);

  /**
   * The gaps between a run and its anchors.
   *
   * @param largest as a share of the variable's size
   * @param worth of all of them, at the anchors' prices
   */
  public record Drift(double largest, double worth) {
    static final Drift NONE = new Drift(0, 0);
  }

  /** How many lie before this time. */
  int before(double time) {
    return Policy.lastUpTo(times, Math.nextDown(time)) + 1;
  }

  /** The drift so far together with the gap of a state at one anchor. */
  Drift add(Drift drift, int anchor, double[] state) {
    double largest = drift.largest();
    double worth = drift.worth();
    for (int i = 0; i < sizes.length; i++) {
      double gap = state[i] - states[anchor][i];
      largest = Math.max(largest, Math.abs(gap) / sizes[i]);
      worth += prices[anchor][i] * gap;
    }
    return new Drift(largest, worth);
  }
}
