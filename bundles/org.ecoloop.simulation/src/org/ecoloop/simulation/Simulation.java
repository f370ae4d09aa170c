package org.ecoloop.simulation;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.model.InputException;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.numerics.statistics.Seeds;
import org.ecoloop.simulation.events.Jump;
import org.ecoloop.simulation.ode.Failure;
import org.ecoloop.simulation.ode.Outcome;
import org.ecoloop.simulation.ode.Samples;
import org.ecoloop.simulation.process.Realisation;
import org.ecoloop.simulation.process.Simulator;
import org.ecoloop.simulation.steady.EquilibriumSearch;
import org.ecoloop.simulation.steady.Settling;
import org.ecoloop.simulation.steady.Spectrum;
import org.ecoloop.simulation.steady.SteadySolver;
import org.ecoloop.simulation.steady.SteadySystem;

/**
 * A model's equations, to be run over time or solved for steady states. Immutable and safe to share
 * between threads. A fault in the model is an {@link InputException} that names it. A monitor may
 * be null; once it is cancelled, the method soon throws {@code OperationCanceledException}.
 */
public final class Simulation {
  private static final long SEED = 1;

  private final ProcessModel model;
  private final Dynamics dynamics;
  private final long seed;
  private final double period;
  private final Function<double[], Jump> jumps;

  private Simulation(ProcessModel model, long seed, double period, Function<double[], Jump> jumps) {
    this.model = model;
    dynamics = model.dynamics();
    this.seed = seed;
    this.period = period;
    this.jumps = jumps;
  }

  public static Simulation of(Snapshot model) {
    return new Simulation(ProcessModel.of(model), SEED, 0, null);
  }

  /** The symbols, labels and values of the variables and parameters. */
  public Dynamics dynamics() {
    return dynamics;
  }

  /** The same equations with another value for a parameter, or another initial value. */
  public Simulation with(String symbol, double value) {
    return new Simulation(model.with(symbol, value), seed, period, jumps);
  }

  /** The same equations with other random numbers for their noise. */
  public Simulation withSeed(long other) {
    return new Simulation(model, other, period, jumps);
  }

  /**
   * The same equations with a jump at the end of each period. Such a model has no steady states.
   *
   * @param jumps makes the jump of one run from its initial state
   */
  public Simulation withJumps(double period, Function<double[], Jump> jumps) {
    return new Simulation(model, seed, period, jumps);
  }

  /**
   * The states at ascending times from the model's start on. At the time of a jump or an event,
   * that is the state before it; in steps, it is that of the last step with its events.
   */
  public RunResult run(double[] times, IProgressMonitor monitor) {
    double from = dynamics.start();
    for (int k = 0; k < times.length; k++) {
      if (!(times[k] >= (k == 0 ? from : times[k - 1])) || Double.isInfinite(times[k])) {
        throw new IllegalArgumentException("The times must be finite, and ascend from the start");
      }
    }
    double[] start = dynamics.initialState();
    double until = times.length == 0 ? from : times[times.length - 1];
    if (until == from) {
      return new RunResult(Collections.nCopies(times.length, keyed(start)), Optional.empty());
    }
    Samples samples = new Samples(times);
    Simulator simulator = Simulator.of(model, List.of(), until - from);
    Realisation realisation =
        (jumps == null ? simulator : simulator.withJumps(period, jumps)).finer().newRealisation();
    realisation.setMonitor(monitor);
    double end = model.inSteps() ? from + Math.ceil(until - from) : until;
    Outcome outcome = realisation.run(start, end, Seeds.derive(seed, 0), samples);
    return new RunResult(
        Arrays.stream(samples.values()).map(this::keyed).toList(),
        outcome.failure().map(Failure::message));
  }

  /** What the command equilibria lists: the feasible states first, and of those the stable ones. */
  public List<SteadyState> steadyStates(IProgressMonitor monitor) {
    EquilibriumSearch.checkSize(dynamics);
    SteadySystem system = system();
    EquilibriumSearch search = new EquilibriumSearch(system);
    return search.run(search.usualStarts(), SEED, 1, monitor).equilibria().stream()
        .map(each -> describe(system, each.state(), each.spectrum()))
        .toList();
  }

  /**
   * The steady state that the initial values lead to; empty if they lead to none, as on a cycle.
   */
  public Optional<SteadyState> reached(IProgressMonitor monitor) {
    SteadySystem system = system();
    return new Settling(system)
        .from(dynamics.initialState(), monitor)
        .map(state -> describe(system, state, new SteadySolver(system).spectrum(state)));
  }

  /** The derivative of a steady state by a parameter, by symbol; empty at a singular point. */
  public Optional<Map<String, Double>> sensitivities(SteadyState state, String parameter) {
    int index = dynamics.parameterIndex(parameter);
    if (index < 0) {
      throw InputException.at(dynamics.name(), 0, "there is no parameter \"" + parameter + "\".");
    }
    SteadySolver solver = new SteadySolver(system(index));
    double[] values = dynamics.symbols().stream().mapToDouble(state.values()::get).toArray();
    return solver.moveTo(values) && !solver.isSingular()
        ? Optional.of(keyed(solver.sensitivities()[0]))
        : Optional.empty();
  }

  /** The weights, by symbol, of each sum that the rates conserve and that steady states keep. */
  public List<Map<String, Double>> conservedTotals() {
    return system().totals().stream().map(total -> keyed(total.weights())).toList();
  }

  private SteadySystem system(int... controls) {
    if (jumps != null) {
      throw InputException.at(dynamics.name(), 0, "a model with jumps has no steady states.");
    }
    if (!model.events().isEmpty() || !model.noises().isEmpty()) {
      throw InputException.at(
          dynamics.name(), 0, "a model with events or noise has no steady states.");
    }
    return SteadySystem.of(model.change(), controls);
  }

  private SteadyState describe(SteadySystem system, double[] state, Spectrum spectrum) {
    return new SteadyState(
        keyed(state), system.isFeasible(state), spectrum.isStable(), spectrum.abscissa());
  }

  private Map<String, Double> keyed(double[] values) {
    Map<String, Double> map = new LinkedHashMap<>();
    dynamics.symbols().forEach(symbol -> map.put(symbol, values[map.size()]));
    return Collections.unmodifiableMap(map);
  }
}
