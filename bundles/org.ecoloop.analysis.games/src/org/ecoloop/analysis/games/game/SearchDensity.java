package org.ecoloop.analysis.games.game;

import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.games.search.SearchBudget;

/** How hard the user wants a game searched. */
public enum SearchDensity {
  NORMAL(2),
  QUICK(1),
  DEEP(8);

  private static final int[] LINE_POINTS = {64, 32, 12, 4};
  private static final int[] SAMPLES = {48, 16, 6, 1};
  private static final int[] CLIMBS = {2, 2, 1, 1};
  private static final int[] STARTS = {8, 4, 2, 1};
  private static final int[] ROUNDS = {30, 8, 3, 3};

  private final int halves;

  SearchDensity(int halves) {
    this.halves = halves;
  }

  /**
   * The budget for payoffs of this cost: 0 for microseconds, 1 for the steady state of a large
   * model, 2 for a run of one, 3 for a run with jumps. Threads repay their start only if payoffs
   * are dear.
   */
  SearchBudget budget(int cost, double precision, Request request, IProgressMonitor monitor) {
    boolean lean = cost == STARTS.length - 1 && this != DEEP;
    return new SearchBudget(
        halves * LINE_POINTS[cost],
        halves * SAMPLES[cost],
        lean ? 1 : halves * CLIMBS[cost],
        lean ? 0 : halves * STARTS[cost],
        halves * ROUNDS[cost],
        precision,
        request.seed(),
        cost == 0 ? 1 : request.threads(),
        monitor);
  }
}
