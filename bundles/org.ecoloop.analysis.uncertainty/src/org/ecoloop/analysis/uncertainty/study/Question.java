package org.ecoloop.analysis.uncertainty.study;

import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.ecoloop.analysis.points.ValuePaths;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;

/** How a {@link Measure} is read from the settings and the report of a draw; NaN is no answer. */
public record Question(
    String key,
    String name,
    Measure.Kind kind,
    boolean asked,
    ToDoubleBiFunction<Map<String, Double>, Report> answer) {

  /** The number at a path. What an analysis leaves behind when it fails does not count. */
  static double number(Report report, String path) {
    if (failed(report)) {
      return Double.NaN;
    }
    return path.startsWith(StableEquilibria.PATH) && StableEquilibria.areIn(report)
        ? StableEquilibria.number(report, path)
        : ValuePaths.number(report, path);
  }

  static boolean failed(Report report) {
    return report.verdict().tone() == Tone.NO_ANSWER;
  }

  /** Of a condition that may hold at any time: a run that fails afterwards has still answered. */
  static double ever(boolean held, Report report) {
    return held ? 1 : failed(report) ? Double.NaN : 0;
  }
}
