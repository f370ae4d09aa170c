package org.ecoloop.analysis.games.game;

import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.games.search.Payoffs;
import org.ecoloop.analysis.games.search.Point;
import org.ecoloop.analysis.games.states.StateSelector;
import org.ecoloop.numerics.optimise.Box;
import org.ecoloop.simulation.ode.Integration;
import org.ecoloop.simulation.ode.Integrator;
import org.ecoloop.simulation.ode.Outcome;

/**
 * Payoffs at the end of a run from the initial state, with slopes by differences, on one thread.
 */
final class HorizonPayoffs implements Payoffs {
  /** The share of a control's range below which its difference step shrinks no further. */
  private static final double LEAST_SIZE = 0.02;

  private static final double STEP = 1e-4;
  private static final long MOST_STEPS = 200_000;

  private final Game game;
  private final double horizon;

  private final int[] parameters;
  private final Integration integration;
  private final IProgressMonitor monitor;

  HorizonPayoffs(Game game, double horizon, double[] unharvested, IProgressMonitor monitor) {
    this.game = game;
    this.horizon = horizon;
    this.monitor = monitor;

    parameters = game.system().controls();
    integration =
        Integrator.of(game.dynamics(), game.payoffs())
            .withTolerance(10 * precision(game))
            .withStepLimit(MOST_STEPS)
            .newIntegration();
    if (unharvested != null) {
      integration.setUnharvested(unharvested);
    }
  }

  /** The relative error of a payoff. The integrator's tolerance is some ten times its error. */
  static double precision(Game game) {
    return isLarge(game) ? 1e-7 : 1e-11;
  }

  private static boolean isLarge(Game game) {
    return !StateSelector.isSmall(game.system());
  }

  @Override
  public Point at(double[] controls, Point near, boolean withSlopes) {
    Point point = run(controls);
    if (!withSlopes || point.state() == null) {
      return point;
    }
    Box box = game.box();
    double[][] slopes = new double[point.payoffs().length][controls.length];
    for (int j : box.free()) {
      double size = Math.abs(controls[j]) + LEAST_SIZE * box.width(j);
      double step = Math.min(box.width(j), size) * STEP;
      double high = box.clamp(j, controls[j] + step);
      boolean central = !isLarge(game) || high < controls[j] + step;
      double low = central ? box.clamp(j, controls[j] - step) : controls[j];
      double[] below = payoffs(point, j, low);
      double[] above = payoffs(point, j, high);
      for (int agent = 0; agent < slopes.length; agent++) {
        slopes[agent][j] = (above[agent] - below[agent]) / (high - low);
      }
    }
    return new Point(controls, point.state(), point.payoffs(), slopes);
  }

  private double[] payoffs(Point point, int control, double value) {
    return (value == point.controls()[control] ? point : run(point.controlsWith(control, value)))
        .payoffs();
  }

  private Point run(double[] controls) {
    for (int j = 0; j < controls.length; j++) {
      integration.setParameter(parameters[j], controls[j]);
    }
    Outcome outcome = integration.integrate(game.system().start(controls), horizon, monitor);
    return outcome.succeeded()
        ? new Point(controls, outcome.state(), outcome.outputs(), null)
        : Point.undefined(controls, game.members().size());
  }
}
