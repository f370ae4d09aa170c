package org.ecoloop.analysis.uncertainty.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ecoloop.analysis.report.Report;

/** The stable states in a list of equilibria, where their places change from draw to draw. */
final class StableEquilibria {
  /** With a symbol, the path of a variable at the only stable state. */
  static final String PATH = "stable.";

  private StableEquilibria() {}

  static boolean areIn(Report report) {
    return report.values().containsKey("stableCount");
  }

  /** The feasible ones. */
  static List<Map<?, ?>> of(Report report) {
    Stream<Map<?, ?>> all =
        ((List<?>) report.values().get("equilibria")).stream().map(each -> (Map<?, ?>) each);
    return all.filter(each -> each.get("stable").equals(true) && each.get("feasible").equals(true))
        .toList();
  }

  /** NaN unless there is just one. */
  static double number(Report report, String path) {
    List<Map<?, ?>> stable = of(report);
    return stable.size() == 1
            && ((Map<?, ?>) stable.get(0).get("state")).get(path.substring(PATH.length()))
                instanceof Double value
        ? value
        : Double.NaN;
  }
}
