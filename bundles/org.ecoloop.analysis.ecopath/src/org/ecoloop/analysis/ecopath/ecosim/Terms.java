package org.ecoloop.analysis.ecopath.ecosim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoloop.model.Kind;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.Variable;

/**
 * Writes derived symbols into a network. In the texts that it joins, an empty one is a factor of 1
 * or a term of 0, so that what a model does not use costs nothing.
 */
final class Terms {
  /** A derived parameter with the value that the run will give it. */
  record Setting(Parameter parameter, double value, boolean isSet) {
    String symbol() {
      return parameter.getSymbol();
    }
  }

  /** A sum of products, in which terms with the same factor share one multiplication. */
  static final class Products {
    private final Map<String, List<String>> terms = new LinkedHashMap<>();

    void add(String factor, String term) {
      terms.computeIfAbsent(factor, key -> new ArrayList<>()).add(term);
    }

    String text() {
      return sum(
          terms.entrySet().stream()
              .map(each -> times(each.getKey(), sum(each.getValue())))
              .toList());
    }
  }

  private final NetworkBuilder builder;
  private final Map<String, Double> settings;
  private final Map<String, String> shared = new HashMap<>();

  Terms(Network network, Map<String, Double> settings) {
    builder = new NetworkBuilder(network);
    this.settings = settings;
  }

  NetworkBuilder builder() {
    return builder;
  }

  String parameter(String symbol, double value) {
    return builder.parameter(symbol, value).getSymbol();
  }

  /** A parameter whose value decides which terms are written. */
  Setting setting(String wanted, double stored) {
    Parameter parameter = builder.parameter(wanted, stored);
    String symbol = parameter.getSymbol();
    return new Setting(
        parameter, settings.getOrDefault(symbol, stored), settings.containsKey(symbol));
  }

  String formula(String symbol, String text) {
    return builder.formula(symbol, text.isEmpty() ? "0" : text).getSymbol();
  }

  /** A formula, or an earlier one of this sort with the same text. */
  String shared(String symbol, String text) {
    return text.isEmpty() ? "" : shared.computeIfAbsent(text, key -> formula(symbol, text));
  }

  /** Adds a variable that starts at 1 and is no biomass. */
  Variable behaviour(String label) {
    Variable variable = builder.variable(label);
    variable.setKind(Kind.SOCIAL);
    variable.setInitialValue(1.0);
    return variable;
  }

  static String product(String... factors) {
    return Stream.of(factors).filter(each -> !each.isEmpty()).collect(Collectors.joining("*"));
  }

  /** A factor times a sum; empty if the sum is. */
  static String times(String factor, String sum) {
    return sum.isEmpty() || factor.isEmpty() ? sum : factor + "*(" + sum + ")";
  }

  static String sum(String... terms) {
    return sum(List.of(terms));
  }

  static String sum(List<String> terms) {
    return terms.stream().filter(each -> !each.isEmpty()).collect(Collectors.joining(" + "));
  }

  static String orOne(String factor) {
    return factor.isEmpty() ? "1" : factor;
  }

  static String orZero(String term) {
    return term.isEmpty() ? "0" : term;
  }

  static boolean isBlank(String text) {
    return text == null || text.isBlank();
  }
}
