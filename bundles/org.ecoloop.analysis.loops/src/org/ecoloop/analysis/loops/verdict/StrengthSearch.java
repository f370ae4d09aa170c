package org.ecoloop.analysis.loops.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.numerics.exact.Budget;

/** Seeded hill climbing towards stable strengths, which range over eight orders of magnitude. */
final class StrengthSearch {
  private static final double LOG_RANGE = 9.2;
  private static final int PATIENCE_PER_LINK = 12;

  /** A step that keeps more of the instability than this uses up patience. */
  private static final double PROGRESS = 0.99;

  /** Steps that lose no more than rounding are taken, so that the search can cross a plateau. */
  private static final double LEVEL = 1e-9;

  private final SignMatrix signs;
  private final SplittableRandom random = new SplittableRandom(1);
  private final List<int[]> links = new ArrayList<>();

  /** Prepares a search in one strong component. */
  StrengthSearch(SignMatrix signs) {
    this.signs = signs;
    for (int i = 0; i < signs.size(); i++) {
      for (int j : signs.causes(i)) {
        links.add(new int[] {i, j});
      }
    }
  }

  /** Climbs from up to {@code starts} random points; returns a stable witness or null. */
  Witness run(int starts, Budget budget) {
    Witness witness = null;
    for (int start = 0; start < starts && witness == null; start++) {
      double[][] matrix = new double[signs.size()][signs.size()];
      for (int[] link : links) {
        matrix[link[0]][link[1]] = Integer.signum(signs.sign(link[0], link[1]));
        mutate(matrix, link, 1 + start % 3);
      }
      witness = climb(matrix, budget);
    }
    return witness;
  }

  private Witness climb(double[][] start, Budget budget) {
    double[][] current = start;
    double instability = StabilityMargin.instability(current, budget);
    int idle = 0;
    while (instability > 0 && idle < PATIENCE_PER_LINK * links.size()) {
      double[][] trial = Arrays.stream(current).map(double[]::clone).toArray(double[][]::new);
      double spread = 4 * random.nextDouble() * random.nextDouble();
      int changes = 1 + random.nextInt(2 + links.size() / 8);
      for (int change = 0; change < changes; change++) {
        mutate(trial, links.get(random.nextInt(links.size())), spread);
      }
      double tried = StabilityMargin.instability(trial, budget);
      idle = tried < PROGRESS * instability ? 0 : idle + 1;
      if (tried <= instability + LEVEL) {
        current = trial;
        instability = tried;
      }
    }
    return instability > 0 ? null : StabilityMargin.certifyBriefly(current, budget);
  }

  private void mutate(double[][] matrix, int[] link, double spread) {
    double effect = matrix[link[0]][link[1]];
    double log = StrictMath.log(Math.abs(effect)) + spread * random.nextDouble(-2, 2);
    boolean flip = signs.sign(link[0], link[1]) == SignMatrix.UNKNOWN && random.nextBoolean();
    matrix[link[0]][link[1]] =
        Math.copySign(
            StrictMath.exp(Math.max(-LOG_RANGE, Math.min(LOG_RANGE, log))),
            flip ? -effect : effect);
  }
}
