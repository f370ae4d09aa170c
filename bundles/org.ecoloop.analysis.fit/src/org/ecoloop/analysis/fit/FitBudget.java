package org.ecoloop.analysis.fit;

import org.ecoloop.analysis.fit.estimate.LikelihoodSetup;

/**
 * How much a fit does unless it is told: less where runs are long. It counts steps and not seconds,
 * so that a result is the same on any machine.
 */
record FitBudget(LikelihoodSetup design) {
  private static final int MOST_STARTS = 24;
  private static final int LEAST_STARTS = 3;

  /**
   * In the units of {@link LikelihoodSetup#work}, of which a core does some millions in a second.
   */
  private static final double FOR_STARTS = 2e5;

  private static final double FOR_PROFILES = 3e6;
  private static final double FOR_CHAINS = 1e7;
  private static final double QUICK_RUN = 400;
  private static final int MOVES_FOR_A_DRAW = 300;
  private static final int QUICK_UNKNOWNS = 15;

  int starts() {
    if (design.isHeavy()) {
      return 1;
    }
    return (int)
        Math.max(LEAST_STARTS, Math.min(MOST_STARTS, FOR_STARTS / design.workWithSlopes()));
  }

  /** Whether it can afford more starts while few agree. */
  boolean persists() {
    return design.workWithSlopes() < FOR_STARTS / LEAST_STARTS;
  }

  boolean profiles() {
    return design.workWithSlopes() * design.size() < FOR_PROFILES;
  }

  boolean samples() {
    return design.work() < QUICK_RUN && design.size() <= QUICK_UNKNOWNS;
  }

  /** The most moves of all chains for so many effective draws. */
  long moves(int draws, boolean asked) {
    long ample = (long) MOVES_FOR_A_DRAW * Math.max(draws, 1000);
    return asked ? 3 * ample : Math.min(ample, (long) (FOR_CHAINS / design.work()));
  }
}
