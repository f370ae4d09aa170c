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
import org.ecoloop.analysis.dynamics.report.SweptRange;
import org.ecoloop.numerics.parallel.Parallel;
import org.ecoloop.simulation.steady.Equilibrium;
import org.ecoloop.simulation.steady.EquilibriumSearch;
import org.ecoloop.simulation.steady.StableStates;
import org.ecoloop.simulation.steady.SteadySystem;

/**
 * The branches of equilibria over a range of one parameter. They are started from searches at a few
 * values, and from each point at which a stock invades or dies out.
 */
final class BifurcationDiagram {
  /** Irregular shares of the range, which a round critical value is unlikely to hit. */
  private static final double[] SEARCHED = {0.003, 0.137, 0.311, 0.487, 0.661, 0.839, 0.997};

  /** Two points within this share of the diagram are one, as found on each of two branches. */
  private static final double SAME = 1e-6;

  /**
   * A point this near a branch, as a share of the diagram, lies on it; a stock this rare ends it.
   */
  private static final double TOUCHING = 1e-5;

  /** A crossing branch is started this far from the crossing, where the two can be told apart. */
  private static final double BESIDE = 1e-3;

  private static final int MOST_BRANCHES = 40;
  private static final int MOST_LARGE_BRANCHES = 8;

  private final SteadySystem system;
  private final SweptRange span;
  private final EquilibriumCurve curve;
  private final int size;
  private final double[] scales;
  private final List<Branch> branches = new ArrayList<>();
  private final Deque<double[]> seeds = new ArrayDeque<>();
  private boolean complete = true;
  private boolean restsOnSwitch;

  BifurcationDiagram(
      SteadySystem system, SweptRange span, Request request, IProgressMonitor monitor) {
    this.system = system;
    this.span = span;
    size = system.size();
    scales = new double[size + 1];
    addSeeds(request, monitor);
    for (int i = 0; i < size; i++) {
      int variable = i;
      double largest = seeds.stream().mapToDouble(seed -> Math.abs(seed[variable])).max().orElse(0);
      scales[i] = largest > 0 ? largest : system.scale(i);
    }
    scales[size] = span.to() - span.from();
    curve = new EquilibriumCurve(system, span, scales);
    int most = isSelective() ? MOST_LARGE_BRANCHES : MOST_BRANCHES;
    while (!seeds.isEmpty()) {
      double[] seed = seeds.poll();
      if (branches.stream().noneMatch(branch -> passes(branch, seed))) {
        if (branches.size() == most) {
          complete = false;
          return;
        }
        add(new Continuation(curve, span, monitor).through(seed));
      }
    }
  }

  List<Branch> branches() {
    return branches;
  }

  int[] moving() {
    return system.moving();
  }

  /** Whether only stable states were taken as starts. */
  boolean isSelective() {
    return moving().length > StableStates.EXHAUSTIVE;
  }

  /** False if some branch was left out or could not be followed to its end. */
  boolean isComplete() {
    return complete;
  }

  /** Whether a run came to rest on a switch, where no branch lies. */
  boolean restsOnSwitch() {
    return restsOnSwitch;
  }

  /** The bifurcations by ascending parameter; one on two branches counts once. */
  List<Branch.Change> changes() {
    List<Branch.Change> distinct = new ArrayList<>();
    branches.stream()
        .flatMap(branch -> branch.changes().stream())
        .sorted(Comparator.comparing(change -> !change.decisive()))
        .filter(change -> distinct.stream().noneMatch(old -> isSame(old, change)))
        .forEachOrdered(distinct::add);
    distinct.sort(Comparator.comparingDouble(Branch.Change::parameter));
    return distinct;
  }

  /** Those at which a stable state appears or is lost, or else the rest. */
  List<Branch.Change> changes(boolean decisive) {
    return changes().stream().filter(change -> change.decisive() == decisive).toList();
  }

  /** The stock that enters or leaves at a crossing, or else the empty pools, such as its stages. */
  IntStream invaders(Branch.Change change) {
    return change.invader() >= 0
        ? IntStream.of(change.invader())
        : Arrays.stream(system.populations())
            .filter(i -> !curve.isStock(i) && change.point()[i] == 0);
  }

  private boolean isSame(Branch.Change one, Branch.Change other) {
    return one.type() == other.type()
        && IntStream.rangeClosed(0, size)
            .allMatch(i -> Math.abs(one.point()[i] - other.point()[i]) < SAME * scales[i]);
  }

  private void addSeeds(Request request, IProgressMonitor monitor) {
    List<Map.Entry<Equilibrium, Double>> found = new ArrayList<>();
    double[] values =
        Arrays.stream(SEARCHED)
            .map(share -> span.from() + share * (span.to() - span.from()))
            .toArray();
    IProgressMonitor quiet = Parallel.cancelOnly(monitor);
    List<EquilibriumSearch.Found> searches =
        Parallel.map(
            values.length,
            request.threads(),
            quiet,
            k -> {
              EquilibriumSearch there = new EquilibriumSearch(system, values[k]);
              int starts = there.isExhaustive() ? there.usualStarts() / 2 : 2;
              return there.run(starts, request.seed(), 1, quiet);
            });
    for (int k = 0; k < values.length; k++) {
      double value = values[k];
      searches.get(k).equilibria().forEach(each -> found.add(Map.entry(each, value)));
      restsOnSwitch |= searches.get(k).onSwitch().isPresent();
    }
    boolean signed = found.stream().noneMatch(entry -> entry.getKey().isFeasible());
    found.stream()
        .filter(entry -> signed || entry.getKey().isFeasible() || entry.getKey().isReached())
        .sorted(Comparator.comparing(entry -> !entry.getKey().isStable()))
        .forEachOrdered(
            entry -> seeds.add(EquilibriumCurve.at(entry.getKey().state(), entry.getValue())));
  }

  private void add(Branch branch) {
    complete &= branch.complete();
    if (branch.stations().isEmpty()) {
      return;
    }
    branches.add(branch);
    for (Branch.Change change : branch.changes()) {
      if (change.invader() >= 0 && (change.decisive() || !isSelective())) {
        seedBeside(change.point(), change.invader(), BESIDE * scales[change.invader()]);
      }
    }
    for (int end : new int[] {0, branch.stations().size() - 1}) {
      Branch.Station station = branch.stations().get(end);
      for (int i = 0; i < size && (station.spectrum().isStable() || !isSelective()); i++) {
        if (curve.isStock(i)
            && station.point()[i] != 0
            && Math.abs(station.point()[i]) < TOUCHING * scales[i]) {
          seedBeside(station.point(), i, 0);
        }
      }
    }
  }

  /** Starts the branch on which a stock has this value, a little to either side of a crossing. */
  private void seedBeside(double[] crossing, int stock, double value) {
    for (double side : new double[] {-BESIDE, BESIDE}) {
      double[] seed = crossing.clone();
      seed[size] += side * scales[size];
      seed[stock] = value;
      if (seed[size] > span.from() && seed[size] < span.to()) {
        curve.near(seed).ifPresent(seeds::addFirst);
      }
    }
  }

  private boolean passes(Branch branch, double[] seed) {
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
      if (detour <= 1.01 * curve.distance(from, to) + TOUCHING) {
        return true;
      }
    }
    return false;
  }
}
