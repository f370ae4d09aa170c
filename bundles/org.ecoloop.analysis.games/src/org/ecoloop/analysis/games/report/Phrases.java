package org.ecoloop.analysis.games.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.ecoloop.analysis.games.states.SteadyStateRule;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.simulation.steady.SteadySystem;

/** What the reports of both analyses say about states and changes. */
final class Phrases {

  private static final int MOST_SHOWN = 8;

  private Phrases() {}

  /** A change in percent with its sign. */
  static Cell change(double percent) {
    return Double.isFinite(percent)
        ? Cell.of(Words.change(percent / 100), percent)
        : amount(percent);
  }

  /** A number, or "n/a" for one that is not finite. */
  static Cell amount(double value) {
    return Cell.number(Double.isFinite(value) ? value : Double.NaN);
  }

  /** A state in words, such as "B1 = 0.5, B2 = 0". */
  static String state(Dynamics dynamics, double[] state) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < Math.min(state.length, MOST_SHOWN); i++) {
      parts.add(dynamics.symbols().get(i) + " = " + Words.number(state[i]));
    }
    return String.join(", ", parts) + (state.length > parts.size() ? ", ..." : "");
  }

  /** The warning that a place has several stable states, of which the first was taken. */
  static String severalStates(
      String where, SteadyStateRule rule, Dynamics dynamics, List<double[]> states) {
    return "%s, %s steady states are stable. The rule picks %s: here (%s), and not (%s)."
        .formatted(
            where,
            states.size(),
            rule.pick(),
            state(dynamics, states.get(0)),
            states.stream()
                .skip(1)
                .limit(MOST_SHOWN)
                .map(each -> state(dynamics, each))
                .collect(Collectors.joining(") or (")));
  }

  static String labels(Dynamics dynamics, int[] variables) {
    return Words.list(Arrays.stream(variables).mapToObj(dynamics.labels()::get).toList());
  }

  /** Warns of the species that no choice can bring in. */
  static void warnOfAbsent(SteadySystem system, Report.Builder report) {
    if (system.absent().length > 0) {
      report.warn(
          "With an initial value of 0, %s can never appear. Give a positive one to include a species."
              .formatted(labels(system.dynamics(), system.absent())));
    }
  }
}
