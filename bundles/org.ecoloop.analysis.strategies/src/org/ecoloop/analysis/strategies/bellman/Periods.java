package org.ecoloop.analysis.strategies.bellman;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.analysis.strategies.problem.Objective;
import org.ecoloop.equations.Evaluator;

/**
 * Cuts time into periods: the steps of a model in steps, or for rates a small share of the time in
 * which the state changes, and the smaller the finer the grid.
 *
 * @param pace the fastest rate at which the state changes, relative to its size
 * @param given the length of a period if the user has chosen it, and otherwise 0
 */
public record Periods(DynamicProgramme programme, double pace, double given) {
  private static final double GROWTH = 1.2;

  /** With the pace of the model at its start, when the controls are at rest. */
  public static Periods of(DynamicProgramme programme, double given) {
    Objective objective = programme.objective();
    double pace = 1 / programme.span();
    if (!programme.inSteps()) {
      double[] state = objective.dynamics().initialState();
      double[] rest = programme.newTransition().rest(programme.start(), state);
      double[] inputs = DoubleStream.concat(Arrays.stream(state), Arrays.stream(rest)).toArray();
      Evaluator motion = objective.motion().evaluator();
      double[] rates = new double[objective.motion().size()];
      double[][] jacobian = new double[rates.length][inputs.length];
      motion.values(programme.start(), inputs, rates);
      motion.jacobian(programme.start(), inputs, jacobian);
      for (int i = 0; i < state.length; i++) {
        pace =
            faster(
                pace,
                Math.min(Math.abs(rates[i] / state[i]), 100 / programme.span())
                    * Math.signum(Math.abs(state[i])));
        for (int k = 0; k <= i; k++) {
          pace = faster(pace, Math.sqrt(Math.abs(jacobian[i][k] * jacobian[k][i])));
        }
      }
    }
    return new Periods(programme, pace, programme.inSteps() ? 1 : given);
  }

  private static double faster(double pace, double other) {
    return Double.isFinite(other) && other > pace ? other : pace;
  }

  public Periods withPace(double other) {
    return new Periods(programme, faster(pace, other), given);
  }

  /** The beginnings of the periods and the end of the last, for a grid of so many points a side. */
  public double[] times(int points) {
    double start = programme.start();
    double first = given > 0 ? given : 1 / (2 * points * pace);
    if (programme.isStationary()) {
      return new double[] {start, start + first};
    }
    double horizon = programme.horizon();
    DoubleStream.Builder times = DoubleStream.builder();
    double elapsed = 0;
    // The first periods are short, since a period's control is its mean and the first is reported.
    double longest =
        given > 0 ? given : horizon / (points * Math.max(1, Math.min(4, pace * horizon / 4)));
    for (double length = first; length < longest && elapsed < horizon / 4; length *= GROWTH) {
      times.add(start + elapsed);
      elapsed += length;
    }
    long count = (long) Math.ceil((horizon - elapsed) / longest - 1e-9);
    if (count * Math.pow(points, programme.continuous().length) * programme.controlCount() > 2e7) {
      throw programme
          .objective()
          .fault(
              "a rule for %s on this grid is too large to hold. Shorten the horizon or make it infinite, or use fewer points."
                  .formatted(Words.count(count, "period")));
    }
    for (int k = 0; k < count; k++) {
      times.add(start + elapsed + k * (given > 0 ? given : (horizon - elapsed) / count));
    }
    return times.add(start + horizon).build().toArray();
  }
}
