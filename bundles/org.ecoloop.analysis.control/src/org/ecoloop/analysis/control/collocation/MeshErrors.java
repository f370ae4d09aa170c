package org.ecoloop.analysis.control.collocation;

import java.util.Arrays;

/**
 * Estimates of what a mesh misses. No caller changes an array.
 *
 * @param gains by interval, the merit that controls free of their straight line would add
 * @param bends by interval, how far a smooth control leaves a straight line, relative to its size
 * @param defects by step, how far the polynomials miss the equations, relative to the variables
 * @param stiff whether some variable relaxes much faster than a step
 */
public record MeshErrors(double[] gains, double[] bends, double[] defects, boolean stiff) {
  private static final int MOST_PIECES = 4;

  public double gain() {
    return Arrays.stream(gains).sum();
  }

  public double defect() {
    return Arrays.stream(defects).max().orElse(0);
  }

  /**
   * By interval, the pieces to cut it into for a total gain of this much, and at least so many. An
   * optimum is flat, so the objective settles before a smooth control does; that is cut until it
   * bends no more than allowed.
   */
  public int[] intervalPieces(double wanted, double bend, int least) {
    double largest = Arrays.stream(gains).max().orElse(0);
    double each = Math.min(wanted / Math.sqrt(gains.length), largest / 2);
    int[] pieces = new int[gains.length];
    for (int k = 0; k < pieces.length; k++) {
      int forGain = gains[k] > 16 * each ? MOST_PIECES : gains[k] > each ? 2 : least;
      pieces[k] =
          Math.max(forGain, (int) Math.min(MOST_PIECES, Math.ceil(Math.sqrt(bends[k] / bend))));
    }
    return pieces;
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
