package org.ecoloop.numerics.interior;

import java.util.Arrays;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.ecoloop.numerics.linear.Matrices;

/**
 * Finds a local minimum by Newton's method along the central path, with exact second derivatives
 * and a filter line search (Wächter and Biegler 2006). Elastic constraints take the place of their
 * restoration phase: where the constraints cannot be met, the method converges to a point that
 * misses them. An instance serves one search.
 */
public final class InteriorPoint {
  /** How a search ended. */
  public enum Ending {
    CONVERGED,
    /** No step helps, the iterations are used up, or the point is a saddle. */
    STALLED,
    /** A variable or the objective has left the range for which it was scaled. */
    DIVERGED,
    /** The programme has no finite value at the start. */
    UNDEFINED
  }

  /**
   * How to search.
   *
   * @param firstBarrier the barrier parameter to start with
   * @param lastBarrier the last one, which is about the error of the objective
   * @param warm whether the start is nearly a solution, multipliers included
   * @param penalty the cost of each unit by which a constraint is missed
   */
  public record Settings(
      double firstBarrier, double lastBarrier, boolean warm, double penalty, int iterations) {}

  /** A barrier problem is solved once its error is within this factor of its parameter. */
  private static final double CENTRED = 30;

  /** The gradient of the Lagrangian need never be smaller than this. */
  private static final double FINE = 5e-7;

  /** On a nearly flat objective Newton's method creeps; after some steps this error will do. */
  private static final double ACCEPTABLE = 1e-5;

  private static final double STEP_ACCURACY = 3e-3;
  private static final double COLD_DISTANCE = 0.05;
  private static final double FAR = 1e6;

  /** No variable moves by more than this multiple of its size, or of 1, in a step. */
  private static final double LONGEST_MOVE = 3;

  /** After so many steps on one barrier problem the filter gives way to a stricter test. */
  private static final int PATIENCE = 25;

  private static final int HALVINGS = 14;
  private static final int MOST_FAILURES = 8;

  private final NonlinearProgramme programme;
  private final Unknowns unknowns;
  private final Settings settings;
  private final double[] point;
  private final double[] trial;
  private final double[] step;
  private final double[] diagonal;
  private final double[] constraints;
  private final double[] residuals;

  private final Derivatives derivatives;
  private final Barrier barrier;

  private Acceptance acceptance;
  private NewtonSystem system;
  private double objective;
  private double stationarity = Double.NaN;
  private double infeasibility = Double.NaN;

  private double caution;
  private boolean smoothed;
  private int iterations;
  private int levelSince;

  /** The search moves the given point. */
  public InteriorPoint(NonlinearProgramme programme, double[] point, Settings settings) {
    this.programme = programme;
    this.point = point;
    this.settings = settings;
    unknowns = programme.unknowns();
    trial = new double[point.length];
    step = new double[point.length];
    diagonal = new double[point.length];
    constraints = new double[point.length];
    residuals = new double[point.length];

    derivatives = new Derivatives(point);
    barrier = new Barrier(unknowns, point, settings.penalty());
  }

  public Ending run(IProgressMonitor monitor) {
    if (!start()) {
      return Ending.UNDEFINED;
    }
    int failures = 0;
    for (; iterations < settings.iterations() && failures < MOST_FAILURES; iterations++) {
      if (monitor.isCanceled()) {
        throw new OperationCanceledException();
      } else if (lowerBarrier()) {
        return !settings.warm() && system.hidesSaddle(diagonal) ? Ending.STALLED : Ending.CONVERGED;
      } else if (hasDiverged()) {
        return Ending.DIVERGED;
      } else if (!findStep()) {
        return Ending.STALLED;
      } else if (!searchLine()) {
        failures++;
        caution = Math.max(1e-2, 100 * system.damping());
        acceptance.forget();
        programme.evaluate(point, constraints);
      }
    }
    error();
    return Ending.STALLED;
  }

  /** The largest relative gradient of the Lagrangian. */
  public double stationarity() {
    return stationarity;
  }

  /** The largest error of an equation, a miss that is paid for aside. */
  public double infeasibility() {
    return infeasibility;
  }

  /** How the solution moves for each unit of this slope that is taken from the objective. */
  public double[] response(double[] slope) {
    double[] change = slope.clone();
    if (system == null) {
      return new double[change.length];
    }
    system.solve(change, point, 0.1);
    return change;
  }

