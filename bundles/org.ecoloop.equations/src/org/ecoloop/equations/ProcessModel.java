package org.ecoloop.equations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ecoloop.equations.meaning.Bindings;
import org.ecoloop.equations.meaning.ExpressionUse;
import org.ecoloop.equations.syntax.Family;
import org.ecoloop.model.ControlProblem;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Event;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Observation;
import org.ecoloop.model.Parameter;
import org.ecoloop.model.TimeSeries;
import org.ecoloop.model.Timing;
import org.ecoloop.model.scenario.Snapshot;

/**
 * A model in rates or in steps, with its events, noise, clock and observations. Whoever takes one
 * answers for all of these, by handling or by refusing them; {@link Dynamics#of} does the refusing
 * for those who handle none. Immutable and safe to share between threads.
 */
public final class ProcessModel {
  /** A noise. Its arguments may read the state and the time. */
  public record Noise(String symbol, Distribution distribution) {
    public boolean isWhite() {
      return distribution.family() == Family.WHITE;
    }
  }

  /** A column of data, with its rows if the model has them, and its weight in a likelihood. */
  public record Observed(
      String name, Distribution distribution, Optional<TimeSeries> series, double weight) {}

  private record Stated(
      Source distribution, Optional<TimeSeries> series, String name, double weight) {}

  private record Parts(
      List<Noise> noises,
      List<EventEquations.Text> events,
      List<Stated> observations,
      Map<String, Source> priors,
      OptionalDouble duration,
      Source horizon,
      Source discountRate) {}

  private final Dynamics dynamics;
  private final Parts parts;

  private ProcessModel(Dynamics dynamics, Parts parts) {
    this.dynamics = dynamics;
    this.parts = parts;
  }

  /** Reads the equations; throws {@link InputException} if they are incomplete or faulty. */
  public static ProcessModel of(Snapshot model) {
    Network network = model.expanded();
    String name = model.name();
    List<Noise> noises =
        network.getNoises().stream()
            .map(
                each ->
                    new Noise(
                        each.getSymbol(),
                        Distribution.of(name, Source.of(each, Literals.NOISE__DISTRIBUTION))))
            .toList();
    Dynamics dynamics = Dynamics.of(name, network, false);
    Map<String, Source> priors = new LinkedHashMap<>();
    for (Parameter parameter : network.getParameters()) {
      if (parameter.getDistribution() != null) {
        priors.put(parameter.getSymbol(), Source.of(parameter, Literals.PARAMETER__DISTRIBUTION));
      }
    }
    ControlProblem stated = network.getControlProblem();
    return new ProcessModel(
        dynamics,
        new Parts(
            noises,
            network.getEvents().stream()
                .filter(Event::isActive)
                .map(event -> EventEquations.read(event, dynamics))
                .toList(),
            network.getObservations().stream().map(ProcessModel::stated).toList(),
            priors,
            Timing.duration(network),
            new Source("the horizon", stated == null ? null : stated.getHorizon()),
            new Source("the discount rate", stated == null ? null : stated.getDiscountRate())));
  }

  /** The bare rates, or the steps whose {@link #change} they are: no events and no noise. */
  public static ProcessModel behind(Dynamics change) {
    Source none = new Source("", "");
    return new ProcessModel(
        change.isChangeInSteps() ? change.with(change.structure().steps()) : change,
        new Parts(List.of(), List.of(), List.of(), Map.of(), OptionalDouble.empty(), none, none));
  }

  private static Stated stated(Observation observation) {
    return new Stated(
        Source.of(observation, Literals.OBSERVATION__DISTRIBUTION),
        Optional.ofNullable(observation.getSeries()),
        Names.oneLine(observation.getName()),
        observation.getWeight());
  }

  /**
   * The names, the values and any further functions. Its rates are the drift between events; a
   * model in steps has none.
   */
  public Dynamics dynamics() {
    return dynamics;
  }

  /** The same model with another value for a parameter, or another initial value. */
  public ProcessModel with(String symbol, double value) {
    return new ProcessModel(dynamics.with(symbol, value), parts);
  }

  /** Whether the state moves once in each unit of time, by {@link #next}. */
  public boolean inSteps() {
    return dynamics.structure().inSteps();
  }

