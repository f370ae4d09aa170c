package org.ecoloop.analysis.control.report;

import java.util.List;
import java.util.stream.Stream;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.control.solve.SearchSettings;

/** The options of the search, which all optimising commands share. */
public final class SearchOptions {
  private static final Option STARTS =
      Option.of(
              Option.Kind.INTEGER,
              "starts",
              "Starts",
              "How many different plans to start from. With more, the best one is less likely to be missed.")
          .withRange(1, 1000);
  private static final Option INTERVALS =
      Option.of(
              Option.Kind.INTEGER,
              "intervals",
              "Intervals",
              "A fixed number of equal intervals on which each control is straight. Without it, the"
                  + " grid is refined until the objective settles.")
          .withRange(1, 10_000);
  private static final Option TOLERANCE =
      Option.of(
              Option.Kind.NUMBER,
              "tolerance",
              "Tolerance",
              "The objective has settled once refining the grid changes it by less than this"
                  + " share.")
          .withRange(1e-9, 0.01);

  /** For one answer. */
  public static final SearchOptions FULL = new SearchOptions("24", "1e-5");

  /** For a map, which needs many answers but few digits. */
  public static final SearchOptions QUICK = new SearchOptions("8", "1e-3");

  private final Option starts;
  private final Option tolerance;

  private SearchOptions(String starts, String tolerance) {
    this.starts = STARTS.withDefault(starts);
    this.tolerance = TOLERANCE.withDefault(tolerance);
  }

  /** These options and then the shared ones. */
  public List<Option> after(Option... own) {
    return Stream.concat(Stream.of(own), Stream.of(starts, INTERVALS, tolerance)).toList();
  }

  public SearchSettings read(Request request) {
    return new SearchSettings(
        (int) request.integer(starts),
        request.has(INTERVALS) ? (int) request.integer(INTERVALS) : 0,
        request.number(tolerance),
        request.seed(),
        request.threads());
  }
}
