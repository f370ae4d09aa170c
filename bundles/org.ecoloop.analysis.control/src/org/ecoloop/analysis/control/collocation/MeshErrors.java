package org.ecoloop.analysis.control.collocation;

import java.util.Arrays;

/**
 * Estimates of what a mesh misses. No caller changes an array.
 *
 * @param gains by interval, the merit that controls free of their straight line would add
 * @param defects by step, how far the polynomials miss the equations, relative to the variables
 * @param stiff whether some variable relaxes much faster than a step
 */
public record MeshErrors(double[] gains, double[] defects, boolean stiff) {
  private static final int MOST_PIECES = 4;

  public double gain() {
    return Arrays.stream(gains).sum();
  }

  public double defect() {
    return Arrays.stream(defects).max().orElse(0);
  }

  /** By interval, the pieces to cut it into for a total gain of this much, and at least so many. */
  public int[] intervalPieces(double wanted, int least) {
    double largest = Arrays.stream(gains).max().orElse(0);
    double each = Math.min(wanted / Math.sqrt(gains.length), largest / 2);
    return Arrays.stream(gains)
        .mapToInt(gain -> gain > 16 * each ? MOST_PIECES : gain > each ? 2 : least)
        .toArray();
  }

  /** By step, the pieces to cut it into for this defect, which falls with the fourth power. */
  public int[] stepPieces(double wanted) {
    return Arrays.stream(defects)
        .mapToInt(
            defect ->
                defect <= wanted
                    ? 1
                    : (int) Math.min(2 * MOST_PIECES, 1 + 1.2 * Math.pow(defect / wanted, 0.25)))
        .map(pieces -> Math.max(1, pieces))
        .toArray();
  }
}
