package org.ecoloop.analysis.fit.problem;

import java.util.Optional;
import org.ecoloop.equations.Distribution;

/**
 * A parameter or initial value to estimate. Solvers see its coordinate, which has no unit: the
 * value over its scale, or the logarithm of that.
 *
 * @param min with {@code max} its bounds, which may be infinite
 * @param floored whether the lower bound is not the user's, but the least spread that runs can tell
 * @param optional whether it was chosen by default only in case the data can tell its value
 */
public record Unknown(
    String symbol,
    boolean initial,
    String unit,
    double guess,
    boolean logarithmic,
    double scale,
    double min,
    double max,
    boolean floored,
    Optional<Distribution> prior,
    boolean optional) {

  /** A logarithm stays this near to that of the guess, so that nothing overflows. */
  private static final double FARTHEST = 100;

  /** What a sentence calls it. */
  public String name() {
    return initial ? "initial " + symbol : symbol;
  }

  public double value(double coordinate) {
    return Math.max(min, Math.min(max, scale * (logarithmic ? Math.exp(coordinate) : coordinate)));
  }

  public double coordinate(double value) {
    return logarithmic
        ? Math.max(-FARTHEST, Math.min(FARTHEST, Math.log(Math.max(0, value) / scale)))
        : value / scale;
  }

  /** The change of the value for a unit of the coordinate. */
  public double slope(double coordinate) {
    return logarithmic ? value(coordinate) : scale;
  }

  public double lower() {
    return coordinate(min);
  }

  public double upper() {
    return coordinate(max);
  }

  /** Whether it is a spread that has fallen as far as it can. */
  public boolean isAtLeastSpread(double value) {
    return floored && value <= min * 1.001;
  }

  /** Whether a prior or a range limits it on both sides. */
  public boolean isConfined() {
    return prior.isPresent() || Double.isFinite(max - min) && (min > 0 || !logarithmic);
  }
}
