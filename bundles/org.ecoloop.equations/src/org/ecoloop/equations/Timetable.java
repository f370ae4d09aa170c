package org.ecoloop.equations;

/** The set times of an event. Each is computed afresh, so no rounding builds up. Immutable. */
public final class Timetable {
  /** The last time still counts where rounding puts an occurrence this many ulps behind it. */
  private static final int ROUNDING = 4;

  private final double[] origins;
  private final int firstCount;
  private final double period;
  private final double last;

  /** The times are each origin plus k periods, for k from {@code firstCount}; 0 is no period. */
  Timetable(double[] origins, int firstCount, double period, double last) {
    this.origins = origins;
    this.firstCount = firstCount;
    this.period = period;
    this.last = last + ROUNDING * Math.ulp(last);
  }

  /** The first occurrence later than the time, or infinity. */
  public double after(double time) {
    double first = Double.POSITIVE_INFINITY;
    for (double origin : origins) {
      double moment = origin;
      if (period > 0) {
        double count = Math.max(firstCount, Math.floor((time - origin) / period) - 1);
        moment = origin + count * period;
        for (int more = 1; more <= 3 && moment <= time; more++) {
          moment = origin + (count + more) * period;
        }
        // A period below the resolution of the clock still moves on.
        moment = Math.max(moment, Math.nextUp(time));
      }
      if (moment > time && moment <= last) {
        first = Math.min(first, moment);
      }
    }
    return first;
  }

  /** The first occurrence at the time or later, or infinity. */
  public double from(double time) {
    return after(Math.nextDown(time));
  }

  /** The interval at which it recurs, or 0. */
  public double period() {
    return period;
  }
}
