package org.ecoloop.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ecoloop.equations.code.Outputs;
import org.ecoloop.equations.graph.Graph;
import org.ecoloop.equations.graph.Op;
import org.ecoloop.equations.graph.PartialValues;
import org.ecoloop.equations.graph.SumOfTerms;

/**
 * What the form of the rates proves about all states and times. It reads the expressions and tries
 * no state, so no threshold can mislead it. An identity that needs more than multiplying out, such
 * as sin² + cos² = 1, is not seen. For one thread.
 */
public final class RateStructure {
  private final Graph graph;
  private final int[] rates;
  private final List<Lag> lags;
  private final double[] parameters;
  private final double[] state;
  private final double[] values;
  private final double[] scratch;
  private final SumOfTerms[] expanded;
  private final boolean[] logarithms;

  /** Parameters and variables have these values; NaN stands for one that may have any. */
  public RateStructure(Dynamics dynamics, double[] parameters, double[] state) {
    this.parameters = parameters.clone();
    this.state = state.clone();
    Outputs outputs = dynamics.rates().outputs();
    graph = outputs.graph();
    lags = dynamics.rates().lags();
    rates = IntStream.range(0, state.length).map(outputs::node).toArray();
    expanded = new SumOfTerms[rates.length];
    logarithms = new boolean[rates.length];
    synchronized (graph) {
      values = new double[Arrays.stream(rates).max().orElse(0) + 1];
      scratch = new double[values.length];
      int[] cone = graph.cone(rates);
      PartialValues.compute(graph, cone, leaf -> valueOf(leaf, -1), values);
      Arrays.setAll(expanded, i -> SumOfTerms.of(graph, rates[i], values));
      markVariables(cone, true);
      markVariables(graph.cone(rates, (node, position) -> graph.op(node) != Op.EXP), false);
    }
  }

  private void markVariables(int[] cone, boolean mark) {
    for (int node : cone) {
      if (graph.op(node) == Op.INPUT) {
        logarithms[variableOf(node)] = mark;
      }
    }
  }

  private int variableOf(int input) {
    int index = graph.index(input);
    return index < state.length ? index : lags.get(index - state.length).source();
  }

  private double valueOf(int leaf, int zero) {
    return switch (graph.op(leaf)) {
      case PARAMETER -> parameters[graph.index(leaf)];
      case INPUT -> variableOf(leaf) == zero ? 0 : state[variableOf(leaf)];
      default -> Double.NaN;
    };
  }

  /** Whether the variable's rate is always zero. */
  public boolean isConstant(int variable) {
    return expanded[variable].keys().isEmpty();
  }

  /** The rate of a variable that is and has been zero; not finite unless it is always the same. */
  public double rateAtZero(int variable) {
    synchronized (graph) {
      int[] cone = graph.cone(rates[variable]);
      PartialValues.compute(graph, cone, leaf -> valueOf(leaf, variable), scratch);
      return scratch[rates[variable]];
    }
  }

  /** Whether the rates read the variable through exp() alone, as they do a stock's logarithm. */
  public boolean isLogarithm(int variable) {
    return logarithms[variable];
  }

  /**
   * A basis of the weighted sums of these variables whose rates cancel, by Gaussian elimination on
   * the terms. Each is keyed by its last variable, which has the weight 1 and is in no other sum.
   */
  public Map<Integer, double[]> conservedSums(int... variables) {
    record Row(SumOfTerms terms, long lead, double[] weights) {}

    List<Row> independent = new ArrayList<>();
    Map<Integer, double[]> sums = new LinkedHashMap<>();
    for (int variable : withoutLoneTerms(variables)) {
      SumOfTerms terms = new SumOfTerms();
      terms.add(1, expanded[variable]);
      double[] weights = new double[state.length];
      weights[variable] = 1;
      for (Row row : independent) {
        double factor = -terms.coefficient(row.lead()) / row.terms().coefficient(row.lead());
        if (factor != 0) {
          terms.add(factor, row.terms());
          for (int i = 0; i < weights.length; i++) {
            double more = factor * row.weights()[i];
            weights[i] = SumOfTerms.cancels(weights[i], more) ? 0 : weights[i] + more;
          }
        }
      }
      if (terms.keys().isEmpty()) {
        sums.put(variable, weights);
      } else {
        independent.add(new Row(terms, terms.keys().iterator().next(), weights));
      }
    }
    return sums;
  }

  /** A rate with a term that no other has cannot cancel. In most models that leaves none. */
  private int[] withoutLoneTerms(int[] variables) {
    Map<Long, Integer> uses = new HashMap<>();
    for (int i : variables) {
      expanded[i].keys().forEach(key -> uses.merge(key, 1, Integer::sum));
    }
    int[] left =
        Arrays.stream(variables)
            .filter(i -> expanded[i].keys().stream().allMatch(key -> uses.get(key) > 1))
            .toArray();
    return left.length == variables.length ? left : withoutLoneTerms(left);
  }
}
