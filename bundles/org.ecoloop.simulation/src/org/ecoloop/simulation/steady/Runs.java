package org.ecoloop.simulation.steady;

import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.simulation.ode.Integration;
import org.ecoloop.simulation.ode.Integrator;
import org.ecoloop.simulation.ode.Observer;
import org.ecoloop.simulation.ode.Outcome;
import org.ecoloop.simulation.process.Realisation;
import org.ecoloop.simulation.process.Simulator;

/** The runs that show where a system comes to rest: integrated for rates, iterated for steps. */
final class Runs {
  private static final int FEWEST_STEPS = 20;

  /** A step of a map costs about this many times less than one of the integrator. */
  private static final int CHEAPER = 10;

  private final double origin;
  private final Integration integration;
  private final Realisation iteration;

  Runs(Dynamics dynamics, long steps, UnaryOperator<Integrator> accuracy) {
    origin = dynamics.start();
    if (dynamics.isChangeInSteps()) {
      Simulator map = Simulator.of(ProcessModel.behind(dynamics), List.of(), steps);
      iteration = map.withStepLimit(CHEAPER * steps).newRealisation();
      integration = null;
    } else {
      integration = accuracy.apply(Integrator.of(dynamics)).withStepLimit(steps).newIntegration();
      iteration = null;
    }
  }

  void setParameter(int index, double value) {
    if (iteration == null) {
      integration.setParameter(index, value);
    } else {
      iteration.setParameter(index, value);
    }
  }

  /** The time at which each run starts. */
  double origin() {
    return origin;
  }

  /** A duration that a run can have. */
  double rounded(double duration) {
    return iteration == null ? duration : Math.max(FEWEST_STEPS, Math.ceil(duration));
  }

  /** What a run has cost, in steps of the integrator. */
  long cost(Outcome outcome) {
    return outcome.work().steps() / (iteration == null ? 1 : CHEAPER);
  }

  Outcome from(double[] start, double duration, IProgressMonitor monitor, Observer... observers) {
    if (iteration == null) {
      return integration.integrate(start, origin, origin + duration, monitor, observers);
    }
    iteration.setMonitor(monitor);
    return iteration.run(start, origin + duration, 0, observers);
  }

  /** Lets the last run go on from its end, until it has lasted this long. */
  Outcome prolong(Outcome last, double duration, IProgressMonitor monitor) {
    if (iteration == null) {
      return integration.resume(last.state(), origin + duration, monitor);
    }
    iteration.advance(origin + duration);
    return iteration.outcome();
  }
}