  private boolean start() {
    barrier.setLevel(settings.firstBarrier());
    smoothed = programme.smooth(barrier.level());
    double distance = settings.warm() ? Math.sqrt(barrier.level()) : COLD_DISTANCE;
    if (settings.warm()) {
      barrier.enter(barrier.level(), step);
      programme.evaluate(point, constraints);
      derivatives.take(programme);
    }
    barrier.enter(distance, derivatives.gradient());
    objective = programme.evaluate(point, constraints);
    barrier.centre(distance, constraints);
    updateResiduals(0);
    acceptance = new Acceptance(unknowns, residuals);
    if (!Double.isFinite(objective + Arrays.stream(residuals).sum())) {
      return false;
    }
    derivatives.take(programme);
    system = new NewtonSystem(unknowns, derivatives);
    return true;
  }

  /** Lowers the barrier while the point is centred; true once it is so at the last. */
  private boolean lowerBarrier() {
    while (isCentred()) {
      double level = barrier.level();
      if (level <= settings.lastBarrier()) {
        return true;
      }
      double lower = smoothed ? level / 5 : Math.min(level / 5, Math.pow(level, 1.4));
      barrier.setLevel(lower < 3 * settings.lastBarrier() ? settings.lastBarrier() : lower);
      acceptance.forget();
      levelSince = iterations;
      if (programme.smooth(barrier.level())) {
        objective = programme.evaluate(point, constraints);
        derivatives.take(programme);
      }
    }
    return false;
  }

  private boolean isCentred() {
    double offCentre = barrier.offCentre();
    double error = Math.max(error(), offCentre);
    double enough = CENTRED * barrier.level();
    return iterations > 0
            && error <= Math.max(enough, FINE)
            && Math.max(CENTRED * infeasibility, offCentre) <= enough
        || iterations - levelSince > PATIENCE / 2 && error <= ACCEPTABLE;
  }

  private double error() {
    updateResiduals(0);
    System.arraycopy(derivatives.gradient(), 0, trial, 0, trial.length);
    barrier.addDuals(trial);
    double dual = 0;
    double primal = 0;
    for (int i = 0; i < point.length; i++) {
      if (unknowns.isVariable(i)) {
        double size = unknowns.weight(i) + derivatives.terms()[i] / 10;
        dual = Math.max(dual, Math.abs(trial[i]) / size);
      } else {
        primal = Math.max(primal, Math.abs(residuals[i]));
      }
    }
    stationarity = dual;
    infeasibility = primal;
    return Math.max(dual, 10 * primal);
  }

  private boolean hasDiverged() {
    for (int i = 0; i < point.length; i++) {
      if (unknowns.isVariable(i) && Math.abs(point[i]) > FAR) {
        return true;
      }
    }
    return objective < -FAR;
  }

  /** The errors of the equations as last evaluated, with the slacks this share along the step. */
  private void updateResiduals(double share) {
    System.arraycopy(constraints, 0, residuals, 0, residuals.length);
    barrier.subtractSlacks(residuals, share);
  }

  private boolean findStep() {
    Arrays.fill(diagonal, 0);
    for (int i = 0; i < point.length; i++) {
      step[i] = -(unknowns.isVariable(i) ? derivatives.gradient()[i] : constraints[i]);
    }
    barrier.linearise(diagonal, step);
    if (!system.factorise(diagonal, caution)) {
      return false;
    }
    system.solve(step, point, STEP_ACCURACY);
    return true;
  }

  private boolean searchLine() {
    double kept = Math.min(0.01, barrier.level());
    double longest = barrier.longest(step, kept);
    double share = longest;
    for (int i = 0; i < point.length; i++) {
      double most = LONGEST_MOVE * Math.max(1, Math.abs(point[i]));
      if (unknowns.isVariable(i) && share * Math.abs(step[i]) > most) {
        share = most / Math.abs(step[i]);
      }
    }
    double slope = Matrices.dot(derivatives.slope(), step) + barrier.slope(step);
    updateResiduals(0);
    acceptance.begin(objective + barrier.value(point, 0), slope, residuals, barrier.level());
    if (smoothed || iterations - levelSince > PATIENCE) {
      acceptance.demandDescent(point, step, residuals);
    }
    for (int halving = 0; halving < HALVINGS; halving++, share /= 2) {
      for (int i = 0; i < point.length; i++) {
        trial[i] = point[i] + share * step[i];
      }
      double reached = programme.evaluate(trial, constraints);
      updateResiduals(share);
      if (acceptance.accepts(reached + barrier.value(trial, share), residuals, share)) {
        barrier.advance(step, share, kept, trial);
        System.arraycopy(trial, 0, point, 0, point.length);
        objective = reached;
        derivatives.take(programme);
        caution = share < longest / 10 ? Math.max(1e-4, 4 * system.damping()) : caution / 10;
        return true;
      }
    }
    return false;
  }
}
