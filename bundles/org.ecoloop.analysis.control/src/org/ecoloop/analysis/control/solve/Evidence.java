package org.ecoloop.analysis.control.solve;

import java.util.List;

/**
 * Why an answer can be trusted. All measures are relative.
 *
 * @param violation the largest miss of a demand in the re-simulation
 * @param residual the projected gradient of the Lagrangian
 * @param change of the objective between the last two grids; on a fixed grid, an estimate of it
 * @param mismatch between the optimiser's own integration and the re-simulation
 * @param gain of the best change of the plan that was tried in a simulation; NaN if none was
 * @param levels the grids in turn
 * @param held whether the optimiser met every demand, to the accuracy of its own integration
 * @param inLegs whether errors grow so fast that the re-simulation had to go leg by leg
 * @param tolerance the change that was asked for
 */
public record Evidence(
    double violation,
    double residual,
    double change,
    double mismatch,
    double gain,
    List<Level> levels,
    boolean held,
    boolean stiff,
    boolean inLegs,
    double tolerance) {
  /** Up to these, a measure is good. */
  public static final double GOOD_VIOLATION = 1e-4;

  public static final double GOOD_RESIDUAL = 1e-4;
  public static final double GOOD_MISMATCH = 1e-4;
  public static final double GOOD_GAIN = 1e-5;

  /** Beyond this violation, mismatch or gain, or ten times this residual, a path is no answer. */
  public static final double WORST = 1e-3;

  /** The result on one grid; the merit is the objective, negated if that is minimised. */
  public record Level(int intervals, int steps, double merit) {}

  /** The last grid that the answer rests on. */
  public Level last() {
    return levels.get(levels.size() - 1);
  }

  /** Up to this, the gain is good. */
  public double goodGain() {
    return Math.max(GOOD_GAIN, tolerance);
  }

  public boolean isSettled() {
    return change <= tolerance;
  }

  public boolean isFeasible() {
    return held && violation <= WORST;
  }

  /** Whether the re-simulation bears the path out, optimal or not. */
  public boolean isReal() {
    return isFeasible() && mismatch <= WORST;
  }

  /** Whether the path is real and the residual shows that no nearby one is much better. */
  public boolean isLocalOptimum() {
    return isReal() && residual <= 10 * WORST;
  }
}
