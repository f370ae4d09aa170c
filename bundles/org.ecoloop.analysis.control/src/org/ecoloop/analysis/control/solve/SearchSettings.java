package org.ecoloop.analysis.control.solve;

/**
 * How hard to search.
 *
 * @param intervals of the final grid; 0 refines it until the objective settles
 * @param tolerance the relative change on refining at which the objective counts as settled
 */
public record SearchSettings(int starts, int intervals, double tolerance, long seed, int threads) {
  public SearchSettings withThreads(int count) {
    return new SearchSettings(starts, intervals, tolerance, seed, count);
  }

  public SearchSettings withStarts(int count) {
    return new SearchSettings(count, intervals, tolerance, seed, threads);
  }
}
