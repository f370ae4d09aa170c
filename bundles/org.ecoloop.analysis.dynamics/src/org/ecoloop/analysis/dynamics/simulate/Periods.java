package org.ecoloop.analysis.dynamics.simulate;

import java.util.Arrays;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.dynamics.jumps.Jumps;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.simulation.ode.Integration;
import org.ecoloop.simulation.ode.Observer;
import org.ecoloop.simulation.ode.Outcome;

/** Integrates a model with jumps, one period at a time. */
record Periods(Integration integration, Dynamics dynamics, double period, Jumps.Jump jump) {
  Outcome integrate(double[] start, double until, IProgressMonitor monitor, Observer[] observers) {
    double[] parameters = dynamics.parameterValues();
    double[] state = start;
    double[] extinctions = new double[start.length];
    Arrays.fill(extinctions, Double.NaN);
    Outcome.Work work = new Outcome.Work(0, 0, 0, 0);
    integration.setWholeSpan(until);
    double slack = 1e-9 * period;
    double time = 0;
    Outcome last;
    long count = 0;
    do {
      double due = ++count * period;
      last =
          integration.integrate(state, time, due < until - slack ? due : until, monitor, observers);
      time = last.time();
      state = last.state();
      work = work.plus(last.work());
      for (int i = 0; i < state.length; i++) {
        extinctions[i] = Double.isNaN(extinctions[i]) ? last.extinctionTimes()[i] : extinctions[i];
      }
      if (last.succeeded() && due <= until + slack) {
        jump.apply(time, state, parameters);
        integration.setParameters(parameters);
      }
    } while (last.succeeded() && time < until);
    double[] outputs = integration.integrate(state, time, time, monitor).outputs();
    return new Outcome(time, state, outputs, extinctions, last.failure(), work);
  }
}
