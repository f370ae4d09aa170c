package org.ecoloop.simulation.ode;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoloop.model.Kind;
import org.ecoloop.model.digraph.Node;
import org.ecoloop.simulation.ode.rates.DenseOutput;
import org.ecoloop.simulation.ode.rates.RightHandSide;
import org.ecoloop.simulation.ode.rates.RunSettings;

/** Sets ecological variables to zero for good where they pass below a threshold. */
final class Extinctions {
  private static final int BISECTIONS = 50;

  private final RightHandSide flow;
  private final double threshold;
  private final double logThreshold;
  private final int[] mortal;
  private final double[] times;

  Extinctions(RunSettings settings, RightHandSide flow) {
    this.flow = flow;
    threshold = settings.extinctionThreshold();
    logThreshold = Math.log(threshold);
    List<Node> variables = settings.dynamics().variables();
    mortal =
        IntStream.range(0, flow.size)
            .filter(i -> threshold > 0 && variables.get(i).kind() == Kind.ECOLOGICAL)
            .toArray();
    times = new double[flow.size];
  }

  double[] times() {
    return times.clone();
  }

  void reset(double time, double[] state) {
    Arrays.fill(times, Double.NaN);
    for (int i : mortal) {
      if (state[i] > 0 && state[i] < threshold) {
        remove(i, time, state);
      }
    }
  }

  /** Whether a variable may fall through the threshold in a step, if only for part of it. */
  boolean threaten(double[] from, double[] slope, double step, double[] to, double[] endSlope) {
    for (int i : mortal) {
      double level = level(i);
      boolean turns = slope[i] < 0 && endSlope[i] > 0 && from[i] + step * slope[i] < level;
      if (from[i] >= level && (to[i] < level || turns)) {
        return true;
      }
    }
    return false;
  }

  /** The first time in a step at which a variable has fallen through; infinite if none does. */
  double firstTime(DenseOutput piece, double end) {
    double first = Double.POSITIVE_INFINITY;
    for (int i : mortal) {
      if (piece.terms[0][i] >= level(i)) {
        first = Math.min(first, firstTime(i, piece, end));
      }
    }
    return first;
  }

  private double firstTime(int variable, DenseOutput piece, double end) {
    double above = piece.start;
    for (int part = 1; part <= DenseOutput.MOST_TERMS; part++) {
      double below = end - piece.length * (DenseOutput.MOST_TERMS - part) / DenseOutput.MOST_TERMS;
      if (piece.coordinate(variable, below) < level(variable)) {
        for (int round = 0; round < BISECTIONS; round++) {
          double middle = (above + below) / 2;
          if (piece.coordinate(variable, middle) < level(variable)) {
            below = middle;
          } else {
            above = middle;
          }
        }
        return below;
      }
      above = below;
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Removes from the end of a step those that fell through in it. */
  void apply(double time, double[] from, double[] to) {
    for (int i : mortal) {
      if (from[i] >= level(i) && to[i] < level(i)) {
        remove(i, time, to);
      }
    }
  }

  /** Follows a jump, which may take a stock below the threshold or bring it back. */
  void jumped(int variable, double time, double before, double[] point) {
    if (Arrays.binarySearch(mortal, variable) < 0) {
      return;
    }
    if (point[variable] >= threshold) {
      times[variable] = Double.NaN;
      flow.extinct[variable] = false;
    } else if (flow.extinct[variable]) {
      point[variable] = 0;
    } else if (before > 0 || point[variable] > 0) {
      remove(variable, time, point);
    }
  }

  private void remove(int variable, double time, double[] point) {
    point[variable] = 0;
    times[variable] = time;
    flow.logarithmic[variable] = false;
    flow.extinct[variable] = true;
    flow.coordinatesChanged();
  }

  private double level(int variable) {
    return flow.logarithmic[variable] ? logThreshold : threshold;
  }
}
