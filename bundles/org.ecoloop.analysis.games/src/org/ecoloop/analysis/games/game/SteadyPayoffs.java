package org.ecoloop.analysis.games.game;

import java.util.function.BinaryOperator;
import org.ecoloop.analysis.games.search.Payoffs;
import org.ecoloop.analysis.games.search.StrategyProfile;
import org.ecoloop.analysis.games.states.StateSelector;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.Sparsity;
import org.ecoloop.equations.VectorFunction;

/** Payoffs at the steady state, with exact slopes by the chain rule, on one thread. */
public final class SteadyPayoffs implements Payoffs {
  private final StateSelector states;
  private final BinaryOperator<double[]> pick;
  private final Evaluator evaluator;
  private final Sparsity pattern;
  private final double[] inputs;
  private final double[] entries;

  /**
   * Payoffs whose inputs are the state and the controls.
   *
   * @param unharvested null if the payoffs do not read it
   * @param pick the state under some controls, given a state near it; by way of the selector
   */
  public SteadyPayoffs(
      StateSelector states,
      VectorFunction payoffs,
      double[] unharvested,
      BinaryOperator<double[]> pick) {
    this.states = states;
    this.pick = pick;
    evaluator = payoffs.evaluator();
    if (unharvested != null) {
      evaluator.setUnharvested(unharvested);
    }
    pattern = payoffs.jacobianPattern();
    inputs = new double[pattern.columns()];
    entries = new double[pattern.size()];
  }

  @Override
  public StrategyProfile at(double[] controls, StrategyProfile near, boolean withSlopes) {
    return in(pick.apply(controls, near == null ? null : near.state()), controls, withSlopes);
  }

  /** The payoffs in a steady state, or none, that was just found for these controls. */
  public StrategyProfile in(double[] state, double[] controls, boolean withSlopes) {
    if (state == null) {
      return StrategyProfile.undefined(controls, pattern.rows());
    }
    System.arraycopy(state, 0, inputs, 0, state.length);
    System.arraycopy(controls, 0, inputs, state.length, controls.length);
    double[] payoffs = new double[pattern.rows()];
    evaluator.values(0, inputs, payoffs);
    return new StrategyProfile(controls, state, payoffs, withSlopes ? slopes(state) : null);
  }

  private double[][] slopes(double[] state) {
    double[][] sensitivities = states.sensitivities(state);
    evaluator.jacobian(0, inputs, entries);
    double[][] slopes = new double[pattern.rows()][sensitivities.length];
    for (int agent = 0; agent < slopes.length; agent++) {
      for (int k = pattern.rowStart(agent); k < pattern.rowStart(agent + 1); k++) {
        int column = pattern.column(k);
        if (column >= state.length) {
          slopes[agent][column - state.length] += entries[k];
        } else {
          for (int c = 0; c < sensitivities.length; c++) {
            slopes[agent][c] +=
                sensitivities[c][column] == 0 ? 0 : entries[k] * sensitivities[c][column];
          }
        }
      }
    }
    return slopes;
  }
}
