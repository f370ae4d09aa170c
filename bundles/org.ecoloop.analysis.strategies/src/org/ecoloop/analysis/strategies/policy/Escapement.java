package org.ecoloop.analysis.strategies.policy;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoloop.analysis.strategies.bellman.DynamicProgramme;
import org.ecoloop.analysis.strategies.bellman.Transition;
import org.ecoloop.numerics.statistics.Ranks;

/**
 * Recognises the simple form of a rule for one stock and one control: the control rests below a
 * threshold and, above it, takes the stock to one level as fast as it can.
 */
final class Escapement {
  private static final double EVEN = 0.01;
  private final Level solved;
  private final DynamicProgramme programme;
  private final Transition transition;
  private final double[] stocks;
  private final double[] rule;

  private Escapement(Level solved) {
    this.solved = solved;
    programme = solved.programme();
    transition = programme.newTransition();
    stocks = solved.solution().grid().points(0);
    rule = solved.solution().rules()[0];
  }

  /** The level that is left or held, if the rule has that form up to the highest stock. */
  static Optional<Double> of(Level solved, double highest) {
    DynamicProgramme programme = solved.programme();
    boolean simple =
        programme.size() == 1
            && programme.controlCount() == 1
            && programme.signs()[0] != DynamicProgramme.Sign.ANY;
    return simple ? new Escapement(solved).find(highest) : Optional.empty();
  }

  private Optional<Double> find(double highest) {
    int first =
        IntStream.range(1, stocks.length).filter(i -> rule[i] > bound(i, 0)).findFirst().orElse(0);
    if (first < 3 || first > stocks.length - 6 || stocks[first] > highest) {
      return Optional.empty();
    }
    double[] reached =
        IntStream.range(first, stocks.length)
            .filter(
                i -> (stocks[i] <= highest || i < first + 5) && rule[i] < bound(i, 1) * (1 - 1e-9))
            .mapToDouble(i -> next(i, rule[i]))
            .toArray();
    double[] ends = Ranks.quantiles(reached, 0, 0.5, 1);
    boolean even = ends[2] - ends[0] <= EVEN * ends[1];
    if (!programme.inSteps()) {
      double jump = (stocks[first - 1] + stocks[first]) / 2;
      return even ? Optional.of(ends[1]) : Optional.of(jump).filter(it -> reached.length == 0);
    } else if (reached.length < 3 || !even) {
      return Optional.empty();
    }
    double below = next(first - 1, rule[first - 1]);
    double share = (ends[1] - below) / (next(first, bound(first, 0)) - below);
    return Optional.of(
        growsFirst(first + 3)
            ? ends[1]
            : stocks[first - 1] + share * (stocks[first] - stocks[first - 1]));
  }

  /** A catch that follows the growth lowers the next stock in proportion to itself. */
  private boolean growsFirst(int node) {
    double whole = next(node, 0) - next(node, rule[node]);
    double half = next(node, 0) - next(node, rule[node] / 2);
    return Math.abs(whole - 2 * half) < 1e-8 * whole;
  }

  private double bound(int node, int side) {
    return transition.bounds(programme.start(), new double[] {stocks[node]}, new double[1])[side];
  }

  private double next(int node, double control) {
    transition.make(
        programme.start(), solved.period(), new double[] {stocks[node]}, new double[] {control});
    return transition.mean(0);
  }
}
