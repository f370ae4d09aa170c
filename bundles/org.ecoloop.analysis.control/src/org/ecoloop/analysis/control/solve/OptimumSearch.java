package org.ecoloop.analysis.control.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.control.collocation.Mesh;
import org.ecoloop.analysis.control.problem.Policy;
import org.ecoloop.analysis.control.problem.Programme;
import org.ecoloop.analysis.control.problem.Replay;
import org.ecoloop.numerics.interior.InteriorPoint;
import org.ecoloop.numerics.parallel.Parallel;

/** The steps of a search for the optima of one programme: from starts to checked optima. */
final class OptimumSearch {
  private static final int INTERVALS = 30;

  /** Starts differ in their first barrier too: a high one is safe, and a low one stays nearby. */
  private static final double[] BARRIERS = {1e-2, 1e-3, 1e-4, 1e-1};

  /** On the coarse grid, a candidate that misses by less may yet be feasible on a finer one. */
  private static final double NEARLY_FEASIBLE = 1e-3;

  private static final int MOST_OPTIMA = 4;
  private static final int MOST_RESTARTS = 3;

  private final Programme programme;
  private final ProgrammeScales scales;
  private final Starts starts;
  private final SearchSettings settings;
  private final IProgressMonitor cancellation;
  private final Descent descent;
  private final Mesh mesh;
  private final TrialPlan.Runner full;

  /** An optimum with the number of starts that ended there. */
  private record Basin<T>(T best, int starts) {}

  OptimumSearch(
      Programme programme,
      ProgrammeScales scales,
      Starts starts,
      SearchSettings settings,
      double penalty,
      IProgressMonitor cancellation) {
    this.programme = programme;
    this.scales = scales;
    this.starts = starts;
    this.settings = settings;
    this.cancellation = cancellation;
    descent = new Descent(programme, scales, penalty, cancellation);
    int asked = settings.intervals();
    mesh =
        asked > 0 && asked < 1.5 * INTERVALS
            ? Mesh.on(programme.problems(), Policy.grid(programme.first().horizon(), asked))
            : Mesh.graded(programme.problems(), INTERVALS);
    full = new TrialPlan.Runner(programme, Replay.Accuracy.FULL, cancellation);
  }

  /** Where the starts lead on the coarse mesh, the best first. */
  List<MeshOptimum> from(List<Policy> policies, IProgressMonitor monitor) {
    return Parallel.map(
            policies.size(),
            settings.threads(),
            monitor,
            index -> from(policies.get(index), mesh, BARRIERS[index % BARRIERS.length]))
        .stream()
        .flatMap(Optional::stream)
        .sorted(Comparator.comparingDouble(MeshOptimum::merit).reversed())
        .toList();
  }

  private Optional<MeshOptimum> from(Policy policy, Mesh on, double barrier) {
    TrialPlan start = starts.tamed(policy);
    return descent.search(starts.iterate(start, on), start.magnitude(programme), barrier);
  }

  static boolean isFeasible(MeshOptimum candidate) {
    return candidate.violation() <= NEARLY_FEASIBLE
        && candidate.ending() != InteriorPoint.Ending.DIVERGED;
  }

  /** The distinct optima among the candidates, refined; the first has been put to the trials. */
  List<Optimum> optima(List<MeshOptimum> found, IProgressMonitor monitor) {
    List<Basin<MeshOptimum>> basins = basins(found);
    List<Basin<Refinement.Refined>> refined =
        new ArrayList<>(
            Parallel.map(
                basins.size(),
                settings.threads(),
                monitor,
                k -> new Basin<>(refine(basins.get(k).best()), basins.get(k).starts())));
    refined.sort(
        Comparator.comparing((Basin<Refinement.Refined> each) -> !each.best().isReal())
            .thenComparingDouble(each -> -each.best().candidate().merit()));
    if (refined.isEmpty()) {
      return List.of();
    }
    double gain = challenge(refined);
    List<Optimum> optima = new ArrayList<>();
    for (Basin<Refinement.Refined> each :
        merged(refined, Refinement.Refined::candidate, settings.tolerance())) {
      boolean first = optima.isEmpty();
      List<Integer> free =
          first && each.best().isReal() && !programme.isRelaxed()
              ? Flatness.freeControls(programme, scales, each.best(), full)
              : List.of();
      optima.add(
          Optimum.of(
              programme,
              scales,
              each.best(),
              first ? gain : Double.NaN,
              free,
              each.starts(),
              settings.tolerance()));
    }
    return optima;
  }

