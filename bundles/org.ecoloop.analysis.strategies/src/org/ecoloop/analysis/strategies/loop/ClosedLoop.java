package org.ecoloop.analysis.strategies.loop;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.model.Kind;
import org.ecoloop.numerics.statistics.Seeds;
import org.ecoloop.simulation.ode.Failure;
import org.ecoloop.simulation.process.Realisation;
import org.ecoloop.simulation.random.RandomStream;

/**
 * Runs rules on one world, on one thread. Each period has a survey, a decision and its carrying
 * out. Every random number depends on the run's key and the period alone, never on the rule.
 */
final class ClosedLoop {
  private static final long SURVEY = -1000;
  private static final long IMPLEMENTATION = -1001;
  private final ManagedFishery fishery;
  private final World world;
  private final Regime regime;
  private final Realisation run;
  private final Fleet fleet;
  private final RandomStream random = new RandomStream();
  private final int size;
  private final int[] counted;
  private final int[] stocks;
  private final int[] parameters;
  private final double[] present;
  private final double[][] surveys;
  private final double[] decided;
  private final double[] quotas;
  private final double[] wanted;
  private final double[] totals;
  private final double[] catches;
  private final double[] before;
  private final double decay;
  private final double yearFactor;
  private final boolean inSteps;
  private final boolean earns;
  private double factor;

  ClosedLoop(ManagedFishery fishery, World world, Regime regime, IProgressMonitor monitor) {
    this.fishery = fishery;
    this.world = world;
    this.regime = regime;
    run = world.simulator.newRealisation();
    run.setMonitor(monitor);
    fleet = new Fleet(fishery, world, run);
    Dynamics dynamics = world.objective.dynamics();
    size = dynamics.size();
    counted =
        IntStream.range(0, size)
            .filter(i -> dynamics.variables().get(i).kind() == Kind.ECOLOGICAL)
            .toArray();
    stocks = fishery.stocks();
    parameters = fishery.indicesIn(dynamics);
    present = Arrays.stream(parameters).mapToDouble(i -> dynamics.parameterValues()[i]).toArray();
    surveys = new double[regime.lag() + 1][size];
    decided = new double[present.length];
    quotas = new double[present.length];
    wanted = new double[present.length];
    catches = new double[present.length];
    before = new double[present.length];
    totals = new double[world.simulator.valueCount()];
    decay = world.objective.decay();
    yearFactor = Math.exp(-decay);
    inSteps = world.objective.process().inSteps();
    earns = world.objective.hasPayoff() || regime.landings().isPresent();
  }

  RunTotals run(Strategy.Manager manager, World.Draw draw, long key, MeanPath course) {
    for (int k = 0; k < draw.parameters().length; k++) {
      fleet.setParameter(draw.parameters()[k], draw.values()[k]);
    }
    for (int j = 0; j < present.length; j++) {
      decided[j] = present[j];
      run.setParameter(parameters[j], present[j]);
    }
    double start = world.objective.dynamics().start();
    run.start(start, draw.initial(), key);
    RunTotals result = new RunTotals(present.length, world.targets.size());
    factor = 1;
    int periods = regime.periods();
    for (int period = 0; period < periods && run.failure().isEmpty(); period++) {
      decide(manager, period, key);
      for (int j = 0; j < present.length; j++) {
        result.biomasses[j] += fishery.harvests().get(j).biomass(run.state()) / periods;
      }
      course.stock(period, run.state());
      double length = Math.min(regime.period(), regime.span() - period * regime.period());
      carryOut(start + period * regime.period(), length, result);
      tally(period, length, draw.initial(), result, course);
    }
    finish(result);
    return result;
  }

  private void decide(Strategy.Manager manager, int period, long key) {
    double[] survey = surveys[period % surveys.length];
    System.arraycopy(run.state(), 0, survey, 0, size);
    if (regime.surveyError() > 0) {
      random.at(Seeds.bits(key, SURVEY), period);
      for (int i : counted) {
        survey[i] *= error(regime.surveyError());
      }
    }
    Arrays.fill(quotas, Double.NaN);
    manager.decide(
        run.time(), surveys[Math.max(0, period - regime.lag()) % surveys.length], decided, quotas);
    fleet.fill(decided, quotas);
    System.arraycopy(decided, 0, wanted, 0, wanted.length);
    if (regime.implementationError() > 0) {
      random.at(Seeds.bits(key, IMPLEMENTATION), period);
      for (int j = 0; j < wanted.length; j++) {
        wanted[j] *= error(regime.implementationError());
      }
    }
  }

  /** A lognormal factor with a mean of 1. */
  private double error(double sd) {
    return Math.exp(sd * (random.nextGaussian() - sd / 2));
  }

  private void carryOut(double from, double length, RunTotals result) {
    Arrays.fill(catches, 0);
    double landed = 0;
    for (int step = 0; step < (inSteps ? length : 1); step++) {
      double earlier = earns ? 0 : total();
      run.beginTotals();
      if (inSteps) {
        fleet.step(wanted, catches);
      } else {
        fleet.flow(wanted, from + length, catches);
      }
      run.totals(totals);
      landed += totals[size + 2];
      double payoff = totals[size];
      if (inSteps) {
        result.value += factor * (earns ? payoff : total() - earlier);
        factor *= yearFactor;
      } else {
        Arrays.setAll(totals, i -> totals[i] / length);
        fleet.count(from + length / 2, length, totals, catches);
        result.value += earns ? payoff : factor * Math.exp(-decay * length / 2) * total();
        factor *= Math.exp(-decay * length);
      }
    }
    for (int j = 0; j < catches.length; j++) {
      result.catches[j] += catches[j] / regime.span();
    }
    if (regime.landings().isPresent()) {
      Arrays.fill(catches, 0);
      catches[0] = landed;
    }
  }

  private double total() {
    double sum = 0;
    for (double each : catches) {
      sum += each;
    }
    return sum;
  }

  private void tally(
      int period, double length, double[] initial, RunTotals result, MeanPath course) {
    result.caught += total() / regime.span();
    course.caught(period, total() / length);
    for (int j = 0; j < catches.length; j++) {
      double rate = catches[j] / length;
      result.swings += period == 0 ? 0 : Math.abs(rate - before[j]) / (regime.periods() - 1);
      before[j] = rate;
    }
    for (int stock : stocks) {
      result.lowest =
          initial[stock] > 0
              ? Math.min(result.lowest, run.state()[stock] / initial[stock])
              : result.lowest;
    }
  }

  private void finish(RunTotals result) {
    result.failure = run.failure().map(Failure::message).orElse(null);
    result.risky = result.failure != null || !Double.isNaN(run.firstHeld());
    if (world.ends && result.failure == null) {
      run.values(totals);
      result.value += factor * totals[size + 1];
      System.arraycopy(totals, size + 3, result.reached, 0, result.reached.length);
    }
  }
}
