package org.ecoloop.analysis.ensemble.stability;

import org.ecoloop.analysis.ensemble.algebra.Lanes;
import org.ecoloop.analysis.ensemble.algebra.LuLanes;
import org.ecoloop.analysis.ensemble.algebra.Workspace;

/**
 * A cheap necessary condition: if det(sI - A) is negative for some positive s, then A has a real
 * root beyond s. It takes one sparse elimination.
 */
final class DeterminantStage implements FilterStage {
  private final Component component;
  private final LuLanes lu;
  private final double shift;
  private final double breakEven;
  private final int[] slots;

  /** The shift s is in units of the root mean square of A's singular values. */
  DeterminantStage(Component component, LuLanes lu, double shift, double breakEven) {
    this.component = component;
    this.lu = lu;
    this.shift = shift;
    this.breakEven = breakEven;
    slots = new int[component.links()];
    for (int k = 0; k < slots.length; k++) {
      slots[k] = lu.slot(component.row(k), component.column(k));
    }
  }

  @Override
  public int sift(long[] draws, int count, Workspace workspace) {
    double[][] cells = workspace.rows(lu.rows() + 1, count);
    lu.clear(cells, count);
    component.load(draws, count, cells, slots, cells[lu.rows()]);
    for (int i = 0; i < component.size(); i++) {
      Lanes.add(cells[lu.slot(i, i)], -shift, count);
    }
    lu.factor(cells, count);
    boolean negativeIfStable = component.size() % 2 == 1;
    int kept = 0;
    for (int lane = 0; lane < count; lane++) {
      if (lu.hasNegativeDeterminant(cells, lane) == negativeIfStable || !lu.isSound(cells, lane)) {
        draws[kept++] = draws[lane];
      }
    }
    return kept;
  }

  @Override
  public int width() {
    return Lanes.WIDTH;
  }

  @Override
  public double breakEven() {
    return breakEven;
  }
}
