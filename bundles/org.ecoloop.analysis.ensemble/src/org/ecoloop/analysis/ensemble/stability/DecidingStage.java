package org.ecoloop.analysis.ensemble.stability;

import org.ecoloop.analysis.ensemble.algebra.Lanes;
import org.ecoloop.analysis.ensemble.algebra.Workspace;
import org.ecoloop.analysis.ensemble.stability.RouthLanes.Outcome;

/** Keeps exactly the draws in which a component is stable. */
final class DecidingStage implements FilterStage {
  private final Component component;

  /** Null for a component too large for Routh's test. */
  private final RouthLanes routh;

  private final int[] slots;

  DecidingStage(Component component) {
    this.component = component;
    int n = component.size();
    routh = n <= RouthLanes.MAX_ORDER ? new RouthLanes(n) : null;
    slots = new int[component.links()];
    for (int k = 0; k < slots.length; k++) {
      slots[k] = component.row(k) * n + component.column(k);
    }
  }

  /** Roughly the nanoseconds that a draw takes. Only used to size work, never to end it. */
  static double cost(int size) {
    double cube = (double) size * size * size;
    return size <= RouthLanes.MAX_ORDER ? 20 * size + 0.5 * cube : 0.7 * cube + 100.0 * size * size;
  }

  @Override
  public int sift(long[] draws, int count, Workspace workspace) {
    double[][] cells = routh == null ? null : computeLanes(draws, count, workspace);
    int kept = 0;
    for (int lane = 0; lane < count; lane++) {
      Outcome verdict = routh == null ? Outcome.UNSURE : routh.verdict(cells, lane);
      if (verdict == Outcome.UNSURE
          ? MatrixStability.isStable(component.matrix(draws[lane]))
          : verdict == Outcome.STABLE) {
        draws[kept++] = draws[lane];
      }
    }
    return kept;
  }

  private double[][] computeLanes(long[] draws, int count, Workspace workspace) {
    double[][] cells = workspace.rows(routh.rows() + 1, count);
    for (int cell = 0; cell < component.size() * component.size(); cell++) {
      Lanes.fill(cells[cell], 0, count);
    }
    component.load(draws, count, cells, slots, cells[routh.rows()]);
    routh.compute(cells, count);
    return cells;
  }

  @Override
  public int width() {
    return routh == null ? 1 : Lanes.WIDTH;
  }

  @Override
  public double breakEven() {
    return 0;
  }
}
