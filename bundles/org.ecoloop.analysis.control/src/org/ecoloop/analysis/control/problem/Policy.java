package org.ecoloop.analysis.control.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The controls over time: straight between the nodes, and flat beyond the first and the last. Two
 * nodes at the same time make a jump. No caller changes the arrays.
 *
 * @param times of the nodes, ascending
 * @param levels node after node, each with all controls
 */
public record Policy(double[] times, double[] levels) {
  /** Thinning joins no more intervals than this, which keeps its cost linear. */
  private static final int LONGEST_RUN = 200;

  public static Policy constant(double horizon, double[] controls) {
    double[] levels = Arrays.copyOf(controls, 2 * controls.length);
    System.arraycopy(controls, 0, levels, controls.length, controls.length);
    return new Policy(grid(horizon, 1), levels);
  }

  /** The nodes of this many equal intervals. */
  public static double[] grid(double horizon, int intervals) {
    return IntStream.rangeClosed(0, intervals)
        .mapToDouble(node -> node == intervals ? horizon : horizon * node / intervals)
        .toArray();
  }

  /** The last index whose time is not later than this one, or -1. */
  public static int lastUpTo(double[] times, double time) {
    int low = -1;
    int high = times.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >> 1;
      if (times[middle] <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** The times of both ascending lists; a doubled time stays doubled. */
  public static double[] merge(double[] one, double[] other) {
    double[] all = new double[one.length + other.length];
    int count = 0;
    for (int a = 0, b = 0; a < one.length || b < other.length; count++) {
      double first = a < one.length ? one[a] : Double.POSITIVE_INFINITY;
      double second = b < other.length ? other[b] : Double.POSITIVE_INFINITY;
      all[count] = Math.min(first, second);
      a += first <= second ? 1 : 0;
      b += second <= first ? 1 : 0;
    }
    return Arrays.copyOf(all, count);
  }

  public int controls() {
    return levels.length / times.length;
  }

  public int intervals() {
    return times.length - 1;
  }

  public double level(int node, int control) {
    return levels[node * controls() + control];
  }

  /** One control at all nodes. */
  public double[] path(int control) {
    return IntStream.range(0, times.length).mapToDouble(node -> level(node, control)).toArray();
  }

  public double at(double time, int control) {
    int node = lastUpTo(times, time);
    if (node < 0 || node == intervals()) {
      return level(Math.max(node, 0), control);
    }
    double share = (time - times[node]) / (times[node + 1] - times[node]);
    return level(node, control) + share * (level(node + 1, control) - level(node, control));
  }

  /** The level of a problem's control at any time, also if it is given or before the start. */
  double level(ControlVariable lever, int control, double time) {
    if (time < 0) {
      return lever.value();
    }
    return lever.given().isPresent() ? lever.fixedAt(time) : at(time, control);
  }

  /** The policy through its own values at other nodes; a doubled node keeps a jump. */
  public Policy on(double[] nodes) {
    int count = controls();
    double[] sampled = new double[nodes.length * count];
    for (int node = 0; node < nodes.length; node++) {
      boolean before = node + 1 < nodes.length && nodes[node + 1] == nodes[node];
      for (int j = 0; j < count; j++) {
        sampled[node * count + j] = at(before ? Math.nextDown(nodes[node]) : nodes[node], j);
      }
    }
    return new Policy(nodes, sampled);
  }

  /** The policy through few of its nodes, within this share of each control's largest size. */
  public Policy thinned(double share) {
    double[] allowed = new double[controls()];
    Arrays.setAll(allowed, j -> share * Arrays.stream(path(j)).map(Math::abs).max().orElseThrow());
    List<Integer> kept = new ArrayList<>(List.of(0));
    for (int from = 0; from < intervals(); kept.add(from)) {
      int until = from + 1;
      while (until < intervals() && isStraight(from, until + 1, allowed)) {
        until++;
      }
      from = until;
    }
    double[] fewer = new double[kept.size() * allowed.length];
    Arrays.setAll(fewer, k -> level(kept.get(k / allowed.length), k % allowed.length));
    return new Policy(kept.stream().mapToDouble(node -> times[node]).toArray(), fewer);
  }

  private boolean isStraight(int from, int until, double[] allowed) {
    for (int node = from + 1; node < until; node++) {
      double share = (times[node] - times[from]) / (times[until] - times[from]);
      for (int j = 0; j < allowed.length; j++) {
        double line = level(from, j) + share * (level(until, j) - level(from, j));
        if (!(Math.abs(level(node, j) - line) <= allowed[j])) {
          return false;
        }
      }
    }
    return until - from <= LONGEST_RUN;
  }

  /** The discounted mean of a control's size. */
  public double meanSize(Horizon time, int control) {
    double sum = 0;
    for (int node = 0; node < times.length; node++) {
      double from = node == 0 ? 0 : (times[node - 1] + times[node]) / 2;
      double until = node + 1 == times.length ? time.length() : (times[node] + times[node + 1]) / 2;
      sum += Math.abs(level(node, control)) * (time.elapsed(until) - time.elapsed(from));
    }
    return sum;
  }

  /** The same policy so much later. */
  public Policy shifted(double lapse) {
    return new Policy(Arrays.stream(times).map(time -> time + lapse).toArray(), levels);
  }

  /** The same policy with nodes from 0 to the horizon only. */
  public Policy within(double horizon) {
    DoubleStream.Builder nodes = DoubleStream.builder().add(0);
    DoubleStream.Builder kept = DoubleStream.builder();
    IntStream.range(0, controls()).forEach(j -> kept.add(at(0, j)));
    for (int node = 0; node < times.length; node++) {
      if (times[node] > 0 && times[node] < horizon) {
        nodes.add(times[node]);
        Arrays.stream(levels, node * controls(), (node + 1) * controls()).forEach(kept);
      }
    }
    int last = lastUpTo(times, Math.nextDown(horizon));
    boolean onNode = last + 1 < times.length && times[last + 1] == horizon;
    IntStream.range(0, controls())
        .forEach(j -> kept.add(onNode ? level(last + 1, j) : at(horizon, j)));
    return new Policy(nodes.add(horizon).build().toArray(), kept.build().toArray());
  }
}
