package org.ecoloop.analysis.foodweb.kernel;

import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Numbers;

/** How long a web runs, and the stretch at the end over which means are taken. */
public record RunLength(double until, double meanOver) {
  public static final Option UNTIL =
      Option.of(
              Option.Kind.NUMBER,
              "until",
              "Length of a run",
              "How long the web settles, and how long each run after that lasts.")
          .withDefault("2000")
          .withRange(1e-6, 1e7);
  public static final Option MEAN_OVER =
      Option.of(
              Option.Kind.NUMBER,
              "mean-over",
              "Mean over the last",
              "The time at the end of a run over which means are taken. By default the last fifth.")
          .withRange(1e-7, 1e7);

  public static RunLength of(Request request) {
    double until = request.number(UNTIL);
    double meanOver = request.has(MEAN_OVER) ? request.number(MEAN_OVER) : until / 5;
    if (meanOver > until) {
      throw new InputException(
          "Mean over the last (--mean-over) is longer than the run, which lasts "
              + Numbers.format(until)
              + ".");
    }
    return new RunLength(until, meanOver);
  }

  public double meanFrom() {
    return until - meanOver;
  }
}
