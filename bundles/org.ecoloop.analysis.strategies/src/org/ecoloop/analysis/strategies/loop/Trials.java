package org.ecoloop.analysis.strategies.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.numerics.parallel.Parallel;
import org.ecoloop.numerics.statistics.Seeds;

/** Tries rules on common random numbers, with the same result on any number of threads. */
public final class Trials {
  private final ManagedFishery fishery;
  private final Regime regime;
  private final List<World> worlds;
  private final double[] weights;
  private final Sampling sampling;
  private final IProgressMonitor monitor;
  private final List<List<World.Draw>> draws;
  private final List<Queue<ClosedLoop>> idle = new ArrayList<>();

  /** How many runs each rule has in each world, and how they are made. */
  public record Sampling(int runs, long seed, int threads) {}

  /** The weights of the worlds add up to 1. */
  public Trials(
      ManagedFishery fishery,
      Regime regime,
      List<World> worlds,
      double[] weights,
      Sampling sampling,
      IProgressMonitor monitor) {
    this.fishery = fishery;
    this.regime = regime;
    this.worlds = List.copyOf(worlds);
    this.weights = weights.clone();
    this.sampling = sampling;
    this.monitor = Parallel.cancelOnly(monitor);
    draws = worlds.stream().map(world -> world.draws(sampling.seed(), sampling.runs())).toList();
    worlds.forEach(world -> idle.add(new ConcurrentLinkedQueue<>()));
  }

  /** The same in one of the worlds alone. */
  public Trials in(int world) {
    return new Trials(
        fishery, regime, List.of(worlds.get(world)), new double[] {1}, sampling, monitor);
  }

  /** The same on other random numbers. */
  public Trials afresh() {
    Sampling other =
        new Sampling(sampling.runs(), Seeds.derive(sampling.seed(), -1), sampling.threads());
    return new Trials(fishery, regime, worlds, weights, other, monitor);
  }

  public ManagedFishery fishery() {
    return fishery;
  }

  public Regime regime() {
    return regime;
  }

  public List<World> worlds() {
    return worlds;
  }

  public double weight(int world) {
    return weights[world];
  }

  public Sampling sampling() {
    return sampling;
  }

  public Score score(Strategy strategy) {
    return score(List.of(strategy)).get(0);
  }

  public List<Score> score(List<Strategy> strategies) {
    int block = (sampling.runs() + 15) / 16;
    int blocks = (sampling.runs() + block - 1) / block;
    int each = worlds.size() * blocks;
    RunTotals[][][] runs = new RunTotals[strategies.size()][worlds.size()][sampling.runs()];
    List<MeanPath> courses =
        Parallel.map(
            strategies.size() * each,
            sampling.threads(),
            monitor,
            task -> {
              int world = task % each / blocks;
              int from = task % blocks * block;
              return run(
                  strategies.get(task / each),
                  world,
                  from,
                  Math.min(sampling.runs(), from + block),
                  runs[task / each][world]);
            });
    List<Score> scores = new ArrayList<>();
    for (int s = 0; s < runs.length; s++) {
      MeanPath mean = new MeanPath(fishery.stocks(), regime.periods());
      for (int task = 0; task < each; task++) {
        mean.add(courses.get(s * each + task), weights[task / blocks] / sampling.runs());
      }
      scores.add(new Score(strategies.get(s), runs[s], weights, mean));
    }
    return scores;
  }

  private MeanPath run(Strategy strategy, int world, int from, int to, RunTotals[] results) {
    ClosedLoop loop =
        Objects.requireNonNullElseGet(
            idle.get(world).poll(),
            () -> new ClosedLoop(fishery, worlds.get(world), regime, monitor));
    Strategy.Manager manager = strategy.maker().apply(strategy.values());
    MeanPath course = new MeanPath(fishery.stocks(), regime.periods());
    for (int k = from; k < to; k++) {
      results[k] =
          loop.run(manager, draws.get(world).get(k), Seeds.derive(sampling.seed(), k), course);
    }
    idle.get(world).add(loop);
    return course;
  }
}
