package org.ecoloop.analysis.loops.report;

import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.numerics.exact.Budget;

/**
 * How far the user lets each costly step of an analysis go.
 *
 * @param factor a multiple of the standard limits
 */
public record WorkLimit(double factor) {
  public static final Option OPTION =
      Option.of(
              Option.Kind.NUMBER,
              "effort",
              "Effort",
              "Multiplies the limits on counting and searching; at 1 each takes seconds at most.")
          .withDefault("1")
          .withRange(0.001, 10_000);

  /** The end of a warning about something that was left out. */
  public static final String REMEDY =
      " A higher Effort in the options, such as 10, raises the limit.";

  private static final double STEPS_PER_UNIT = 1e9;

  public static WorkLimit of(Request request) {
    return new WorkLimit(request.number(OPTION));
  }

  /** Returns a budget of so many units of 10^9 steps, each about a second, times the factor. */
  public Budget budget(double units, IProgressMonitor monitor) {
    return new Budget((long) (units * factor * STEPS_PER_UNIT), monitor);
  }
}
