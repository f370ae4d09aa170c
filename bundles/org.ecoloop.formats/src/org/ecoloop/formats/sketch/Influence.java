package org.ecoloop.formats.sketch;

import org.ecoloop.model.Sign;

/**
 * A sign as a file gives it.
 *
 * @param weight the number that was written; NaN where there was only a sign
 * @param stated false for a number without a sign, which may be the mere size of a negative effect
 */
public record Influence(Sign sign, double weight, boolean stated) {
  public static final Influence NONE = of(Sign.NONE);

  public static Influence of(Sign sign) {
    return new Influence(sign, Double.NaN, true);
  }

  public static Influence of(double weight) {
    return weight == 0
        ? NONE
        : new Influence(weight > 0 ? Sign.POSITIVE : Sign.NEGATIVE, weight, weight < 0);
  }

  public boolean isWeighted() {
    return !Double.isNaN(weight);
  }
}
