package org.ecoloop.analysis.strategies.game.feedback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.strategies.bellman.Bellman;
import org.ecoloop.analysis.strategies.bellman.DynamicProgramme;
import org.ecoloop.analysis.strategies.bellman.Player;
import org.ecoloop.analysis.strategies.game.Players;
import org.ecoloop.analysis.strategies.grid.StateGrid;
import org.ecoloop.analysis.strategies.grid.ValueFunction;

/**
 * Backward induction in a game on one grid: in each period and state, the controls are a Nash
 * equilibrium of the period's payoffs plus the values of the next state.
 */
final class Induction {
  /** Rules rest once they change by less than this share while the state moves by its size. */
  private static final double AT_REST = 2e-5;

  /** The shape of a flat value is measured against this share of its level. */
  private static final double LEVEL = 0.01;

  private static final int MOST_ROUNDS = 30;
  private final Players players;
  private final DynamicProgramme programme;
  private final StateGrid grid;
  private final UnaryOperator<ValueFunction> smoothing;
  private final List<Bellman> equations = new ArrayList<>();

  /** A rule for each period, or one for ever, and how much that still changed. */
  record Rules(double[][] byPeriod, double movement) {}

  Induction(
      Players players,
      DynamicProgramme programme,
      StateGrid grid,
      Smoothing smoothing,
      int threads,
      IProgressMonitor monitor) {
    this.players = players;
    this.programme = programme;
    this.grid = grid;
    this.smoothing = smoothing.on(grid);
    for (int agent = 0; agent < players.agents(); agent++) {
      double[] weights = new double[players.agents()];
      weights[agent] = 1;
      Player player = new Player(players.controls(agent), weights);
      equations.add(new Bellman(programme, grid, player, threads, monitor));
    }
  }

  /** Back from the horizon, with a first guess for the last period. */
  Rules fromHorizon(double[] times, double[] guess) {
    ValueFunction[] values =
        equations.stream().map(Bellman::terminal).toArray(ValueFunction[]::new);
    double[][] rules = new double[times.length - 1][];
    double[] rule = guess.clone();
    for (int k = rules.length - 1; k >= 0; k--) {
      period(times[k], times[k + 1] - times[k], values, rule, rules.length - 1 - k);
      rules[k] = rule.clone();
    }
    return new Rules(rules, 0);
  }

  /** Back from these values, by agent, until the rule rests or has long ceased to come nearer. */
  Rules forEver(double length, ValueFunction[] ending, double[] guess) {
    ValueFunction[] values = ending.clone();
    double[] rule = guess.clone();
    int periods =
        programme.inSteps()
            ? 1
            : Math.max(grid.points(0).length, grid.points(grid.dimension() - 1).length);
    int patience = programme.inSteps() ? 40 : 20;
    double movement = Double.POSITIVE_INFINITY;
    double mark = movement;
    int calm = 0;
    for (int block = 0, stalled = 0; calm < 2 && stalled++ < patience; block++) {
      double[] before = rule.clone();
      ValueFunction[] later = values.clone();
      for (int k = 0; k < periods; k++) {
        period(programme.start(), length, values, rule, block * periods + k);
      }
      movement = Math.max(change(before, rule), reshaping(later, values));
      calm = movement < AT_REST ? calm + 1 : 0;
      if (movement < 0.8 * mark) {
        mark = movement;
        stalled = 0;
      }
    }
    return new Rules(new double[][] {rule}, movement);
  }

  /**
   * Takes the values and the rule one period back. In rates the rule changes so little in a period
   * that one local response keeps up with it.
   */
  private void period(double time, double length, ValueFunction[] values, double[] rule, int done) {
    boolean thorough = programme.inSteps() || done == 0;
    Bellman.Search search =
        done % (programme.inSteps() ? 1 : 16) == 0 ? Bellman.Search.GLOBAL : Bellman.Search.LOCAL;
    double moved = Double.POSITIVE_INFINITY;
    for (int round = 0; round < (thorough ? MOST_ROUNDS : 1) && moved > AT_REST; round++) {
      double[] before = rule.clone();
      for (int agent : players.playing()) {
        equations.get(agent).step(time, length, values[agent], rule, search);
      }
      moved = thorough ? change(before, rule) : 0;
      search = Bellman.Search.LOCAL;
    }
    for (int agent : players.playing()) {
      values[agent] =
          smoothing.apply(
              equations.get(agent).step(time, length, values[agent], rule, Bellman.Search.NONE));
    }
  }

  /** The mean relative change of the control that changes most. */
  private double change(double[] before, double[] after) {
    int count = programme.controlCount();
    double most = 0;
    for (int j = 0; j < count; j++) {
      double usual = Double.MIN_NORMAL;
      for (int k = j; k < after.length; k += count) {
        usual += Math.abs(after[k]) / grid.size();
      }
      double sum = 0;
      for (int k = j; k < after.length; k += count) {
        sum += Math.abs(after[k] - before[k]) / (Math.abs(after[k]) + 0.1 * usual);
      }
      most = Math.max(most, sum / grid.size());
    }
    return most;
  }

  /**
   * The change of the values' shapes, which goes on while a rule rests on its bounds. Their levels
   * settle far more slowly, and do not matter to the rule.
   */
  private double reshaping(ValueFunction[] before, ValueFunction[] after) {
    double change = 0;
    double size = Double.MIN_NORMAL;
    for (int agent : players.playing()) {
      change += spread(node -> after[agent].atNode(node) - before[agent].atNode(node));
      size += spread(after[agent]::atNode) + LEVEL * Math.abs(after[agent].atNode(grid.size() / 2));
    }
    return change / size;
  }

  /** The distance between the quartiles over the nodes. */
  private double spread(IntToDoubleFunction value) {
    double[] sorted = IntStream.range(0, grid.size()).mapToDouble(value).sorted().toArray();
    return sorted[3 * sorted.length / 4] - sorted[sorted.length / 4];
  }

  /** What the rules are worth to each agent, without any smoothing. */
  ValueFunction[] values(double[] times, double[][] rules) {
    return IntStream.range(0, players.agents())
        .mapToObj(agent -> value(agent, times, rules, null, Bellman.Search.NONE))
        .toArray(ValueFunction[]::new);
  }

  /** What an agent's best response to the others' rules is worth, given what its own is worth. */
  ValueFunction response(int agent, double[] times, double[][] rules, ValueFunction kept) {
    double[] guess = new double[grid.size()];
    Arrays.setAll(guess, kept::atNode);
    return value(agent, times, rules, guess, Bellman.Search.GLOBAL);
  }

  private ValueFunction value(
      int agent, double[] times, double[][] rules, double[] guess, Bellman.Search search) {
    Bellman equation = equations.get(agent);
    if (programme.isStationary()) {
      return equation.stationary(times[1] - times[0], rules[0].clone(), guess, search).value();
    }
    ValueFunction value = equation.terminal();
    for (int k = rules.length - 1; k >= 0; k--) {
      value = equation.step(times[k], times[k + 1] - times[k], value, rules[k].clone(), search);
    }
    return value;
  }
}
