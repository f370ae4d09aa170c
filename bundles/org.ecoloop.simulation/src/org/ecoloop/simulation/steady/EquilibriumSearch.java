package org.ecoloop.simulation.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.model.InputException;
import org.ecoloop.numerics.parallel.Parallel;

/**
 * Looks for all equilibria: the state that the initial values lead to, the {@link StableStates},
 * and what Newton's method finds from random starts. A small model is searched with each set of
 * variables absent; a large one around the state that it settles in.
 */
public final class EquilibriumSearch {
  private static final int MOST_VARIABLES = 500;
  private static final int MOST_KEPT = 300;

  /** Two roots within this share are one: Newton's method finds a double root to about 1e-8. */
  private static final double SAME = 1e-6;

  /** A variable below this share of its scale is tried at exactly zero. */
  private static final double NEGLIGIBLE = 1e-11;

  /** Beyond this multiple of all given numbers, rates can balance by rounding alone. */
  private static final double FARTHEST = 1e9;

  private final SteadySystem system;
  private final double[] controls;
  private final double[] initial;
  private final int[] moving;
  private final double farthest;

  /**
   * What was found: feasible before infeasible, stable first, then by fewest absent.
   *
   * @param onSwitch see {@link Settling#restOnSwitch}
   */
  public record Found(List<Equilibrium> equilibria, int omitted, Optional<double[]> onSwitch) {}

  /** A search under these values of the system's controls. */
  public EquilibriumSearch(SteadySystem system, double... controls) {
    this.system = system;
    this.controls = controls.clone();
    initial = system.start(controls);
    moving = system.moving();
    farthest =
        FARTHEST
            * Stream.of(initial, system.dynamics().parameterValues(), controls)
                .flatMapToDouble(DoubleStream::of)
                .map(Math::abs)
                .reduce(1, Math::max);
  }

  /** Throws {@link InputException} if a model is too large to be searched. */
  public static void checkSize(Dynamics dynamics) {
    if (dynamics.size() > MOST_VARIABLES) {
      throw InputException.at(
          dynamics.name(),
          0,
          "equilibria are sought for at most " + MOST_VARIABLES + " variables. Simulate instead.");
    }
  }

  /** Whether each set of variables is tried as absent. */
  public boolean isExhaustive() {
    return moving.length <= StableStates.EXHAUSTIVE;
  }

  /** A number of starts that takes about the same time for any size. */
  public int usualStarts() {
    return isExhaustive()
        ? Math.max(1000, 16 << moving.length)
        : (int) Math.max(4, Math.min(300, 4e7 / Math.pow(moving.length, 3)));
  }

