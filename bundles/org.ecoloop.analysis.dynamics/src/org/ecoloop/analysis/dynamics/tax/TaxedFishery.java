package org.ecoloop.analysis.dynamics.tax;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.dynamics.report.FreeParameter;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.Source;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.model.Kind;
import org.ecoloop.model.scenario.Snapshot;
import org.ecoloop.numerics.parallel.Parallel;
import org.ecoloop.simulation.steady.LongRun;
import org.ecoloop.simulation.steady.Settling;
import org.ecoloop.simulation.steady.SteadySystem;

/**
 * A model seen as a fishery: the long-run stocks, yield, revenue and cost at any constant effort.
 * Social and economic variables stay at their initial values. Safe to share between threads.
 */
final class TaxedFishery {
  private final FreeParameter varied;
  private final SteadySystem system;
  private final Terms terms;
  private final int size;
  private final int[] stocks;
  private final VectorFunction function;
  private final IProgressMonitor monitor;
  private final double[] start;

  /** The expressions that the user or the model gives; each may be missing. */
  record Terms(Optional<Source> yield, Optional<Source> revenue, Optional<Source> cost) {}

  /**
   * The long run at one effort; the numbers are NaN if the simulation fails.
   *
   * @param losses for each variable, by how much the effort lowers its rate
   */
  record Harvest(
      double effort,
      LongRun.Kind kind,
      double[] state,
      double[] losses,
      double yield,
      double revenue,
      double cost) {}

  /** Without a revenue the price is 1, and without a cost a unit of effort costs 1. */
  TaxedFishery(Snapshot model, String effort, Terms terms, IProgressMonitor monitor) {
    this.terms = terms;
    this.monitor = Parallel.cancelOnly(monitor);
    varied = FreeParameter.of(model, effort, variable -> variable.getKind() != Kind.ECOLOGICAL);
    Dynamics dynamics = varied.dynamics();
    size = dynamics.size();
    stocks =
        IntStream.range(0, size)
            .filter(i -> dynamics.variables().get(i).kind() == Kind.ECOLOGICAL)
            .toArray();
    Source none = new Source("nothing", "0");
    function =
        dynamics
            .ratesAnd(
                List.of(
                    terms.yield().orElse(none),
                    terms.revenue().orElse(none),
                    terms.cost().orElse(none)))
            .steady();
    double[] initial = dynamics.initialState();
    system = varied.system();
    Settling unfished = new Settling(system);
    unfished.setControls(0);
    start =
        unfished
            .from(initial, this.monitor)
            .filter(state -> keepsAll(state, initial))
            .orElse(initial);
  }

  private static boolean keepsAll(double[] state, double[] initial) {
    return IntStream.range(0, state.length).allMatch(i -> state[i] != 0 || initial[i] == 0);
  }

  double presentEffort() {
    return varied.value();
  }

  /** Fishing starts from the unfished equilibrium, or failing one from the initial values. */
  Harvest at(double effort) {
    Evaluator fished = function.evaluator();
    Evaluator unfished = function.evaluator();
    for (Evaluator evaluator : List.of(fished, unfished)) {
      evaluator.setParameter(varied.parameter(), evaluator == fished ? effort : 0);
      evaluator.setUnharvested(start);
    }
    double[] without = new double[size + 3];
    double[] with = new double[size + 3];
    LongRun.Measure measure =
        state -> {
          fished.values(0, state, with);
          unfished.values(0, state, without);
          double[] values = Arrays.copyOf(state, 2 * size + 3);
          for (int i : stocks) {
            values[size + i] = without[i] - with[i];
          }
          System.arraycopy(with, size, values, 2 * size, 3);
          return values;
        };
    LongRun run = LongRun.of(system, new double[] {effort}, start, measure, monitor);
    double[] means = run.means();
    double[] losses = Arrays.copyOfRange(means, size, 2 * size);
    double caught =
        terms.yield().isPresent()
            ? means[2 * size]
            : Arrays.stream(losses).map(loss -> Math.max(0, loss)).sum();
    return new Harvest(
        effort,
        run.kind(),
        varied.original(means, effort),
        losses,
        caught,
        terms.revenue().isPresent() ? means[2 * size + 1] : caught,
        terms.cost().isPresent() ? means[2 * size + 2] : effort);
  }
}
