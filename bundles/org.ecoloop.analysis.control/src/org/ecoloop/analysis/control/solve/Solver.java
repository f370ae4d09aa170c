package org.ecoloop.analysis.control.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.control.problem.Policy;
import org.ecoloop.analysis.control.problem.Problem;
import org.ecoloop.analysis.control.shooting.Grid;
import org.ecoloop.numerics.parallel.Parallel;

/**
 * Solves a programme: many starts on a coarse grid, then each distinct optimum on finer ones. If no
 * start meets the constraints, it looks for the path that comes nearest.
 */
public final class Solver {
  private static final int SEARCH_INTERVALS = 30;
  private static final Descent.Accuracy SEARCH = new Descent.Accuracy(1e-4, 1e-5, 1_600);

  /** Starts differ in their first penalty too: a mild one lets a path cross infeasible ground. */
  private static final double[] PENALTIES = {30, 3, 10, 100};

  /** On the coarse grid, a candidate that misses by less may yet be feasible on a finer one. */
  private static final double NEARLY_FEASIBLE = 1e-3;

  private static final int MOST_OPTIMA = 4;
  private static final int NEAREST_STARTS = 4;

  private final Programme programme;
  private final Settings settings;
  private final Scales scales;
  private final Grid grid;
  private final IProgressMonitor cancellation;

  /** Candidates that ended at the same optimum: the best of them, and how many. */
  private record Basin(Candidate best, int starts) {}

  private Solver(Programme programme, Settings settings, IProgressMonitor monitor) {
    this.programme = programme;
    this.settings = settings;
    cancellation = Parallel.cancelOnly(monitor);
    scales = Scales.of(programme, cancellation);
    int asked = settings.intervals();
    grid =
        Stepping.choose(
            programme,
            scales,
            asked > 0 && asked < 1.5 * SEARCH_INTERVALS ? asked : SEARCH_INTERVALS);
  }

  public static Solution solve(Problem problem, Settings settings, IProgressMonitor monitor) {
    return solve(Programme.of(problem), List.of(), settings, monitor);
  }

  /** Starts from these policies as well as from its own. */
  public static Solution solve(
      Programme programme, List<Policy> hints, Settings settings, IProgressMonitor monitor) {
    return new Solver(programme, settings, monitor).run(hints, SubMonitor.convert(monitor, 3));
  }

  private Solution run(List<Policy> hints, SubMonitor progress) {
    List<Policy> starts = new ArrayList<>(hints);
    starts.addAll(Starts.of(programme, scales, settings.starts(), settings.seed()));
    List<Candidate> found = search(programme, starts, progress.split(2));
    if (found.stream().anyMatch(each -> each.runaway() && isFeasible(each))) {
      return new Solution(Solution.Status.UNBOUNDED, List.of(), List.of(), starts.size());
    }
    List<Basin> basins = basins(found);
    List<Optimum> optima = refine(basins, progress.split(1));
    boolean feasible = optima.stream().anyMatch(each -> each.evidence().isFeasible());
    if (feasible || found.isEmpty() || programme.constraints().isEmpty()) {
      return judge(optima, starts.size());
    }
    return nearest(found, starts);
  }

  private List<Candidate> search(Programme aim, List<Policy> starts, IProgressMonitor monitor) {
    return Parallel.map(
            starts.size(),
            settings.threads(),
            monitor,
            () -> new Descent(aim, scales, grid),
            (descent, index) -> {
              Prices prices = Prices.none(aim, PENALTIES[index % PENALTIES.length]);
              return descent.from(starts.get(index), prices, SEARCH, cancellation);
            })
        .stream()
        .flatMap(Optional::stream)
        .sorted(Comparator.comparingDouble(Candidate::merit).reversed())
        .toList();
  }

  private static boolean isFeasible(Candidate candidate) {
    return candidate.violation() <= NEARLY_FEASIBLE;
  }

  private List<Basin> basins(List<Candidate> found) {
    List<Basin> basins = new ArrayList<>();
    for (Candidate each : found.stream().filter(Solver::isFeasible).toList()) {
      int at = 0;
      while (at < basins.size() && !isSame(basins.get(at).best(), each, 1e-5)) {
        at++;
      }
      if (at < basins.size()) {
        basins.set(at, new Basin(basins.get(at).best(), basins.get(at).starts() + 1));
      } else {
        basins.add(new Basin(each, 1));
      }
    }
    return basins.subList(0, Math.min(basins.size(), MOST_OPTIMA));
  }

  /** Equal merits, or similar merits of similar paths. */
  private boolean isSame(Candidate a, Candidate b, double tolerance) {
    double difference = Math.abs(a.merit() - b.merit()) / Math.max(a.magnitude(), b.magnitude());
    double[] other = b.policy().on(a.policy().times()).levels();
    double sum = 0;
    for (int k = 0; k < other.length; k++) {
      double scale = scales.controls()[k % scales.controls().length];
      sum += Math.abs(a.policy().levels()[k] - other[k]) / scale;
    }
    return difference <= tolerance || difference <= 1e-3 && sum / other.length < 0.03;
  }

