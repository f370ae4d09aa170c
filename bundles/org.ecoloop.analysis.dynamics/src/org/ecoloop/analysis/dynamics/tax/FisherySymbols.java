package org.ecoloop.analysis.dynamics.tax;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ecoloop.model.Control;
import org.ecoloop.model.Expressions;
import org.ecoloop.model.Formula;
import org.ecoloop.model.Kind;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.SharedFishery;
import org.ecoloop.model.Variable;

/** Finds the effort, revenue and cost in a model whose user has not named them. */
final class FisherySymbols {
  private FisherySymbols() {}

  /** The shared fishery's effort, a symbol E or effort, an agent's control, a social variable. */
  static Optional<String> effort(Network network) {
    Stream<String> shared =
        Stream.ofNullable(network.getSharedFishery())
            .map(SharedFishery::getEffort)
            .filter(Objects::nonNull)
            .map(Parameter::getSymbol);
    Stream<String> named =
        Stream.of("E", "effort", "Effort")
            .filter(Names.symbols(network)::contains)
            .filter(
                symbol ->
                    network.getVariables().stream()
                        .noneMatch(
                            each ->
                                symbol.equals("E")
                                    && symbol.equals(each.getSymbol())
                                    && isOtherwiseNamed(each)));
    Stream<String> controlled =
        network.getAgents().stream()
            .flatMap(agent -> agent.getControls().stream())
            .map(Control::getParameter)
            .filter(Objects::nonNull)
            .map(Parameter::getSymbol);
    Stream<String> social =
        network.getVariables().stream()
            .filter(each -> each.getKind() == Kind.SOCIAL)
            .map(Expressions::symbol);
    return Stream.of(shared, named, controlled, social).flatMap(Function.identity()).findFirst();
  }

  /** An ecological variable E is more likely eelgrass than effort, unless its label says so. */
  private static boolean isOtherwiseNamed(Variable variable) {
    return variable.getKind() == Kind.ECOLOGICAL && !Names.of(variable).matches("(?i)e|.*effort.*");
  }

  /** The shared fishery's expression, or else the formula of this name. */
  static Optional<String> term(
      Network network, String name, Function<SharedFishery, String> field) {
    return Optional.ofNullable(network.getSharedFishery())
        .map(field)
        .filter(text -> !text.isBlank())
        .or(
            () ->
                network.getFormulas().stream()
                    .map(Formula::getSymbol)
                    .filter(name::equals)
                    .findFirst());
  }
}
