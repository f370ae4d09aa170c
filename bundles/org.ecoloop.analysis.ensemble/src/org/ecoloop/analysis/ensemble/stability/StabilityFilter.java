package org.ecoloop.analysis.ensemble.stability;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.ecoloop.analysis.ensemble.algebra.Lanes;
import org.ecoloop.analysis.ensemble.algebra.LuLanes;
import org.ecoloop.analysis.ensemble.algebra.Workspace;
import org.ecoloop.analysis.ensemble.draw.Prior;
import org.ecoloop.analysis.ensemble.draw.Sampler;
import org.ecoloop.numerics.linear.Reachability;

/**
 * Picks out the stable draws of a model: those whose eigenvalues all have a negative real part.
 * Small components are tested before large ones, and cheap conditions before dear ones. Safe for
 * threads that each bring a workspace.
 */
public final class StabilityFilter {
  private static final double[] SHIFTS = {1e-4, 0.06, 0.15, 0.3, 0.02, 0.5};
  private static final int SMALLEST_WORTH_A_PRETEST = 11;

  private final List<FilterStage> stages = new ArrayList<>();
  private final boolean neverStable;

  /** Plans the tests. */
  public StabilityFilter(Sampler sampler) {
    boolean anyNeverStable = false;
    for (Component component : Component.doubtful(sampler)) {
      anyNeverStable = anyNeverStable || component.isNeverStable();
      if (!component.isFixed()) {
        addStages(component);
      }
    }
    neverStable = anyNeverStable;
  }

  private void addStages(Component component) {
    if (component.size() >= SMALLEST_WORTH_A_PRETEST) {
      LuLanes lu = component.elimination();
      double cost = 0.3 * lu.operations() + 2.0 * component.links();
      for (double shift : SHIFTS) {
        stages.add(
            new DeterminantStage(
                component, lu, shift, cost / DecidingStage.cost(component.size())));
      }
    }
    stages.add(new DecidingStage(component));
  }

  /** Roughly the nanoseconds that a draw takes at worst, from the model's shape alone. */
  public static double cost(Prior prior) {
    double cost = 10;
    for (int[] members : new Reachability(prior.pattern()).components()) {
      cost += members.length == 1 ? 2 : DecidingStage.cost(members.length);
    }
    return cost;
  }

  /** Whether it is known without sampling that no draw is stable. */
  public boolean isNeverStable() {
    return neverStable;
  }

  /** Moves the stable ones among the first {@code count} draws to the front, and counts them. */
  public int keepStable(long[] draws, int count, Workspace workspace, IProgressMonitor monitor) {
    int left = neverStable ? 0 : count;
    boolean pretestsPay = true;
    long[] lanes = new long[Lanes.WIDTH];
    for (FilterStage stage : stages) {
      if (pretestsPay || stage.breakEven() == 0) {
        int before = left;
        left = pass(stage, draws, left, lanes, workspace, monitor);
        pretestsPay = before - left >= stage.breakEven() * before;
      }
    }
    return left;
  }

  private static int pass(
      FilterStage stage,
      long[] draws,
      int count,
      long[] lanes,
      Workspace workspace,
      IProgressMonitor monitor) {
    int kept = 0;
    for (int first = 0; first < count; first += stage.width()) {
      if (monitor.isCanceled()) {
        throw new OperationCanceledException();
      }
      int width = Math.min(stage.width(), count - first);
      System.arraycopy(draws, first, lanes, 0, width);
      int survivors = stage.sift(lanes, width, workspace);
      System.arraycopy(lanes, 0, draws, kept, survivors);
      kept += survivors;
    }
    return kept;
  }
}
