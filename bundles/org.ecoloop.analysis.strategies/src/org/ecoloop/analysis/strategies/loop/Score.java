package org.ecoloop.analysis.strategies.loop;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * The runs of one rule in each world. A run has the same luck in all worlds, so it is the weighted
 * mean over the worlds that is sampled, and whose standard error is given.
 */
public final class Score {
  private final Strategy strategy;
  private final RunTotals[][] runs;
  private final double[] weights;
  private final MeanPath course;

  /** A mean with its standard error, which is 0 for a single run. */
  public record Estimate(double mean, double error) {
    static Estimate of(double[] sample) {
      double mean = Arrays.stream(sample).sum() / sample.length;
      double squares = Arrays.stream(sample).map(x -> (x - mean) * (x - mean)).sum();
      return new Estimate(
          mean, sample.length < 2 ? 0 : Math.sqrt(squares / (sample.length - 1) / sample.length));
    }
  }

  Score(Strategy strategy, RunTotals[][] runs, double[] weights, MeanPath course) {
    this.strategy = strategy;
    this.runs = runs;
    this.weights = weights;
    this.course = course;
  }

  public Strategy strategy() {
    return strategy;
  }

  public MeanPath course() {
    return course;
  }

  /** The runs in one world alone. The course stays that of all. */
  public Score in(int world) {
    return new Score(strategy, new RunTotals[][] {runs[world]}, new double[] {1}, course);
  }

  private double[] sample(ToDoubleFunction<RunTotals> measure) {
    double[] sample = new double[runs[0].length];
    for (int world = 0; world < runs.length; world++) {
      for (int k = 0; k < sample.length && weights[world] > 0; k++) {
        sample[k] += weights[world] * measure.applyAsDouble(runs[world][k]);
      }
    }
    return sample;
  }

  /** The discounted payoff, or cost. */
  public Estimate value() {
    return Estimate.of(sample(run -> run.value));
  }

  /** Its value less another's, run by run. */
  public Estimate over(Score other) {
    double[] mine = sample(run -> run.value);
    double[] theirs = other.sample(run -> run.value);
    Arrays.setAll(mine, k -> mine[k] - theirs[k]);
    return Estimate.of(mine);
  }

  public Estimate caught() {
    return Estimate.of(sample(run -> run.caught));
  }

  /** The mean change of the catch between periods, as a share of the run's mean catch. */
  public Estimate variation() {
    return Estimate.of(sample(RunTotals::variation));
  }

  public Estimate risk() {
    return Estimate.of(sample(run -> run.risky ? 1 : 0));
  }

  /** The least share of its initial level that any harvested stock reaches. */
  public Estimate lowest() {
    return Estimate.of(sample(run -> run.lowest));
  }

  public double caught(int control) {
    return Estimate.of(sample(run -> run.catches[control])).mean();
  }

  public double biomass(int control) {
    return Estimate.of(sample(run -> run.biomasses[control])).mean();
  }

  /** The mean of an end condition's expression at the horizon. */
  public double reached(int target) {
    return Estimate.of(sample(run -> run.reached[target])).mean();
  }

  /** Why each run that broke off did so. */
  public List<String> failures() {
    return Arrays.stream(runs)
        .flatMap(Arrays::stream)
        .map(run -> run.failure)
        .filter(Objects::nonNull)
        .toList();
  }
}
