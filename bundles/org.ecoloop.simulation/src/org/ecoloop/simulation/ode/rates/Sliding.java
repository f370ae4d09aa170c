package org.ecoloop.simulation.ode.rates;

import java.util.ArrayList;
import java.util.List;
import org.ecoloop.equations.Evaluator;
import org.ecoloop.equations.VectorFunction;

/**
 * Motion along a switch that the rates push towards from both sides, as under a rule that harvests
 * only above some stock. The rates of the two sides are mixed so that the state stays on the switch
 * (Filippov 1988), and the outputs with them.
 */
public final class Sliding {
  /** Each switch doubles the evaluations. */
  private static final int MOST_AT_ONCE = 8;

  private static final double OFFSET = 1e-12;
  private static final int PROJECTIONS = 8;
  private static final double TIME_STEP = 1e-6;

  private final int size;
  private final int inputCount;
  private final int valueCount;
  private final Evaluator function;
  private final Evaluator switches;
  private final double[] levels;
  private final double[] weights;
  private final List<Surface> surfaces = new ArrayList<>();
  private int active;

  private final class Surface {
    private final double[] normal = new double[inputCount];
    private final double[] moved = new double[inputCount];
    private final double[] below = new double[valueCount];
    private int index;
    private double pull;
  }

  public Sliding(VectorFunction ratesAndOutputs, int size, Evaluator function) {
    this.size = size;
    this.function = function;
    inputCount = ratesAndOutputs.inputCount();
    valueCount = ratesAndOutputs.size();
    switches = ratesAndOutputs.switches().evaluator();
    levels = new double[ratesAndOutputs.switches().size()];
    weights = new double[levels.length];
  }

  public Evaluator switches() {
    return switches;
  }

  public int switchCount() {
    return levels.length;
  }

  public boolean isActive() {
    return active > 0;
  }

  public void clear() {
    active = 0;
  }

  /** The rates and the outputs. */
  public void values(double time, double[] inputs, double[] out) {
    mix(0, time, inputs, out);
  }

  /** The switches; in place of one that is slid along, a value that is positive while it holds. */
  public void levels(double time, double[] inputs, double[] out) {
    if (active == 0) {
      switches.values(time, inputs, out);
      return;
    }
    mix(0, time, inputs, new double[valueCount]);
    switches.values(time, surfaces.get(active - 1).moved, out);
    for (Surface surface : surfaces.subList(0, active)) {
      out[surface.index] = surface.pull;
    }
  }

  /** Leaves a switch that is slid along, or joins one that holds; false if nothing changes. */
  public boolean toggle(int index, double time, double[] inputs) {
    for (int k = 0; k < active; k++) {
      if (surfaces.get(k).index == index) {
        surfaces.add(surfaces.remove(k));
        active--;
        return true;
      }
    }
    if (active == MOST_AT_ONCE) {
      return false;
    }
    if (active == surfaces.size()) {
      surfaces.add(new Surface());
    }
    Surface candidate = surfaces.get(active++);
    candidate.index = index;
    mix(0, time, inputs, new double[valueCount]);
    boolean holds = candidate.pull > 0;
    active -= holds ? 0 : 1;
    return holds;
  }

  private void mix(int depth, double time, double[] inputs, double[] out) {
    if (depth == active) {
      function.values(time, inputs, out);
      return;
    }
    Surface surface = surfaces.get(depth);
    project(surface, time, inputs, -1);
    mix(depth + 1, time, surface.moved, surface.below);
    project(surface, time, inputs, 1);
    mix(depth + 1, time, surface.moved, out);
    double step = TIME_STEP * (1 + Math.abs(time));
    double drift =
        (level(surface, time + step, inputs) - level(surface, time - step, inputs)) / (2 * step);
    double fromBelow = drift;
    double fromAbove = drift;
    for (int i = 0; i < size; i++) {
      fromBelow += surface.normal[i] * surface.below[i];
      fromAbove += surface.normal[i] * out[i];
    }
    surface.pull = Math.min(fromBelow, -fromAbove);
    double share = fromBelow > fromAbove ? fromBelow / (fromBelow - fromAbove) : 1;
    for (int i = 0; i < valueCount; i++) {
      out[i] = share * out[i] + (1 - share) * surface.below[i];
    }
  }

  /** Moves the state along the normal to just beside the switch. */
  private void project(Surface surface, double time, double[] inputs, int side) {
    double[] moved = surface.moved;
    System.arraycopy(inputs, 0, moved, 0, inputCount);
    for (int round = 0; round < PROJECTIONS; round++) {
      weights[surface.index] = 1;
      switches.pullBack(time, moved, weights, surface.normal);
      weights[surface.index] = 0;
      double square = 0;
      double scale = Math.sqrt(Double.MIN_NORMAL);
      for (int i = 0; i < size; i++) {
        square += surface.normal[i] * surface.normal[i];
        scale += Math.abs(surface.normal[i] * moved[i]);
      }
      double gap = side * OFFSET * scale - level(surface, time, moved);
      if (square == 0 || Math.abs(gap) < OFFSET * scale / 2) {
        return;
      }
      for (int i = 0; i < size; i++) {
        moved[i] += gap / square * surface.normal[i];
      }
    }
  }

  private double level(Surface surface, double time, double[] inputs) {
    switches.values(time, inputs, levels);
    return levels[surface.index];
  }
}
