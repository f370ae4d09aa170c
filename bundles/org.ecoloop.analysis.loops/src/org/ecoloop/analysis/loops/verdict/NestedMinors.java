package org.ecoloop.analysis.loops.verdict;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.numerics.exact.Budget;
import org.ecoloop.numerics.linear.DenseLu;
import org.ecoloop.numerics.linear.Matrices;

/**
 * One seeded attempt to construct stable strengths from nested principal minors (Fisher and Fuller
 * 1958). A stable backbone is made strong and all other links weak. The other variables join one at
 * a time, each with a negative loop through those already in made strong enough to damp it. If each
 * newcomer is then slow enough, the whole is stable.
 */
final class NestedMinors {
  private static final double[] SLOWDOWNS = {1, 0.1, 0.003};
  private static final double SMALLEST_GAIN = 1e-12;

  /** Leaves room to multiply a strength without overflow. */
  private static final double FASTEST = 1e200;

  private static final int MOST_BOOSTS = 20;

  private final SignMatrix signs;
  private final SplittableRandom random;
  private final double[][] effects;
  private final double[][] inverse;
  private final double[] pivots;
  private final int[] depths;
  private final BitSet members = new BitSet();

  /** Starts with all links at about the strength {@code weak}. */
  NestedMinors(SignMatrix signs, double weak, SplittableRandom random) {
    int n = signs.size();
    this.signs = signs;
    this.random = random;
    effects = new double[n][n];
    inverse = new double[n][n];
    pivots = new double[n];
    depths = new int[n];
    for (int i = 0; i < n; i++) {
      for (int j : signs.causes(i)) {
        boolean unknown = signs.sign(i, j) == SignMatrix.UNKNOWN;
        int sign = unknown ? 2 * random.nextInt(2) - 1 : signs.sign(i, j);
        effects[i][j] = i == j && signs.canBeDamped(i) ? -1 : sign * weak * random.nextInt(1, 4);
      }
    }
  }

  /**
   * Returns a stable witness, or null if this attempt fails.
   *
   * @param strict whether each newcomer is slower than all before it, which is sure to work in the
   *     limit, or only slower than those it hangs on, which keeps the range of strengths small
   */
  Witness build(PredatorPreyForest forest, boolean strict, Budget budget) {
    int n = signs.size();
    budget.spend((long) n * n * n + 1000);
    if (!plant(forest)) {
      return null;
    }
    int rank = 0;
    while (members.cardinality() < n) {
      Anchor anchor = bestAnchor();
      if (anchor == null || !admit(anchor)) {
        return null;
      }
      rank++;
      depths[anchor.variable] =
          strict ? rank : 1 + Math.max(depths[anchor.cause], depths[anchor.target]);
    }
    Witness witness = null;
    for (int k = 0; k < (rank == 0 ? 1 : SLOWDOWNS.length) && witness == null; k++) {
      double[][] slowed = new double[n][];
      for (int v = 0; v < n; v++) {
        double speed = depths[v] == 0 ? 1 : StrictMath.pow(SLOWDOWNS[k], depths[v]) / -pivots[v];
        if (!(speed > 1 / FASTEST && speed < FASTEST)) {
          return null;
        }
        slowed[v] = Arrays.stream(effects[v]).map(effect -> effect * speed).toArray();
      }
      witness = StabilityMargin.certify(slowed, 2, budget);
    }
    return witness;
  }

  private boolean plant(PredatorPreyForest forest) {
    for (int[] pair : forest.pairs()) {
      strengthen(pair[0], pair[1], pair[0], -1, random.nextInt(5, 16) / 10.0);
    }
    forest.variables().forEach(members::set);
    int[] block = members.stream().toArray();
    Optional<DenseLu> factors = DenseLu.of(Matrices.block(effects, block));
    if (factors.isEmpty()) {
      return false;
    }
    double[][] blockInverse = factors.get().inverse();
    for (int i = 0; i < block.length; i++) {
      for (int j = 0; j < block.length; j++) {
        inverse[block[i]][block[j]] = blockInverse[i][j];
      }
    }
    return true;
  }

  /**
   * Sets the links from {@code cause} over {@code v} to {@code target}, with a given joint sign.
   */
  private void strengthen(int cause, int v, int target, double sign, double strength) {
    effects[v][cause] = Math.copySign(strength, effects[v][cause]);
    effects[target][v] = Math.copySign(strength, effects[target][v]);
    if (effects[v][cause] * effects[target][v] * sign < 0) {
      if (signs.sign(v, cause) == SignMatrix.UNKNOWN) {
        effects[v][cause] *= -1;
      } else {
        effects[target][v] *= -1;
      }
    }
  }

  /** Returns an outsider with a strong negative loop through the members, or null. */
  private Anchor bestAnchor() {
    Anchor best = null;
    double bestScore = SMALLEST_GAIN;
    for (int v = members.nextClearBit(0); v < signs.size(); v = members.nextClearBit(v + 1)) {
      int[] targets = signs.targets(v);
      for (int cause : signs.causes(v)) {
        for (int target : targets) {
          int sign = SignMatrix.product(signs.sign(v, cause), signs.sign(target, v));
          double response = inverse[cause][target];
          double gain = sign == SignMatrix.UNKNOWN ? Math.abs(response) : sign * response;
          double score = Math.min(gain, 1) * StrictMath.exp(random.nextDouble(-3, 3));
          if (score > bestScore) {
            bestScore = score;
            best = new Anchor(cause, v, target);
          }
        }
      }
    }
    return best;
  }

  /** Strengthens the anchor's loop until it damps the newcomer, and borders the inverse. */
  private boolean admit(Anchor anchor) {
    int n = signs.size();
    int v = anchor.variable;
    double response = inverse[anchor.cause][anchor.target];
    double strength = 1;
    for (int boost = 0; boost < MOST_BOOSTS && pivots[v] == 0; boost++) {
      strengthen(anchor.cause, v, anchor.target, response, strength);
      double pivot = effects[v][v];
      for (int cause : signs.causes(v)) {
        for (int target : signs.targets(v)) {
          pivot -= effects[v][cause] * inverse[cause][target] * effects[target][v];
        }
      }
      pivots[v] = pivot < -strength * strength * Math.abs(response) / 2 ? pivot : 0;
      strength *= 3;
    }
    if (pivots[v] == 0) {
      return false;
    }
    double[] column = new double[n];
    double[] row = new double[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        column[i] += inverse[i][j] * effects[j][v];
        row[j] += effects[v][i] * inverse[i][j];
      }
    }
    column[v] = -1;
    row[v] = -1;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        inverse[i][j] += column[i] * row[j] / pivots[v];
      }
    }
    members.set(v);
    return true;
  }

  /** A way from the members over an outside variable back to the members. */
  private record Anchor(int cause, int variable, int target) {}
}
