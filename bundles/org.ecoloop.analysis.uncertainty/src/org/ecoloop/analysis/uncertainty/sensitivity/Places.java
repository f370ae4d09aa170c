package org.ecoloop.analysis.uncertainty.sensitivity;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoloop.analysis.report.Focus;
import org.ecoloop.analysis.uncertainty.study.DrawnAnalysis;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Names;
import org.ecoloop.model.Observation;
import org.ecoloop.model.Variable;

/**
 * Where factors act in the diagram: on the variables whose equation, start or observation reads
 * them.
 */
final class Places {
  /** For a merge, which has no diagram. */
  static final Places NONE = new Places(Map.of());

  /** By the ID of a variable. */
  private final Map<String, Set<String>> reads;

  private Places(Map<String, Set<String>> reads) {
    this.reads = reads;
  }

  static Places of(DrawnAnalysis study) {
    Map<String, Set<String>> reads = new LinkedHashMap<>();
    Set<String> variables =
        study.network().getVariables().stream()
            .map(Expressions::symbol)
            .collect(Collectors.toSet());
    for (Variable variable : study.network().getVariables()) {
      Set<String> names = new HashSet<>();
      Stream.of(variable.getRate(), variable.getNext(), variable.getInitialExpression())
          .filter(Objects::nonNull)
          .forEach(text -> names.addAll(study.constants().namesIn(text)));
      for (Observation observation : study.network().getObservations()) {
        Set<String> read = study.constants().namesIn(Names.oneLine(observation.getDistribution()));
        names.addAll(read.contains(Expressions.symbol(variable)) ? read : Set.of());
      }
      // As a factor, a variable is its initial value.
      names.removeAll(variables);
      names.add(Expressions.symbol(variable));
      reads.put(variable.getId(), names);
    }
    return new Places(reads);
  }

  /** On each variable, the first-order index of the factor that matters most there. */
  Focus painted(List<String> factors, Shares shares) {
    Map<String, Focus.Mark> marks = new HashMap<>();
    for (int k : shares.ranking()) {
      double share = shares.firstOrder().get(k).value();
      Focus.Mark mark = new Focus.Mark(factors.get(k) + " " + Math.round(100 * share) + "%", share);
      of(factors.get(k)).variables().forEach(id -> marks.putIfAbsent(id, mark));
    }
    return marks.isEmpty()
        ? Focus.NONE
        : new Focus(Set.of(), Set.of(), marks)
            .withLegend(
                Focus.Quantity.LABEL,
                "Each variable's parameter that is most worth measuring, with its share of the variance of: "
                    + shares.measure().name());
  }

  Focus of(String factor) {
    Set<String> ids = new HashSet<>(reads.keySet());
    ids.removeIf(id -> !reads.get(id).contains(factor));
    return new Focus(ids, Set.of(), Map.of());
  }
}
