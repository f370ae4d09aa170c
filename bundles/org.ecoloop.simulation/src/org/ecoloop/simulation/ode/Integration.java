package org.ecoloop.simulation.ode;

import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Runs an {@link Integrator} on one thread, any number of times. No run depends on an earlier one,
 * and none keeps more of its past than its delays need.
 */
public final class Integration {
  private final Integrator integrator;
  private final Flow flow;
  private final Accuracy accuracy;
  private final MethodChoice methods;
  private double wholeSpan;

  Integration(Integrator integrator) {
    this.integrator = integrator;
    flow = new Flow(integrator);
    accuracy = new Accuracy(integrator, flow);
    methods = new MethodChoice(flow, accuracy);
  }

  public void setParameter(int index, double value) {
    flow.evaluators().forEach(evaluator -> evaluator.setParameter(index, value));
  }

  public void setParameters(double[] all) {
    flow.evaluators().forEach(evaluator -> evaluator.setParameters(all));
  }

  /** The state that {@code unharvested()} reads in the outputs. */
  public void setUnharvested(double[] state) {
    flow.evaluators().forEach(evaluator -> evaluator.setUnharvested(state));
  }

  /**
   * Makes later runs parts of one this long. Rates that depend on time are then looked at as often
   * as in the whole, not that often in each part.
   */
  public void setWholeSpan(double span) {
    wholeSpan = span;
  }

  /** Integrates from time zero. */
  public Outcome integrate(
      double[] start, double until, IProgressMonitor monitor, Observer... observers) {
    return integrate(start, 0, until, monitor, observers);
  }

  /**
   * Integrates from a state, which is not changed.
   *
   * @throws OperationCanceledException soon after the monitor is cancelled
   */
  public Outcome integrate(
      double[] start, double from, double until, IProgressMonitor monitor, Observer... observers) {
    if (!(until >= from) || Double.isInfinite(until - from)) {
      throw new IllegalArgumentException("Cannot integrate from " + from + " to " + until);
    }
    return new Run(integrator, flow, accuracy, methods, observers)
        .go(start, from, until, Math.max(wholeSpan, until - from), monitor);
  }
}
