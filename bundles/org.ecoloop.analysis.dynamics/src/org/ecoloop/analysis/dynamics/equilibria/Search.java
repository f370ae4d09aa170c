package org.ecoloop.analysis.dynamics.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.model.InputException;
import org.ecoloop.numerics.parallel.Parallel;
import org.ecoloop.simulation.steady.DelayedSpectrum;
import org.ecoloop.simulation.steady.Settling;
import org.ecoloop.simulation.steady.Spectrum;
import org.ecoloop.simulation.steady.SteadySolver;

/**
 * Looks for equilibria with Newton's method from many starts. A small model is searched with each
 * set of variables absent; a large one around the state that it settles in.
 */
public final class Search {
  public static final int MOST_VARIABLES = 500;

  /** Up to this many moving variables, every set of absent ones is tried. */
  private static final int EXHAUSTIVE = 8;

  private static final int MOST_KEPT = 300;
  private static final double SAME = 1e-6;

  /** Beyond this multiple of all given numbers, rates can balance by rounding alone. */
  private static final double FARTHEST = 1e9;

  private final Dynamics dynamics;
  private final double[] initial;
  private final int[] moving;
  private final double farthest;

  /** What was found: feasible before infeasible, stable first, then by fewest absent. */
  public record Found(List<Equilibrium> equilibria, int starts, int omitted) {}

  public Search(Dynamics dynamics) {
    if (dynamics.size() > MOST_VARIABLES) {
      throw InputException.at(
          dynamics.name(),
          0,
          "equilibria are sought for at most " + MOST_VARIABLES + " variables. Simulate instead.");
    }
    this.dynamics = dynamics;
    initial = dynamics.initialState(1);
    moving = new SteadySolver(dynamics).moving(initial);
    double largest =
        DoubleStream.concat(Arrays.stream(initial), Arrays.stream(dynamics.parameterValues()))
            .map(Math::abs)
            .reduce(1, Math::max);
    farthest = FARTHEST * largest;
  }

  /** The variables that have dynamics. */
  public int[] moving() {
    return moving.clone();
  }

  public boolean isExhaustive() {
    return moving.length <= EXHAUSTIVE;
  }

  /** A number of starts that takes about the same time for any size. */
  public int usualStarts() {
    return isExhaustive()
        ? Math.max(1000, 16 << moving.length)
        : (int) Math.max(4, Math.min(300, 4e7 / Math.pow(moving.length, 3)));
  }

  public Found run(int starts, long seed, int threads, IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor, 2);
    double[] anchor = new Settling(dynamics).from(initial, progress).orElse(initial);
    long[] seeds = new SplittableRandom(seed).longs(starts).toArray();
    List<List<double[]>> roots =
        Parallel.map(
            starts,
            threads,
            progress.split(1),
            () -> new SteadySolver(dynamics),
            (solver, k) -> roots(solver, start(k, anchor, new SplittableRandom(seeds[k]))));
    List<double[]> distinct = new ArrayList<>();
    for (List<double[]> some : roots) {
      some.stream()
          .filter(root -> distinct.stream().noneMatch(old -> isSame(old, root)))
          .forEachOrdered(distinct::add);
    }
    distinct.sort(Comparator.comparing(root -> Arrays.stream(root).anyMatch(value -> value < 0)));
    int examined =
        Math.min(
            distinct.size(), isExhaustive() ? 10 * MOST_KEPT : Math.min(MOST_KEPT, usualStarts()));
    List<Equilibrium> all =
        Parallel.map(
            examined,
            threads,
            progress.split(1),
            () -> new SteadySolver(dynamics),
            (solver, k) -> describe(solver, distinct.get(k)));
    Set<List<Object>> families = new HashSet<>();
    List<Equilibrium> kept =
        all.stream()
            .filter(
                each ->
                    each.isolated()
                        || families.add(
                            List.of(each.absent(), each.isFeasible(), each.spectrum().stability())))
            .toList()
            .stream()
            .sorted(
                Comparator.comparing((Equilibrium each) -> !each.isFeasible())
                    .thenComparing(each -> !each.isStable())
                    .thenComparing(each -> each.absent().size())
                    .thenComparing(Equilibrium::state, Arrays::compare))
            .toList();
    int listed = Math.min(kept.size(), MOST_KEPT);
    return new Found(
        kept.subList(0, listed), starts, distinct.size() - examined + kept.size() - listed);
  }

  private double[] start(int number, double[] anchor, SplittableRandom random) {
    if (number < 2) {
      return (number == 0 ? initial : anchor).clone();
    }
    return isExhaustive()
        ? onFace(number - 2, anchor, random)
        : nearAnchor(number - 2, anchor, random);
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
      start[i] = (absent >> k & 1) == 1 ? 0 : signed && random.nextBoolean() ? -size : size;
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
    double own = centre[variable] != 0 ? centre[variable] : initial[variable];
    return own != 0 ? Math.abs(own) : 1;
  }

  private List<double[]> roots(SteadySolver solver, double[] start) {
    List<double[]> roots = new ArrayList<>();
    double[] positive = start.clone();
    if (solver.solvePositive(positive) && tidy(solver, positive)) {
      roots.add(positive);
    }
    double[] plain = start.clone();
    // In a large web, what turns negative is removed and the rest solved again.
    for (int round = 0; round < 8 && solver.solve(plain) && tidy(solver, plain); round++) {
      if (isExhaustive() || Arrays.stream(plain).allMatch(value -> value >= 0)) {
        roots.add(plain);
        break;
      }
      Arrays.setAll(plain, i -> plain[i] > 0 ? start[i] : 0);
    }
    return roots;
  }

  /** Sets to zero what is zero but for rounding, if that is an equilibrium too. */
  private boolean tidy(SteadySolver solver, double[] root) {
    double[] rounded = root.clone();
    for (int i : moving) {
      rounded[i] = Math.abs(root[i]) < 1e-11 * size(initial, i) ? 0 : root[i];
    }
    double[] solved = rounded.clone();
    if (solver.solve(solved) && isSame(solved, rounded)) {
      System.arraycopy(solved, 0, root, 0, root.length);
    }
    return Arrays.stream(root).allMatch(value -> Math.abs(value) < farthest);
  }

  private boolean isSame(double[] one, double[] other) {
    for (int i : moving) {
      double size = Math.max(Math.abs(one[i]), Math.abs(other[i]));
      if (Math.abs(one[i] - other[i]) > SAME * size + 1e-14 * size(initial, i)) {
        return false;
      }
    }
    return true;
  }

  private Equilibrium describe(SteadySolver solver, double[] state) {
    Spectrum instant = solver.spectrum(state);
    double[] sizes =
        IntStream.range(0, instant.size())
            .mapToDouble(k -> Math.hypot(instant.real(k), instant.imaginary(k)))
            .sorted()
            .toArray();
    boolean isolated = sizes.length == 0 || sizes[0] > 1e-11 * sizes[sizes.length - 1];
    boolean delayed = !dynamics.rates().lags().isEmpty();
    return new Equilibrium(
        state,
        solver.residual(state),
        delayed ? new DelayedSpectrum(dynamics).at(state, moving) : instant,
        Arrays.stream(moving).filter(i -> state[i] == 0).boxed().toList(),
        isolated);
  }
}
