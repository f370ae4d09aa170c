package org.ecoloop.formats.ecopath.series;

import static java.util.Map.entry;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoloop.formats.sheet.Sheet;
import org.ecoloop.model.SeriesKind;
import org.ecoloop.model.TimeSeries;

/** What the types and the values of EwE's time series mean. */
public final class EweSeries {
  /** The value of a forced series while it leaves the model to itself. */
  private static final double RELEASED = -1;

  private static final Map<Integer, SeriesKind> CODES =
      Map.ofEntries(
          entry(0, SeriesKind.OBSERVED_RELATIVE_BIOMASS),
          entry(1, SeriesKind.OBSERVED_BIOMASS),
          entry(-1, SeriesKind.FORCED_BIOMASS),
          entry(3, SeriesKind.EFFORT_FACTOR),
          entry(4, SeriesKind.FORCED_FISHING_MORTALITY),
          entry(104, SeriesKind.OBSERVED_FISHING_MORTALITY),
          entry(5, SeriesKind.OBSERVED_TOTAL_MORTALITY),
          entry(-5, SeriesKind.FORCED_TOTAL_MORTALITY),
          entry(6, SeriesKind.OBSERVED_CATCH),
          entry(61, SeriesKind.OBSERVED_RELATIVE_CATCH),
          entry(-6, SeriesKind.FORCED_CATCH),
          entry(7, SeriesKind.OBSERVED_MEAN_WEIGHT),
          entry(10, SeriesKind.FORCED_DISCARD_SHARE),
          entry(11, SeriesKind.FORCED_DISCARD_MORTALITY),
          entry(12, SeriesKind.OBSERVED_LANDINGS),
          entry(13, SeriesKind.OBSERVED_DISCARDS));

  private static final Map<String, Integer> WORDS =
      Map.ofEntries(
          entry("biomassrel", 0),
          entry("biomassabs", 1),
          entry("biomassforcing", -1),
          entry("timeforcing", 2),
          entry("effort", 3),
          entry("fishingeffort", 3),
          entry("f", 4),
          entry("fishingmortality", 4),
          entry("fishingmortalityref", 104),
          entry("z", 5),
          entry("totalmortality", 5),
          entry("constanttotalmortality", -5),
          entry("catches", 6),
          entry("catchesrel", 61),
          entry("catchesforcing", -6),
          entry("averageweight", 7),
          entry("discardproportion", 10),
          entry("discardmortality", 11),
          entry("landings", 12),
          entry("discards", 13));

  private EweSeries() {}

  /** The kind that has one of EwE's codes; unused for a forcing function, and for any other. */
  public static SeriesKind kind(int code) {
    return CODES.getOrDefault(code, SeriesKind.UNUSED);
  }

  /** The kind that one of EwE's words names, or one of ours. */
  static Optional<SeriesKind> kind(String word) {
    String key = Sheet.key(word);
    return Optional.ofNullable(WORDS.get(key))
        .map(EweSeries::kind)
        .or(
            () ->
                SeriesKind.VALUES.stream()
                    .filter(kind -> Sheet.key(kind.getLiteral()).equals(key))
                    .findFirst());
  }

  /** The same as the other {@code series}, for rows that follow each other from a first time. */
  public static Optional<TimeSeries> series(
      SeriesKind kind, double first, double interval, double[] values) {
    double perYear = 1 / interval;
    double[] times =
        IntStream.range(0, values.length).mapToDouble(row -> first + row / perYear).toArray();
    return series(kind, times, interval, values);
  }

  /**
   * Rows that each last an interval, with NaN for a blank; empty if none counts. An observation
   * stands in the middle of its interval. A forced series lets go in its gaps and after its end. A
   * factor keeps its last value through both, and is 1 before its first; but blank effort is none.
   */
  static Optional<TimeSeries> series(
      SeriesKind kind, double[] times, double interval, double[] values) {
    int[] rows = IntStream.range(0, values.length).filter(k -> counts(kind, values[k])).toArray();
    if (rows.length == 0) {
      return Optional.empty();
    }
    if (kind.name().startsWith("OBSERVED")) {
      return Optional.of(
          TimeSeries.of(
              Arrays.stream(rows).mapToDouble(row -> times[row] + interval / 2).toArray(),
              Arrays.stream(rows).mapToDouble(row -> values[row]).toArray()));
    }
    boolean forced = kind.name().startsWith("FORCED");
    double[] all = Arrays.copyOf(times, times.length + (forced ? 1 : 0));
    double[] filled = new double[all.length];
    double held = 1;
    for (int row = 0; row < values.length; row++) {
      double gap = forced ? RELEASED : kind == SeriesKind.EFFORT_FACTOR ? 0 : held;
      held = counts(kind, values[row]) ? values[row] : gap;
      filled[row] = held;
    }
    if (forced) {
      all[times.length] = times[times.length - 1] + interval;
      filled[times.length] = RELEASED;
    }
    return Optional.of(TimeSeries.of(all, filled));
  }

  /** Whether EwE takes a 0 in such a series for a gap. */
  static boolean skipsZero(SeriesKind kind) {
    return kind.name().startsWith("OBSERVED")
        || kind == SeriesKind.FORCED_BIOMASS
        || kind == SeriesKind.FORCED_CATCH
        || kind == SeriesKind.FORCED_TOTAL_MORTALITY;
  }

  private static boolean counts(SeriesKind kind, double value) {
    return value > 0 || value == 0 && !skipsZero(kind) || value < 0 && kind == SeriesKind.UNUSED;
  }
}
