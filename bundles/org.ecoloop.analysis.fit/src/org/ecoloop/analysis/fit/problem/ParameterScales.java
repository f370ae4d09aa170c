package org.ecoloop.analysis.fit.problem;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ecoloop.equations.Distribution;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.equations.syntax.Family;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Parameter;
import org.ecoloop.simulation.random.Quantiles;

/**
 * Gives each unknown its bounds and its scale. That is logarithmic if its guess is positive and
 * neither its range nor its distribution says that it may be negative.
 */
record ParameterScales(ProcessModel process, Network network, Reach reach, List<Measured> series) {
  /** No spread falls below this share of the data, where the error of a run would show. */
  private static final double LEAST_SPREAD = 1e-6;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  Unknown of(String symbol, boolean optional) {
    Dynamics dynamics = process.dynamics();
    int variable = dynamics.variableIndex(symbol);
    if (variable < 0) {
      return of(network.getParameters().get(dynamics.parameterIndex(symbol)), optional);
    }
    double guess = dynamics.initialState()[variable];
    return new Unknown(
        symbol,
        true,
        Names.oneLine(network.getVariables().get(variable).getUnit()),
        guess,
        guess > 0,
        guess == 0 ? 1 : Math.abs(guess),
        -INFINITY,
        INFINITY,
        false,
        Optional.empty(),
        optional);
  }

  private Unknown of(Parameter parameter, boolean optional) {
    String symbol = parameter.getSymbol();
    Optional<Distribution> prior = Optional.ofNullable(process.priors().get(symbol));
    double min = Objects.requireNonNullElse(parameter.getMin(), -INFINITY);
    double max = Objects.requireNonNullElse(parameter.getMax(), INFINITY);
    if (min >= max) {
      throw InputException.at(
          process.dynamics().name(),
          0,
          "the range of " + symbol + " leaves nothing to estimate. Widen it, or leave it out.");
    }
    double guess = Math.max(min, Math.min(max, parameter.getValue()));
    boolean signed = Double.isFinite(min) ? min < 0 : prior.filter(this::isSigned).isPresent();
    Optional<Measured> spreadOf =
        series.stream()
            .filter(each -> each.hasSpread() && reach.isFactor(symbol, each.spread().text()))
            .findFirst();
    boolean floored = false;
    if (spreadOf.isPresent() && max > 0) {
      boolean bare = spreadOf.get().spread().text().strip().equals(symbol);
      guess = guess > 0 ? guess : Math.min(1, max);
      double least = LEAST_SPREAD * (bare ? spreadOf.get().magnitude() : Math.min(1, guess));
      floored = least > min;
      min = Math.max(min, Math.min(least, max / 2));
      guess = Math.max(guess, min);
      signed = false;
    }
    double width = Double.isFinite(max - min) ? (max - min) / 4 : 0;
    boolean logarithmic = guess > 0 && !signed;
    double scale = logarithmic ? guess : Math.max(Math.abs(guess), width);
    return new Unknown(
        symbol,
        false,
        Names.oneLine(parameter.getUnit()),
        guess,
        logarithmic,
        scale > 0 ? scale : 1,
        min,
        max,
        floored,
        prior,
        optional);
  }

  /** A normal distribution round a positive mean is the usual prior of a positive parameter. */
  private boolean isSigned(Distribution prior) {
    double[] arguments = prior.constants(process.dynamics());
    return prior.family() == Family.NORMAL
        ? arguments[0] <= 0
        : Quantiles.of(prior.family(), arguments, 0) < 0;
  }
}
