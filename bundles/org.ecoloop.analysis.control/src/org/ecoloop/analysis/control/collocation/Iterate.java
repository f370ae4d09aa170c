package org.ecoloop.analysis.control.collocation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ecoloop.analysis.control.problem.Anchors;
import org.ecoloop.analysis.control.problem.Constraint;
import org.ecoloop.analysis.control.problem.Policy;
import org.ecoloop.analysis.control.problem.Programme;

/**
 * A plan on a mesh with its states and multipliers, free of any scaling, so that it can start a
 * search on any other mesh. No caller changes an array.
 *
 * @param logarithms by problem and variable, whether states and costates are of its logarithm
 * @param states by problem, variable and point
 * @param costates likewise, the merit's derivative by the state
 * @param prices by constraint, the sum of its multipliers up to each point, in units of the merit
 * @param shares in the worst case, the weight of each problem
 */
public record Iterate(
    Mesh mesh,
    Policy policy,
    boolean[][] logarithms,
    double[][][] states,
    double[][][] costates,
    double[][] prices,
    double[] shares) {
  /** A logarithm counts as no less than this, so that no quotient overflows. */
  static final double LEAST_LOGARITHM = -200;

  private static final int MOST_ANCHORS = 120;

  /**
   * A first guess without multipliers; the states are functions of time by problem and variable.
   */
  public static Iterate guess(
      Programme programme, Mesh mesh, Policy policy, boolean[][] logarithms, List<Policy> states) {
    int count = programme.problems().size();
    double[][][] values = new double[count][][];
    double[][][] costates = new double[count][][];
    for (int s = 0; s < count; s++) {
      Policy path = states.get(s);
      values[s] = new double[logarithms[s].length][mesh.points()];
      costates[s] = new double[logarithms[s].length][mesh.points()];
      for (int i = 0; i < values[s].length; i++) {
        for (int point = 0; point < mesh.points(); point++) {
          double value = path.at(mesh.time(point), i);
          values[s][i][point] =
              logarithms[s][i] ? Math.max(LEAST_LOGARITHM, Math.log(Math.max(0, value))) : value;
        }
      }
    }
    double[] shares = new double[count];
    Arrays.fill(shares, 1.0 / count);
    double[][] prices = new double[programme.constraints().size()][mesh.points()];
    return new Iterate(mesh, policy.on(mesh.nodes()), logarithms, values, costates, prices, shares);
  }

  /** The same functions of time on another mesh. */
  public Iterate on(Mesh other) {
    if (other == mesh) {
      return this;
    }
    double[] old = IntStream.range(0, mesh.points()).mapToDouble(mesh::time).toArray();
    double[] times = IntStream.range(0, other.points()).mapToDouble(other::time).toArray();
    double[][] moved =
        Arrays.stream(prices)
            .map(sums -> new Policy(old, sums).on(times).levels())
            .toArray(double[][]::new);
    return new Iterate(
        other,
        policy.on(other.nodes()),
        logarithms,
        interpolate(states, times),
        interpolate(costates, times),
        moved,
        shares);
  }

  private double[][][] interpolate(double[][][] values, double[] times) {
    double[][][] moved = new double[values.length][][];
    Arrays.setAll(moved, s -> new double[values[s].length][times.length]);
    for (int point = 0; point < times.length; point++) {
      int step = mesh.stepAt(times[point]);
      double share = (times[point] - mesh.times()[step]) / mesh.length(step);
      for (int stage = 0; stage <= mesh.scheme().stages(); stage++) {
        double weight = mesh.scheme().basis(stage, share);
        for (int s = 0; s < values.length; s++) {
          for (int i = 0; i < values[s].length; i++) {
            moved[s][i][point] += weight * values[s][i][mesh.point(step, stage)];
          }
        }
      }
    }
    return moved;
  }

  /** A variable in its own unit after this many steps. */
  public double state(int problem, int variable, int steps) {
    double value = states[problem][variable][mesh.point(steps, 0)];
    return logarithms[problem][variable] ? Math.exp(Math.max(LEAST_LOGARITHM, value)) : value;
  }

  /** What a unit more of a variable after this many steps adds to the merit. */
  public double costate(int problem, int variable, int steps) {
    double value = costates[problem][variable][mesh.point(steps, 0)];
    return logarithms[problem][variable] ? value / state(problem, variable, steps) : value;
  }

  /** The largest size of a variable in its own unit. */
  public double size(int problem, int variable) {
    return IntStream.rangeClosed(0, mesh.steps())
        .mapToDouble(steps -> Math.abs(state(problem, variable, steps)))
        .max()
        .orElseThrow();
  }

  /** The merit's derivative by the target of one of a programme's constraints. */
  public double price(Programme programme, int index) {
    Constraint constraint = programme.constraints().get(index);
    double sum = prices[index][mesh.points() - 1];
    boolean logarithmic = Logarithms.compares(programme, constraint, logarithms);
    return logarithmic ? sum / constraint.demand().target() : sum;
  }

  /** The states of one problem at the ends of some of the steps, with the variables' sizes. */
  public Anchors anchors(int problem, IntToDoubleFunction sizeOf) {
    int stride = mesh.scheme() == Scheme.MAP ? 1 : mesh.steps() / MOST_ANCHORS + 1;
    int[] steps = IntStream.range(1, mesh.steps()).filter(step -> step % stride == 0).toArray();
    int size = states[problem].length;
    double[][] levels = new double[steps.length][size];
    double[][] worth = new double[steps.length][size];
    for (int k = 0; k < steps.length; k++) {
      for (int i = 0; i < size; i++) {
        levels[k][i] = state(problem, i, steps[k]);
        worth[k][i] = costate(problem, i, steps[k]);
      }
    }
    double[] sizes = new double[size];
    Arrays.setAll(sizes, sizeOf);
    double[] times = Arrays.stream(steps).mapToDouble(step -> mesh.times()[step]).toArray();
    return new Anchors(times, levels, worth, sizes);
  }
}
