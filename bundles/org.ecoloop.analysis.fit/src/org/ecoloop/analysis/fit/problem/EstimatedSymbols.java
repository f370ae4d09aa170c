package org.ecoloop.analysis.fit.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Source;
import org.ecoloop.model.Change;
import org.ecoloop.model.Control;
import org.ecoloop.model.Decision;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Changes;
import org.ecoloop.model.scenario.Snapshot;

/** Chooses the symbols to estimate. */
final class EstimatedSymbols {
  private static final String VULNERABILITY = "vulnerability_";

  /** Those that the default takes only in case the data can tell their values. */
  final Set<String> optional = new HashSet<>();

  private final Snapshot model;
  private final Network network;
  private final Dynamics dynamics;
  private final Set<String> stored;
  private final Set<String> observed;
  private final Set<String> reached;

  /** Parameters of the errors that the user has not typed, and so cannot be expected to name. */
  private final Set<String> implied = new LinkedHashSet<>();

  EstimatedSymbols(
      Snapshot model, Network network, Dynamics dynamics, Reach reach, List<Measured> series) {
    this.model = model;
    this.network = network;
    this.dynamics = dynamics;
    stored = Names.symbols(model.baseNetwork());
    List<Source> arguments = series.stream().flatMap(each -> each.arguments().stream()).toList();
    reached = new HashSet<>();
    arguments.forEach(each -> reached.addAll(reach.of(each.text())));
    observed =
        dynamics.symbols().stream()
            .filter(each -> arguments.stream().anyMatch(law -> reach.isFactor(each, law.text())))
            .collect(Collectors.toSet());
    Set<String> moving = reach.from(dynamics.symbols());
    dynamics.parameters().stream()
        .filter(each -> reached.contains(each) && !stored.contains(each) && !moving.contains(each))
        .filter(each -> arguments.stream().anyMatch(law -> reach.isFactor(each, law.text())))
        .filter(each -> !model.settings().containsKey(each))
        .forEach(implied::add);
  }

  /**
   * The symbols, with the implied ones last.
   *
   * @param rivals the scenarios whose values hold even if a run names them
   */
  List<String> symbols(Wishes wishes, List<String> rivals) {
    Set<String> chosen = new LinkedHashSet<>();
    if (wishes.estimate().isEmpty()) {
      chosen.addAll(byDefault());
      Set<String> held = setBy(model.scenarios());
      if (!held.containsAll(chosen)) {
        chosen.removeAll(held);
      }
    } else {
      wishes.estimate().stream().map(this::symbol).forEach(chosen::add);
      chosen.removeAll(setBy(rivals));
      if (wishes.comparing()) {
        chosen.retainAll(reached);
      }
    }
    chosen.addAll(implied);
    if (chosen.isEmpty()) {
      throw InputException.at(
          model.name(),
          0,
          "the data depend on no parameter that could be estimated. Name parameters or initial values with --estimate.");
    }
    return List.copyOf(chosen);
  }

  private List<String> byDefault() {
    List<Parameter> open =
        network.getParameters().stream()
            .filter(each -> reached.contains(each.getSymbol()))
            .filter(each -> !implied.contains(each.getSymbol()))
            .filter(each -> each.getMin() == null || !each.getMin().equals(each.getMax()))
            .toList();
    List<String> marked =
        open.stream().filter(Parameter::isEstimated).map(Parameter::getSymbol).toList();
    if (!marked.isEmpty()) {
      return marked;
    }
    if (network.getEcopath() != null) {
      return open.stream()
          .map(Parameter::getSymbol)
          .filter(each -> observed.stream().anyMatch(group -> each.equals(VULNERABILITY + group)))
          .toList();
    }
    List<String> symbols = new ArrayList<>();
    Set<Parameter> decided = decided();
    for (Parameter each : open) {
      if (!decided.contains(each) && stored.contains(each.getSymbol())) {
        symbols.add(each.getSymbol());
        if (each.getValue() == 0) {
          optional.add(each.getSymbol());
        }
      }
    }
    for (Variable each : network.getVariables()) {
      String symbol = Expressions.symbol(each);
      if (observed.contains(symbol)
          && each.getInitialValue() != null
          && each.getInitialValue() != 0) {
        symbols.add(symbol);
        optional.add(symbol);
      }
    }
    return symbols;
  }

  /** What agents, controls and rules choose is no fact of nature. */
  private Set<Parameter> decided() {
    Set<Parameter> decided = new HashSet<>();
    network
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof Control control) {
                decided.add(control.getParameter());
              } else if (part instanceof Decision decision) {
                decided.add(decision.getParameter());
              }
            });
    return decided;
  }

  /** The values that scenarios state. One with draws is an estimate, and so only a guess. */
  private Set<String> setBy(List<String> scenarios) {
    return model.baseNetwork().getScenarios().stream()
        .filter(scenario -> scenarios.contains(scenario.getName()))
        .flatMap(scenario -> scenario.getChanges().stream())
        .filter(change -> change.getDraws() == null)
        .flatMap(change -> symbolSetBy(change).stream())
        .collect(Collectors.toSet());
  }

  private static Optional<String> symbolSetBy(Change change) {
    if (change.getElement() instanceof Variable variable) {
      return Optional.of(Expressions.symbol(variable))
          .filter(
              symbol ->
                  Changes.attribute(change) == Literals.VARIABLE__INITIAL_VALUE
                      || Changes.attribute(change) == Literals.VARIABLE__INITIAL_EXPRESSION);
    }
    return Changes.attribute(change) == Literals.PARAMETER__VALUE
        ? Optional.of(Names.symbolOf(change.getElement()))
        : Optional.empty();
  }

  private String symbol(String typed) {
    List<String> known =
        Stream.concat(dynamics.parameters().stream(), dynamics.symbols().stream()).toList();
    Function<String, String> label =
        each ->
            dynamics.variableIndex(each) < 0
                ? each
                : dynamics.labels().get(dynamics.variableIndex(each));
    List<String> found =
        known.contains(typed)
            ? List.of(typed)
            : Names.symbols(network).contains(typed)
                ? List.of()
                : Names.matching(typed, known, List.of(Function.identity(), label));
    if (found.size() != 1) {
      throw InputException.at(
          model.name(),
          0,
          "\"%s\" cannot be estimated, as it is no parameter or variable. The model has: %s."
              .formatted(typed, Names.listed(known)));
    }
    return found.get(0);
  }
}
