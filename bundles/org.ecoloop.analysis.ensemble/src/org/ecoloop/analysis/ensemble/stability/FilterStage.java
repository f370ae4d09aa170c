package org.ecoloop.analysis.ensemble.stability;

import org.ecoloop.analysis.ensemble.algebra.Workspace;

/** One stage of a {@link StabilityFilter}: it drops draws that it finds not stable. */
interface FilterStage {
  /** Moves the survivors among one set of lanes to the front, in order, and counts them. */
  int sift(long[] draws, int count, Workspace workspace);

  /** The most draws that are worth taking between two looks at the progress monitor. */
  int width();

  /** The share of its draws that this stage must drop to repay its cost; 0 if it is needed. */
  double breakEven();
}