  /** The state one step later. */
  public VectorFunction next() {
    return nextAnd(List.of());
  }

  /** The state one step later and then further expressions of the present state. */
  public VectorFunction nextAnd(List<Source> expressions) {
    if (!inSteps()) {
      throw new IllegalStateException("The model has rates, not steps");
    }
    return dynamics.motionAnd(expressions);
  }

  /**
   * A flow with the equilibria and the signs of the model, noise and events aside: the drift, or
   * the change in one step. For a model in steps, neither its paths nor its stability are the
   * model's.
   */
  public Dynamics change() {
    return dynamics.change();
  }

  /** The noises, in the order of the inputs of {@link VectorFunction#withNoise}. */
  public List<Noise> noises() {
    return parts.noises();
  }

  /**
   * The matrix g of the Ito equation dx = drift dt + g dW, by rows: a row for each variable and a
   * column for each noise, which is zero unless that is white.
   */
  public VectorFunction diffusion() {
    if (inSteps()) {
      throw new IllegalStateException("The model has steps, not rates");
    }
    CodeKey rates = dynamics.structure().motion().recipe();
    List<CodeKey.Part> factors = new ArrayList<>();
    for (CodeKey.Part rate : rates.parts()) {
      for (int noise = 0; noise < noises().size(); noise++) {
        factors.add(new CodeKey.Part(rate.source(), ExpressionUse.RATE, CodeKey.Use.FACTOR, noise));
      }
    }
    return dynamics.compile(factors, Bindings.PLAIN.with(Bindings.Chance.APART));
  }

  /** The events that apply, in the order in which those of one moment happen. */
  public List<EventEquations> events() {
    return parts.events().stream().map(text -> new EventEquations(text, dynamics)).toList();
  }

  /** The observations. Their arguments may read the state and the time. */
  public List<Observed> observations() {
    return parts.observations().stream()
        .map(
            each ->
                new Observed(
                    each.name(),
                    distribution(each.distribution(), ExpressionUse.CERTAIN),
                    each.series(),
                    each.weight()))
        .toList();
  }

  /** The distributions of the parameters that have one, by symbol in the model's order. */
  public Map<String, Distribution> priors() {
    Map<String, Distribution> priors = new LinkedHashMap<>();
    parts
        .priors()
        .forEach((symbol, text) -> priors.put(symbol, distribution(text, ExpressionUse.CONSTANT)));
    return Collections.unmodifiableMap(priors);
  }

  private Distribution distribution(Source source, ExpressionUse role) {
    Distribution distribution = Distribution.of(dynamics.name(), source);
    if (distribution.family() == Family.WHITE) {
      throw fault(source.place() + " cannot be white. Write normal(mean, sd).");
    }
    dynamics.compile(
        distribution.arguments().stream().map(each -> new CodeKey.Part(each, role)).toList());
    return distribution;
  }

  /** How long a run lasts unless it says otherwise. */
  public OptionalDouble duration() {
    return parts.duration();
  }

  /** The length of time from the start over which payoffs count, which may be infinite. */
  public OptionalDouble horizon() {
    if (parts.horizon().text().isBlank()) {
      return OptionalDouble.empty();
    }
    double horizon = dynamics.constant(parts.horizon(), ExpressionUse.HORIZON);
    if (!(horizon > 0)) {
      throw fault("the horizon is " + Numbers.format(horizon) + ". It must be positive.");
    }
    return OptionalDouble.of(horizon);
  }

  /** The discount rate; 0 if the model has none. */
  public double discountRate() {
    Source source = parts.discountRate();
    double rate = source.text().isBlank() ? 0 : dynamics.constant(source);
    if (!Double.isFinite(rate) || inSteps() && rate <= -1) {
      throw fault("the discount rate is " + Numbers.format(rate) + ". Check its expression.");
    }
    return rate;
  }

  /** What a payoff counts so long after the start: exp(-rate t), or in steps 1/(1 + rate)^t. */
  public double discountFactor(double elapsed) {
    return inSteps() ? Math.pow(1 + discountRate(), -elapsed) : Math.exp(-discountRate() * elapsed);
  }

  private InputException fault(String sentence) {
    return InputException.at(dynamics.name(), 0, sentence);
  }
}
