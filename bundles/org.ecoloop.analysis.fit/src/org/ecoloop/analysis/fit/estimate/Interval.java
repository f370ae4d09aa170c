package org.ecoloop.analysis.fit.estimate;

import java.util.List;

/**
 * A 95% interval.
 *
 * @param curve values of the profile in order, each with the rise of the negative log likelihood
 */
public record Interval(End low, End high, List<double[]> curve) {
  /** Why an interval ends, or does not. */
  public enum Kind {
    CLOSED,
    /** The data allow values without limit. */
    OPEN,
    /** They do, and fit as well out there as anywhere. */
    RUNAWAY,
    /** They allow values up to the end of the unknown's range. */
    BOUND,
    /** The model could not be run beyond the value. */
    LOST
  }

  /** An end; unless it is closed, the value is the last that was tried. */
  public record End(Kind kind, double value) {
    public boolean isClosed() {
      return kind == Kind.CLOSED;
    }

    /** NaN unless it is closed. */
    public double limit() {
      return isClosed() ? value : Double.NaN;
    }
  }

  static final Interval UNDETERMINED =
      new Interval(new End(Kind.OPEN, Double.NaN), new End(Kind.OPEN, Double.NaN), List.of());

  public boolean isClosed() {
    return low.isClosed() && high.isClosed();
  }

  public boolean has(Kind kind) {
    return low.kind == kind || high.kind == kind;
  }
}
