package org.ecoloop.analysis.foodweb.analyses;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.foodweb.harvest.Logistic;
import org.ecoloop.analysis.foodweb.kernel.RunLength;
import org.ecoloop.analysis.foodweb.kernel.Survival;
import org.ecoloop.analysis.foodweb.traits.Web;
import org.ecoloop.analysis.foodweb.traits.WebEquations;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.Source;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.model.EcoloopFactory;
import org.ecoloop.model.Ids;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;
import org.ecoloop.model.Network;
import org.ecoloop.model.SpeciesTraits;
import org.ecoloop.model.Variable;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.simulation.ode.Integration;
import org.ecoloop.simulation.ode.Integrator;
import org.ecoloop.simulation.ode.Means;
import org.ecoloop.simulation.ode.Observer;
import org.ecoloop.simulation.ode.Outcome;

/**
 * The compiled equations of an allometric web, in which some species are singled out for harvest.
 * Species are numbered as in {@link Web}. Immutable and safe to share between threads.
 */
final class WebSimulation {
  private static final double TOLERANCE = 1e-8;

  /** For each target: its harvest rate, yield and profit. */
  private static final int OUTPUTS = 3;

  /** There is no answer; the message says why. */
  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stopped(String message) {
      super(message);
    }
  }

  /**
   * One run.
   *
   * @param state all variables at its end, species or not
   * @param lostAt by species, the time of its extinction or NaN
   * @param catches for each target, the means of its harvest
   */
  record Run(double[] state, Survival survival, double[] lostAt, List<Catch> catches) {}

  /** Means over the end of a run. */
  record Catch(double rate, double yield, double profit) {}

  private final WebEquations equations;
  private final Dynamics dynamics;
  private final Integrator integrator;
  private final RunLength span;
  private final int[] targets;
  private final int[] variables;
  private final String timeUnit;
  private final VectorFunction harvests;

  /** The model as it is, without targets. */
  WebSimulation(Snapshot model, RunLength span) {
    this(model, span, new int[0], traits -> {});
  }

  /** The model after a change to the traits of each target. */
  WebSimulation(Snapshot model, RunLength span, int[] targets, Consumer<SpeciesTraits> change) {
    this.span = span;
    this.targets = targets.clone();
    Network network = model.network();
    Web stored = Web.of(network);
    Ids ids = new Ids(network);
    for (int target : targets) {
      Variable species = stored.species(target);
      if (WebEquations.hasRate(species)) {
        throw new InputException(
            "%s has a typed rate, in which harvest plays no part. Clear the rate, or choose another species."
                .formatted(stored.label(target)));
      }
      if (species.getTraits() == null) {
        species.setTraits(ids.assign(EcoloopFactory.eINSTANCE.createSpeciesTraits()));
      }
      change.accept(species.getTraits());
    }
    dynamics = withSettings(Dynamics.of(Snapshot.of(model.name(), network)), model);
    equations = WebEquations.addTo(network);
    timeUnit = Names.oneLine(network.getTimeUnit());
    variables = species().map(i -> dynamics.variableIndex(web().symbol(i))).toArray();
    List<Source> outputs =
        IntStream.of(targets)
            .mapToObj(equations::fishery)
            .flatMap(fishery -> Stream.of(fishery.rate(), fishery.yield(), fishery.profit()))
            .map(symbol -> new Source("the formula " + symbol, symbol))
            .toList();
    harvests = dynamics.function(outputs);
    integrator =
        Integrator.of(dynamics, outputs)
            .withTolerance(TOLERANCE)
            .withExtinctionThreshold(web().defaults().getExtinctionThreshold());
  }

  /** A setting of something that the change of traits has done away with is dropped. */
  private static Dynamics withSettings(Dynamics plain, Snapshot model) {
    Dynamics set = plain;
    for (Map.Entry<String, Double> setting : model.settings().entrySet()) {
      String symbol = setting.getKey();
      if (plain.parameterIndex(symbol) >= 0 || plain.variableIndex(symbol) >= 0) {
        set = set.with(symbol, setting.getValue());
      }
    }
    return set;
  }

  Web web() {
    return equations.web();
  }

  RunLength span() {
    return span;
  }

  IntStream species() {
    return IntStream.range(0, web().size());
  }

  int[] targets() {
    return targets.clone();
  }

  /** A species' place in a state. */
  int variable(int species) {
    return variables[species];
  }

  /** The place in a state of the effort on a species under open access. */
  int effort(int species) {
    return dynamics.variableIndex(equations.fishery(species).control());
  }

  double[] initialState() {
    return dynamics.initialState();
  }

  double metabolicRate(int species) {
    return constant(equations.metabolicRate(species));
  }

  /** The model of a species alone, given its unharvested biomass. */
  Logistic logistic(int species, double unharvested) {
    return new Logistic(constant(equations.logisticRate(species)), unharvested);
  }

  /** The profit from a target, by its place among them, at a constant rate and a given biomass. */
  DoubleBinaryOperator profit(int place) {
    Evaluator evaluator = harvests.evaluator();
    int control = dynamics.parameterIndex(equations.fishery(targets[place]).control());
    double[] state = initialState();
    double[] outputs = new double[harvests.size()];
    return (rate, biomass) -> {
      evaluator.setParameter(control, rate);
      state[variable(targets[place])] = biomass;
      evaluator.values(0, state, outputs);
      return outputs[OUTPUTS * place + 2];
    };
  }

  /** The name of a quantity with the model's unit of time, as the pattern places it. */
  String withTimeUnit(String name, String pattern) {
    return timeUnit.isEmpty() ? name : name + " (" + pattern.formatted(timeUnit) + ")";
  }

  /** The run from the initial values in which no target is harvested. */
  Run settle(IProgressMonitor monitor) {
    return run(initialState(), target -> 0, monitor);
  }

  /**
   * Runs from a state, which is not changed.
   *
   * @param control by target, its harvest rate, or under open access its effort at the start
   * @throws Stopped if the equations cannot be followed to the end
   */
  Run run(
      double[] from, IntToDoubleFunction control, IProgressMonitor monitor, Observer... observers) {
    Means means = new Means(span.meanFrom());
    Observer[] all = Stream.concat(Stream.of(means), Stream.of(observers)).toArray(Observer[]::new);
    Outcome outcome = integrate(from, control, span.until(), monitor, all);
    double[] mean = means.means();
    List<Catch> catches =
        IntStream.iterate(dynamics.size(), k -> k < mean.length, k -> k + OUTPUTS)
            .mapToObj(k -> new Catch(mean[k], mean[k + 1], mean[k + 2]))
            .toList();
    Survival survival = new Survival(ofSpecies(outcome.state()), ofSpecies(mean));
    return new Run(outcome.state(), survival, ofSpecies(outcome.extinctionTimes()), catches);
  }

  /** The same up to any time, for nothing but the observers. */
  Outcome integrate(
      double[] from,
      IntToDoubleFunction control,
      double until,
      IProgressMonitor monitor,
      Observer... observers) {
    Integration integration = integrator.newIntegration();
    double[] start = from.clone();
    for (int target : targets) {
      int parameter = dynamics.parameterIndex(equations.fishery(target).control());
      if (parameter >= 0) {
        integration.setParameter(parameter, control.applyAsDouble(target));
      } else {
        start[effort(target)] = control.applyAsDouble(target);
      }
    }
    Outcome outcome = integration.integrate(start, until, monitor, observers);
    if (!outcome.succeeded()) {
      throw new Stopped("A run stopped early. " + outcome.failure().orElseThrow().message());
    }
    return outcome;
  }

  private double[] ofSpecies(double[] values) {
    return IntStream.of(variables).mapToDouble(k -> values[k]).toArray();
  }

  private double constant(String expression) {
    return dynamics.constant(new Source("a trait", expression));
  }
}
