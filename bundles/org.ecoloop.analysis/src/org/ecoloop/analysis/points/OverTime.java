package org.ecoloop.analysis.points;

import java.util.Optional;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.Request;

/** An analysis that follows a model over time, and can do so cheaply at many points. */
public interface OverTime extends Analysis {
  /** The request for the same values without plots and tables, on the model as a run reads it. */
  Request withoutCharts(Request request);

  /**
   * One run at each point, unless the request asks for many. Even if a run fails, its values hold
   * {@code initial} and {@code lowest} by variable, {@code firstHeld} (the time at which the risk
   * first held, or null), {@code times}, and {@code courses} by symbol, as far as the run got.
   *
   * @param numbers the most that the courses of one run may hold
   */
  Optional<Evaluation> tracing(Request request, int numbers, Optional<String> risk);
}