  /** The result does not depend on the number of threads. */
  public Found run(int starts, long seed, int threads, IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor, 2);
    Settling settling = new Settling(system);
    settling.setControls(controls);
    Optional<double[]> reached = settling.from(initial, progress);
    double[] anchor = reached.orElse(initial);
    List<double[]> distinct = new ArrayList<>(reached.stream().toList());
    long[] seeds = new SplittableRandom(seed).longs(starts).toArray();
    Parallel.map(
            starts,
            threads,
            progress.split(1),
            this::newSolver,
            (solver, k) ->
                k == 0
                    ? firstRoots(solver, anchor, Parallel.cancelOnly(monitor))
                    : roots(solver, start(k - 1, anchor, new SplittableRandom(seeds[k]))))
        .stream()
        .flatMap(List::stream)
        .filter(root -> distinct.stream().noneMatch(old -> isSame(old, root)))
        .forEachOrdered(distinct::add);
    distinct.sort(Comparator.comparing(root -> root != anchor && !system.isFeasible(root)));
    int examined =
        Math.min(
            distinct.size(), isExhaustive() ? 10 * MOST_KEPT : Math.min(MOST_KEPT, usualStarts()));
    List<Equilibrium> kept =
        oneOfEachContinuum(
            Parallel.map(
                examined,
                threads,
                progress.split(1),
                this::newSolver,
                (solver, k) -> describe(solver, distinct.get(k), distinct.get(k) == anchor)));
    kept.sort(
        Comparator.comparing((Equilibrium each) -> !each.isFeasible())
            .thenComparing(each -> !each.isStable())
            .thenComparing(each -> each.absent().size())
            .thenComparing(Equilibrium::state, Arrays::compare));
    int listed = Math.min(kept.size(), MOST_KEPT);
    return new Found(
        kept.subList(0, listed),
        distinct.size() - examined + kept.size() - listed,
        settling.restOnSwitch());
  }

  private SteadySolver newSolver() {
    SteadySolver solver = new SteadySolver(system);
    solver.setControls(controls);
    return solver;
  }

  private List<double[]> firstRoots(
      SteadySolver solver, double[] anchor, IProgressMonitor monitor) {
    StableStates stable = new StableStates(system, anchor, monitor);
    stable.setControls(controls);
    List<double[]> roots = new ArrayList<>(roots(solver, initial));
    roots.addAll(tidied(solver, stable.all(null)));
    return roots;
  }

  private double[] start(int number, double[] anchor, SplittableRandom random) {
    if (number == 0) {
      return anchor;
    }
    return isExhaustive()
        ? onFace(number - 1, anchor, random)
        : nearAnchor(number - 1, anchor, random);
  }

  /** Every other start has all variables; the rest take the sets of absent ones in turn. */
  private double[] onFace(int number, double[] anchor, SplittableRandom random) {
    int absent = number % 2 == 0 ? 0 : number / 2 % (1 << moving.length);
    double decades = new double[] {1, 2, 3, 6}[random.nextInt(4)];
    boolean signed = random.nextInt(4) == 0;
    double[] centre = random.nextBoolean() ? anchor : initial;
    double[] start = initial.clone();
    for (int k = 0; k < moving.length; k++) {
      int i = moving[k];
      double size = size(centre, i) * Math.pow(10, random.nextDouble(-decades, decades));
      boolean negative = (signed || system.role(i) == Role.SIGNED) && random.nextBoolean();
      start[i] = (absent >> k & 1) == 1 ? 0 : negative ? -size : size;
    }
    return start;
  }

  /** The empty state; then each variable removed or added; then random changes to several. */
  private double[] nearAnchor(int number, double[] anchor, SplittableRandom random) {
    double[] start = anchor.clone();
    for (int k = 0; k < moving.length; k++) {
      int i = moving[k];
      if (number == 0 || number == k + 1) {
        start[i] = number == 0 || anchor[i] != 0 ? 0 : size(anchor, i);
      } else if (number > moving.length) {
        boolean absent = number % 2 == 0 && random.nextInt(moving.length) < 3;
        start[i] = absent ? 0 : size(anchor, i) * Math.pow(10, random.nextDouble(-1, 1));
      }
    }
    return start;
  }

  private double size(double[] centre, int variable) {
    return centre[variable] != 0 ? Math.abs(centre[variable]) : system.scale(variable);
  }

  /** A large web has too many infeasible states to list, so there a negative stock is removed. */
  private List<double[]> roots(SteadySolver solver, double[] start) {
    double[] other = isExhaustive() ? solver.solveSigned(start) : solver.solve(start);
    return tidied(solver, Arrays.asList(solver.solvePositive(start), other));
  }

  private List<double[]> tidied(SteadySolver solver, List<double[]> roots) {
    List<double[]> kept = new ArrayList<>(roots.size());
    for (double[] root : roots) {
      if (root != null && Arrays.stream(root).allMatch(value -> Math.abs(value) < farthest)) {
        kept.add(tidied(solver, root));
      }
    }
    return kept;
  }

  /** Sets to zero what is zero but for rounding, if that is an equilibrium too. */
  private double[] tidied(SteadySolver solver, double[] root) {
    double[] rounded = root.clone();
    for (int i : moving) {
      rounded[i] = Math.abs(root[i]) < NEGLIGIBLE * system.scale(i) ? 0 : root[i];
    }
    double[] solved = Arrays.equals(rounded, root) ? null : solver.solveSigned(rounded);
    return solved != null && isSame(solved, rounded) ? solved : root;
  }

  private boolean isSame(double[] one, double[] other) {
    for (int i : moving) {
      double size = Math.max(Math.abs(one[i]), Math.abs(other[i]));
      if (Math.abs(one[i] - other[i]) > SAME * size + 1e-14 * system.scale(i)) {
        return false;
      }
    }
    return true;
  }

  private Equilibrium describe(SteadySolver solver, double[] state, boolean reached) {
    return new Equilibrium(
        state,
        Arrays.stream(solver.rates(state)).map(Math::abs).max().orElse(0),
        solver.spectrum(state),
        Arrays.stream(system.populations()).filter(i -> state[i] == 0).boxed().toList(),
        system.isFeasible(state),
        reached);
  }

  /** Keeps the first of each continuum, and drops the states at which a rate is 0/0. */
  private List<Equilibrium> oneOfEachContinuum(List<Equilibrium> all) {
    SteadySolver solver = newSolver();
    List<Equilibrium> kept = new ArrayList<>();
    for (Equilibrium each : all) {
      if ((each.isReached() || Double.isFinite(each.residual()))
          && !(each.spectrum().isDegenerate()
              && kept.stream().anyMatch(old -> areJoined(solver, old, each)))) {
        kept.add(each);
      }
    }
    return kept;
  }

  /** Degenerate states are joined if they lack the same stocks, or a state between them rests. */
  private boolean areJoined(SteadySolver solver, Equilibrium one, Equilibrium other) {
    if (!one.spectrum().isDegenerate()) {
      return false;
    } else if (one.absent().equals(other.absent())) {
      return true;
    }
    double[] between = new double[initial.length];
    Arrays.setAll(between, i -> (Math.E * one.state()[i] + other.state()[i]) / (Math.E + 1));
    double[] rest = solver.solveSigned(between);
    return rest != null && isSame(rest, between);
  }
}
