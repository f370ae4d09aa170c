package org.ecoloop.analysis.ensemble.draw;

/**
 * One cell of the community matrix as a random variable.
 *
 * @param sign 1, -1 or {@link #EITHER_SIGN}
 * @param line effects with the same line are present or absent together
 * @param chance that the line is present, or {@link #SHARED_CHANCE}
 */
public record LinkPrior(
    int from, int to, int sign, String line, double chance, Magnitude magnitude) {
  /** Positive or negative, with equal chance. */
  public static final int EITHER_SIGN = 0;

  /** QPress's scheme: each draw takes one chance from U(0,1) for all such lines. */
  public static final double SHARED_CHANCE = -1;

  /** An effect that is always present, with a strength from U(0,1). */
  public static LinkPrior certain(int from, int to, int sign) {
    return new LinkPrior(from, to, sign, "", 1, Magnitude.UNIT);
  }

  /** Whether every draw holds this effect. */
  public boolean isCertain() {
    return chance == 1;
  }

  /** Whether it is the same in every draw. */
  public boolean isFixed() {
    return isCertain() && sign != EITHER_SIGN && magnitude.isFixed();
  }

  /** Whether a variable acts on itself. */
  public boolean isSelfEffect() {
    return from == to;
  }
}
