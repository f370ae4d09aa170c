package org.ecoloop.analysis.dynamics.phase;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The stretch of one axis that a phase plot shows. */
record Window(int variable, double from, double to) {
  private static final double MARGIN = 0.15;

  /** Round these values, and from zero if none is negative. */
  static Window around(int variable, double[] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double from = Math.min(0, range.getMin());
    double to = Math.max(0, range.getMax());
    double margin = to > from ? MARGIN * (to - from) : 1;
    return new Window(variable, from < 0 ? from - margin : 0, to + margin);
  }

  double at(double share) {
    return from + share * (to - from);
  }

  double width() {
    return to - from;
  }
}
