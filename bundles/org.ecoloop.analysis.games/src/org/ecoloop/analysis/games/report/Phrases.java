package org.ecoloop.analysis.games.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.ecoloop.analysis.games.states.Ecosystem;
import org.ecoloop.analysis.games.states.SteadyStates;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.equations.Dynamics;

/** What the reports of both analyses say about states and changes. */
final class Phrases {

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
    for (int i = 0; i < Math.min(state.length, SteadyStates.SMALL); i++) {
      parts.add(dynamics.symbols().get(i) + " = " + Words.number(state[i]));
    }
    return String.join(", ", parts) + (state.length > parts.size() ? ", ..." : "");
  }

  /** The warning that a place has several stable states, of which the first was taken. */
  static String severalStates(String where, Dynamics dynamics, List<double[]> states) {
    return "%s, %s steady states are stable. The rule picks %s: here (%s), and not (%s)."
        .formatted(
            where,
            states.size(),
            SteadyStates.RULE,
            state(dynamics, states.get(0)),
            states.stream()
                .skip(1)
                .map(each -> state(dynamics, each))
                .collect(Collectors.joining(") or (")));
  }

  static String labels(Dynamics dynamics, int[] variables) {
    return Words.list(Arrays.stream(variables).mapToObj(dynamics.labels()::get).toList());
  }

  /** The warnings on a model that hold whatever is harvested. */
  static List<String> caveats(Ecosystem ecosystem, boolean steady) {
    List<String> caveats = new ArrayList<>();
    if (ecosystem.absent().length > 0) {
      caveats.add(
          "With an initial value of 0, %s can never appear. Give a positive one to include a species."
              .formatted(labels(ecosystem.dynamics(), ecosystem.absent())));
    }
    if (steady && !ecosystem.dynamics().rates().lags().isEmpty()) {
      caveats.add(
          "Stability was judged without the delays, which can make a steady state cycle. Simulate"
              + " the solution to check it.");
    }
    return caveats;
  }
}
