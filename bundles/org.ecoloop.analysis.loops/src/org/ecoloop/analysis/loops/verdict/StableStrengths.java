package org.ecoloop.analysis.loops.verdict;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.numerics.exact.Budget;

/** Ways to stable strengths for one strong component. Each returns a proven witness or null. */
final class StableStrengths {
  private static final double[] WEAK_STRENGTHS = {0.1, 0.01, 0.001, 1, 0.0001, 0.03, 1e-6};
  private static final long FOREST_STEPS_PER_VARIABLE = 2000;
  private static final double ABSENT_LINK = 1e-5;

  private StableStrengths() {}

  /** Damps each variable by more than its other links add up to: Gershgorin's discs prove it. */
  static Witness dominantDamping(SignMatrix signs) {
    if (!IntStream.range(0, signs.size()).allMatch(signs::canBeDamped)) {
      return null;
    }
    Witness witness = new Witness(signs);
    for (int v = 0; v < signs.size(); v++) {
      witness.set(v, v, -signs.causes(v).length);
    }
    return witness;
  }

  /** Tries all strengths at 1. */
  static Witness unit(SignMatrix signs, Budget budget) {
    Witness witness = new Witness(signs);
    return witness.isProvablyStable(budget) ? witness : null;
  }

  /** Tries a random draw that seemed stable, with any links that it left out made very weak. */
  static Witness drawn(SignMatrix signs, double[][] draw, Budget budget) {
    Witness unit = new Witness(signs);
    double[][] filled = new double[draw.length][draw.length];
    for (int i = 0; i < draw.length; i++) {
      for (int j : signs.causes(i)) {
        int sign = unit.effect(i, j).signum();
        boolean fits = draw[i][j] * sign > 0 || signs.sign(i, j) == SignMatrix.UNKNOWN;
        filled[i][j] = fits && draw[i][j] != 0 ? draw[i][j] : ABSENT_LINK * sign;
      }
    }
    return StabilityMargin.certifyBriefly(filled, budget);
  }

  /** Makes {@code attempts} seeded attempts at a {@link NestedMinors}. */
  static Witness nested(SignMatrix signs, int attempts, Budget budget) {
    SplittableRandom random = new SplittableRandom(attempts);
    PredatorPreyForest bare = PredatorPreyForest.bare(signs);
    Witness witness = null;
    for (int attempt = 0; attempt < attempts && witness == null; attempt++) {
      budget.spend(FOREST_STEPS_PER_VARIABLE * signs.size());
      PredatorPreyForest forest = attempt % 2 == 1 ? PredatorPreyForest.grown(signs, random) : bare;
      double weak = WEAK_STRENGTHS[attempt / 2 % WEAK_STRENGTHS.length];
      boolean strict = attempt / (2 * WEAK_STRENGTHS.length) % 2 == 1;
      witness = new NestedMinors(signs, weak, random).build(forest, strict, budget);
    }
    return witness;
  }
}