  private Refinement.Refined refine(MeshOptimum candidate) {
    return new Refinement(programme, scales, settings, descent, full).of(candidate);
  }

  /**
   * Puts the best optimum to the trials. A change that gains starts a new descent, whose end takes
   * the lead if it is better. Returns the best gain that stands; one that rests on prices falls if
   * its descent finds nothing better.
   */
  private double challenge(List<Basin<Refinement.Refined>> ranked) {

    double enough = Math.max(Evidence.GOOD_GAIN, settings.tolerance());
    for (int restart = 0; ranked.get(0).best().isReal(); restart++) {
      Refinement.Refined best = ranked.get(0).best();
      List<PlanComparison.Outcome> gains =
          PlanPerturbations.gains(programme, scales, best, cancellation);
      double gain = gains.isEmpty() ? 0 : gains.get(0).gain();
      if (gain <= enough || restart == MOST_RESTARTS) {
        return gain;
      }
      MeshOptimum own = best.candidate();
      double needed = own.merit() + enough * scales.measure(own.magnitude());
      Optional<Refinement.Refined> other =
          from(gains.get(0).policy(), own.mesh(), BARRIERS[2])
              .filter(OptimumSearch::isFeasible)
              .filter(each -> each.merit() > needed)
              .map(this::refine)
              .filter(each -> each.isReal() && each.candidate().merit() > needed);
      if (other.isEmpty()) {
        return gains.stream()
            .filter(each -> each.feasible() || each.gain() <= enough || !own.converged())
            .mapToDouble(PlanComparison.Outcome::gain)
            .findFirst()
            .orElse(0);
      }
      ranked.add(0, new Basin<>(other.get(), 1));
    }
    return Double.NaN;
  }

  /** A descent that stalled counts only if it beats all that converged, as it may at a kink. */
  private List<Basin<MeshOptimum>> basins(List<MeshOptimum> found) {
    List<Basin<MeshOptimum>> feasible = new ArrayList<>();
    for (MeshOptimum each : found) {
      if (isFeasible(each) && (each.converged() || feasible.isEmpty())) {
        feasible.add(new Basin<>(each, 1));
      }
    }
    List<Basin<MeshOptimum>> basins = merged(feasible, each -> each, Evidence.GOOD_GAIN);
    return basins.subList(0, Math.min(basins.size(), MOST_OPTIMA));
  }

  private <T> List<Basin<T>> merged(
      List<Basin<T>> ranked, Function<T, MeshOptimum> candidate, double tolerance) {
    List<Basin<T>> kept = new ArrayList<>();
    for (Basin<T> each : ranked) {
      MeshOptimum own = candidate.apply(each.best());
      int at = 0;
      while (at < kept.size() && !isSame(candidate.apply(kept.get(at).best()), own, tolerance)) {
        at++;
      }
      if (at < kept.size()) {
        kept.set(at, new Basin<>(kept.get(at).best(), kept.get(at).starts() + each.starts()));
      } else {
        kept.add(each);
      }
    }
    return kept;
  }

  /** Equal merits, or similar merits of similar paths. */
  private boolean isSame(MeshOptimum a, MeshOptimum b, double tolerance) {
    double size = scales.measure(Math.max(a.magnitude(), b.magnitude()));
    double difference = Math.abs(a.merit() - b.merit()) / size;
    double[] one = a.policy().on(mesh.nodes()).levels();
    double[] other = b.policy().on(mesh.nodes()).levels();
    double sum = 0;
    for (int k = 0; k < other.length; k++) {
      sum += Math.abs(one[k] - other[k]) / scales.controls()[k % scales.controls().length];
    }
    return difference <= tolerance || difference <= 1e-3 && sum / other.length < 0.03;
  }
}
