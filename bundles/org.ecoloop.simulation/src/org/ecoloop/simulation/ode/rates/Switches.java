package org.ecoloop.simulation.ode.rates;

import java.util.Arrays;
import java.util.Optional;

/** Watches the comparisons in the equations, so that no step straddles a change of branch. */
public final class Switches {
  private static final int BISECTIONS = 60;

  private final RightHandSide flow;
  private final double[] sides;
  private final double[] levels;
  private final double[] probe;

  /** Two distances in time, just short of a switch and just beyond it. */
  public record Bracket(double before, double after) {}

  public Switches(RightHandSide flow) {
    this.flow = flow;
    sides = new double[flow.sliding.switchCount()];
    levels = new double[sides.length];
    probe = new double[flow.size];
  }

  public boolean isEmpty() {
    return sides.length == 0;
  }

  /** Notes on which side of each switch a point lies. */
  public void read(double time, double[] point) {
    if (!isEmpty()) {
      flow.sliding.levels(time, flow.inputs(time, point), levels);
      Arrays.setAll(sides, this::side);
    }
  }

  public boolean differ(double time, double[] point) {
    flow.sliding.levels(time, flow.inputs(time, point), levels);
    for (int k = 0; k < sides.length; k++) {
      if (side(k) != sides[k]) {
        return true;
      }
    }
    return false;
  }

  /** Shortens a step so that it does not skip a season: a switch that time turns on and off. */
  public double shorten(double time, double[] point, double step, double spacing) {
    for (double ahead = spacing; ahead < step; ahead += spacing) {
      if (differ(time + ahead, point)) {
        return ahead;
      }
    }
    return step;
  }

  /**
   * Where the tangent meets a switch within a step, if it does. Unlike the step's own polynomial,
   * the tangent knows nothing of the far side, and repeated use converges like Newton's method.
   */
  public Optional<Bracket> alongTangent(double time, double[] point, double[] slope, double step) {
    if (!differAlong(time, point, slope, step)) {
      return Optional.empty();
    }
    double before = 0;
    double after = step;
    for (int round = 0;
        round < BISECTIONS && time + before < Math.nextDown(time + after);
        round++) {
      double middle = (before + after) / 2;
      if (differAlong(time, point, slope, middle)) {
        after = middle;
      } else {
        before = middle;
      }
    }
    return Optional.of(new Bracket(before, after));
  }

  /** Takes the sides of a point just beyond a switch, and starts or ends sliding along it. */
  public void cross(double time, double[] point) {
    double[] earlier = sides.clone();
    read(time, point);
    for (int k = 0; k < sides.length; k++) {
      if (sides[k] != earlier[k] && flow.sliding.toggle(k, time, flow.inputs(time, point))) {
        read(time, point);
        return;
      }
    }
  }

  private boolean differAlong(double time, double[] point, double[] slope, double step) {
    for (int i = 0; i < probe.length; i++) {
      probe[i] = point[i] + step * slope[i];
    }
    return differ(time + step, probe);
  }

  private double side(int index) {
    return Double.isNaN(levels[index]) ? 0 : Math.signum(levels[index]);
  }
}