  private List<Optimum> refine(List<Basin> basins, IProgressMonitor monitor) {
    List<Optional<Refinement.Refined>> refined =
        Parallel.map(
            basins.size(),
            settings.threads(),
            monitor,
            index -> {
              Refinement refinement = refinement(programme);
              return (index == 0 ? refinement : refinement.sparing()).of(basins.get(index).best());
            });
    List<Integer> order =
        IntStream.range(0, basins.size())
            .filter(index -> refined.get(index).isPresent())
            .boxed()
            .sorted(Comparator.comparing(index -> refined.get(index).get().optimum(), ranking()))
            .toList();
    List<Candidate> kept = new ArrayList<>();
    List<Optimum> optima = new ArrayList<>();
    for (int index : order) {
      Refinement.Refined each = refined.get(index).get();
      int starts = basins.get(index).starts();
      int at = 0;
      while (at < kept.size() && !isSame(kept.get(at), each.candidate(), settings.tolerance())) {
        at++;
      }
      if (at < kept.size()) {
        optima.set(at, optima.get(at).withStarts(optima.get(at).starts() + starts));
      } else {
        kept.add(each.candidate());
        optima.add(each.optimum().withStarts(starts));
      }
    }
    return optima;
  }

  /** Paths that the re-simulation bears out come first, and among them the best. */
  private static Comparator<Optimum> ranking() {
    return Comparator.comparing((Optimum each) -> !each.evidence().isReal())
        .thenComparingDouble(each -> -each.merit());
  }

  private Refinement refinement(Programme aim) {
    return new Refinement(aim, scales, settings, cancellation);
  }

  private static Solution judge(List<Optimum> optima, int starts) {
    List<Optimum> shown = new ArrayList<>(optima.subList(0, Math.min(1, optima.size())));
    boolean solved = !shown.isEmpty() && shown.get(0).isAnswer();
    optima.stream().skip(1).filter(each -> each.evidence().isLocalOptimum()).forEach(shown::add);
    return new Solution(
        solved ? Solution.Status.SOLVED : Solution.Status.UNVERIFIED,
        List.copyOf(shown),
        List.of(),
        starts);
  }

  /** Blames one constraint if the others can be met without it, and else all that are missed. */
  private Solution nearest(List<Candidate> found, List<Policy> starts) {
    List<Integer> all = IntStream.range(0, programme.constraints().size()).boxed().toList();
    List<Policy> from = new ArrayList<>(starts.subList(0, Math.min(starts.size(), NEAREST_STARTS)));
    found.stream()
        .sorted(Comparator.comparingDouble(Candidate::violation))
        .limit(NEAREST_STARTS)
        .forEach(each -> from.add(each.policy()));
    Programme aim = programme.relaxing(all);
    Candidate nearest = search(aim, from, cancellation).stream().findFirst().orElse(found.get(0));
    double[] misses = nearest.misses();
    List<Integer> suspects =
        all.stream()
            .filter(i -> all.size() > 1 && misses[i] > programme.constraints().get(i).allowance())
            .sorted(
                Comparator.comparing((Integer i) -> programme.constraints().get(i).demand().path())
                    .thenComparingDouble(i -> -misses[i]))
            .toList();
    for (int suspect : suspects) {
      Programme single = programme.relaxing(List.of(suspect));
      Optional<Candidate> best =
          search(single, from, cancellation).stream()
              .filter(each -> each.violation() <= Evidence.GOOD_VIOLATION)
              .findFirst();
      if (best.isPresent()) {
        aim = single;
        nearest = best.get();
        break;
      }
    }
    return refinement(aim)
        .of(nearest)
        .map(refined -> conclude(refined, starts.size()))
        .orElse(judge(List.of(), starts.size()));
  }

  /** The nearest path may turn out to meet everything, and is then a start like no other. */
  private Solution conclude(Refinement.Refined nearest, int starts) {
    double[] misses = nearest.optimum().misses();
    List<Integer> blamed =
        IntStream.range(0, misses.length)
            .filter(
                i ->
                    Math.min(misses[i], nearest.candidate().misses()[i])
                        > programme.constraints().get(i).allowance())
            .boxed()
            .toList();
    if (!(nearest.optimum().evidence().mismatch() <= Evidence.WORST)) {
      return new Solution(Solution.Status.UNVERIFIED, List.of(nearest.optimum()), blamed, starts);
    }
    if (!blamed.isEmpty()) {
      return new Solution(Solution.Status.UNREACHABLE, List.of(nearest.optimum()), blamed, starts);
    }
    Candidate feasible = nearest.candidate();
    return judge(
        new Descent(programme, scales, feasible.grid())
            .from(feasible.policy(), Prices.none(programme, 1e4), SEARCH, cancellation)
            .flatMap(refinement(programme)::of)
            .map(refined -> List.of(refined.optimum()))
            .orElse(List.of()),
        starts);
  }
}
