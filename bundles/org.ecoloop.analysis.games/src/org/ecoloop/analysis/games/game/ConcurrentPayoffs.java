package org.ecoloop.analysis.games.game;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.ecoloop.analysis.games.search.Payoffs;
import org.ecoloop.analysis.games.search.StrategyProfile;

/** Makes payoffs that work on one thread at a time fit for several, by lending each its own. */
final class ConcurrentPayoffs implements Payoffs {
  private final Supplier<Payoffs> factory;
  private final EvaluationLog log;
  private final Queue<Payoffs> idle = new ConcurrentLinkedQueue<>();

  ConcurrentPayoffs(Supplier<Payoffs> factory, EvaluationLog log) {
    this.factory = factory;
    this.log = log;
  }

  @Override
  public StrategyProfile at(double[] controls, StrategyProfile near, boolean withSlopes) {
    Payoffs payoffs = Objects.requireNonNullElseGet(idle.poll(), factory);
    StrategyProfile point = payoffs.at(controls, near, withSlopes);
    idle.add(payoffs);
    return log.enter(point);
  }
}
