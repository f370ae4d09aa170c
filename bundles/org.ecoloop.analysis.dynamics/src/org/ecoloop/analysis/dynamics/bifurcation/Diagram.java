package org.ecoloop.analysis.dynamics.bifurcation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.dynamics.equilibria.Equilibrium;
import org.ecoloop.analysis.dynamics.equilibria.Search;
import org.ecoloop.analysis.dynamics.report.Lever;
import org.ecoloop.analysis.dynamics.report.Span;
import org.ecoloop.numerics.parallel.Parallel;
import org.ecoloop.simulation.steady.SteadySolver;

/**
 * The branches of equilibria over a range of one parameter. They are started from searches at a few
 * values, and from each point at which a stock invades or dies out.
 */
final class Diagram {
  /** Irregular shares of the range, which a round critical value is unlikely to hit. */
  private static final double[] SEARCHED = {0.003, 0.137, 0.311, 0.487, 0.661, 0.839, 0.997};

  private static final int MOST_BRANCHES = 40;
  private static final int MOST_LARGE_BRANCHES = 8;

  private final Lever lever;
  private final Span span;
  private final Search search;
  private final int size;
  private final double[] scales;
  private final List<Branch> branches = new ArrayList<>();
  private final Deque<double[]> seeds = new ArrayDeque<>();
  private boolean complete = true;

  Diagram(Lever lever, Span span, Request request, IProgressMonitor monitor) {
    this.lever = lever;
    this.span = span;
    search = new Search(lever.at(span.from() + SEARCHED[3] * (span.to() - span.from())));
    size = lever.dynamics().size();
    scales = new double[size + 1];
    addSeeds(request, monitor);
    double[] initial = lever.dynamics().initialState(1);
    for (int i = 0; i < size; i++) {
      int variable = i;
      double largest = seeds.stream().mapToDouble(seed -> Math.abs(seed[variable])).max().orElse(0);
      scales[i] = largest > 0 ? largest : initial[i] != 0 ? Math.abs(initial[i]) : 1;
    }
    scales[size] = span.to() - span.from();
    int most = search.isExhaustive() ? MOST_BRANCHES : MOST_LARGE_BRANCHES;
    while (!seeds.isEmpty()) {
      double[] seed = seeds.poll();
      Curve curve = new Curve(lever, span, search.moving(), scales, seed);
      if (branches.stream().noneMatch(branch -> passes(branch, curve, seed))) {
        if (branches.size() == most) {
          complete = false;
          return;
        }
        add(new Tracer(curve, span, monitor).through(seed), curve);
      }
    }
  }

  List<Branch> branches() {
    return branches;
  }

  int[] moving() {
    return search.moving();
  }

  /** Whether only stable states were taken as starts. */
  boolean isSelective() {
    return !search.isExhaustive();
  }

  /** False if some branch was left out or could not be followed to its end. */
  boolean isComplete() {
    return complete;
  }

  /** The bifurcations by ascending parameter; one on two branches counts once. */
  List<Branch.Change> changes() {
    List<Branch.Change> distinct = new ArrayList<>();
    branches.stream()
        .flatMap(branch -> branch.changes().stream())
        .sorted(Comparator.comparingDouble(Branch.Change::parameter))
        .filter(change -> distinct.stream().noneMatch(old -> isSame(old, change)))
        .forEachOrdered(distinct::add);
    return distinct;
  }

  private boolean isSame(Branch.Change one, Branch.Change other) {
    return one.type() == other.type()
        && IntStream.rangeClosed(0, size)
            .allMatch(i -> Math.abs(one.point()[i] - other.point()[i]) < 1e-6 * scales[i]);
  }

  private void addSeeds(Request request, IProgressMonitor monitor) {
    List<Map.Entry<Equilibrium, Double>> found = new ArrayList<>();
    for (double share : SEARCHED) {
      double value = span.from() + share * (span.to() - span.from());
      Search there = new Search(lever.at(value));
      int starts = there.isExhaustive() ? there.usualStarts() / 2 : 2;
      there
          .run(starts, request.seed(), request.threads(), Parallel.cancelOnly(monitor))
          .equilibria()
          .forEach(each -> found.add(Map.entry(each, value)));
    }
    boolean signed =
        Arrays.stream(lever.dynamics().initialState(1)).anyMatch(value -> value < 0)
            || found.stream().noneMatch(entry -> entry.getKey().isFeasible());
    found.stream()
        .filter(entry -> signed || entry.getKey().isFeasible())
        .sorted(Comparator.comparing(entry -> !entry.getKey().isStable()))
        .forEachOrdered(entry -> seeds.add(point(entry.getKey().state(), entry.getValue())));
  }

  private double[] point(double[] state, double value) {
    double[] point = Arrays.copyOf(state, size + 1);
    point[size] = value;
    return point;
  }

  private void add(Branch branch, Curve curve) {
    complete &= branch.complete();
    if (branch.stations().isEmpty()) {
      return;
    }
    branches.add(branch);
    for (Branch.Change change : branch.changes()) {
      if (change.invader() >= 0 && (change.decisive() || !isSelective())) {
        seedBeside(change.point(), change.invader(), 1e-3 * scales[change.invader()]);
      }
    }
    for (int end : new int[] {0, branch.stations().size() - 1}) {
      Branch.Station station = branch.stations().get(end);
      for (int i = 0; i < size && (station.spectrum().isStable() || !isSelective()); i++) {
        if (curve.isStock(i)
            && station.point()[i] != 0
            && Math.abs(station.point()[i]) < 1e-5 * scales[i]) {
          seedBeside(station.point(), i, 0);
        }
      }
    }
  }

  /** Starts the branch on which a stock has this value, a little to either side of a crossing. */
  private void seedBeside(double[] crossing, int stock, double value) {
    SteadySolver solver = new SteadySolver(lever.dynamics());
    for (double side : new double[] {-1e-3, 1e-3}) {
      double[] seed = point(crossing, crossing[size] + side * scales[size]);
      seed[stock] = value;
      solver.setParameter(lever.parameter(), seed[size]);
      if (seed[size] > span.from() && seed[size] < span.to() && solver.solvePositive(seed)) {
        seeds.addFirst(seed);
      }
    }
  }

  private boolean passes(Branch branch, Curve curve, double[] seed) {
    List<Branch.Station> stations = branch.stations();
    double[] first = stations.get(0).point();
    if (IntStream.range(0, size)
        .anyMatch(i -> curve.isStock(i) && Math.signum(seed[i]) != Math.signum(first[i]))) {
      return false;
    }
    for (int k = 1; k < stations.size(); k++) {
      double[] from = stations.get(k - 1).point();
      double[] to = stations.get(k).point();
      double detour = curve.distance(from, seed) + curve.distance(seed, to);
      if (detour <= 1.01 * curve.distance(from, to) + 1e-5) {
        return true;
      }
    }
    return false;
  }
}
