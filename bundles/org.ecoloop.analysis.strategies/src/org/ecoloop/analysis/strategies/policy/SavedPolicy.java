package org.ecoloop.analysis.strategies.policy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.analysis.strategies.bellman.GridSolution;
import org.ecoloop.analysis.strategies.problem.Objective;
import org.ecoloop.model.HarvestRule;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.NumberList;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.Variable;

/** Writes a solution into a model, as a harvest rule with a table for each control. */
record SavedPolicy(Level level, List<String> scenarios) {
  private static final int MOST_ENTRIES = 200_000;
  private static final int MOST_TIMES_OF_RATES = 60;
  private static final int DIGITS = 7;

  /** Replaces the rule of this name; with null, adds one under a name of its own. */
  void addTo(Network network, String name) {
    Objective objective = level.programme().objective();
    List<Variable> variables =
        objective.dynamics().symbols().stream()
            .map(symbol -> find(network.getVariables(), Variable::getSymbol, symbol))
            .toList();
    List<Parameter> controls =
        objective.symbols().stream()
            .map(symbol -> find(network.getParameters(), Parameter::getSymbol, symbol))
            .toList();
    network.getHarvestRules().removeIf(each -> Names.oneLine(each.getName()).equals(name));
    Set<String> taken =
        network.getHarvestRules().stream().map(HarvestRule::getName).collect(Collectors.toSet());
    NetworkBuilder builder = new NetworkBuilder(network);
    HarvestRule rule =
        builder.harvestRule(name == null ? Names.unique("policy", "-", taken) : name);
    rule.setNote(
        "The best rule by dynamic programming"
            + (scenarios.isEmpty() ? "." : ", under " + Words.list(scenarios) + "."));
    GridSolution solution = level.solution();
    int[] periods = periods();
    if (periods.length > 1) {
      builder.axis(
          rule,
          null,
          NumberList.of(Arrays.stream(periods).mapToDouble(k -> solution.times()[k]).toArray()));
    }
    for (int i = 0; i < variables.size(); i++) {
      builder.axis(rule, variables.get(i), NumberList.of(solution.grid().points(i)));
    }
    int nodes = solution.grid().size();
    for (int j = 0; j < controls.size(); j++) {
      double[] table = new double[periods.length * nodes];
      for (int k = 0; k < table.length; k++) {
        double exact = solution.rules()[periods[k / nodes]][k % nodes * controls.size() + j];
        table[k] =
            Double.isFinite(exact)
                ? new BigDecimal(exact)
                    .round(new MathContext(DIGITS, RoundingMode.DOWN))
                    .doubleValue()
                : 0;
      }
      builder.decision(rule, controls.get(j)).setTable(NumberList.of(table));
    }
  }

  /** All periods or, if they are too many, ever more of them towards the horizon. */
  private int[] periods() {
    int count = level.solution().rules().length;
    int most = Math.max(2, MOST_ENTRIES / level.solution().grid().size());
    int kept = level.programme().inSteps() ? most : Math.min(most, MOST_TIMES_OF_RATES);
    if (count <= kept) {
      return IntStream.range(0, count).toArray();
    }
    return IntStream.range(0, kept)
        .map(k -> (int) Math.round((count - 1) * (1 - Math.pow(1 - k / (kept - 1.0), 2))))
        .distinct()
        .toArray();
  }

  private static <T> T find(List<T> elements, Function<T, String> symbol, String wanted) {
    return elements.stream()
        .filter(each -> wanted.equals(symbol.apply(each)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The rule cannot be saved, as the model does not store " + wanted + "."));
  }
}
