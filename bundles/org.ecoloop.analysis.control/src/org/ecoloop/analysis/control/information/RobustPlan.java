package org.ecoloop.analysis.control.information;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.control.problem.Policy;
import org.ecoloop.analysis.control.problem.Programme;
import org.ecoloop.analysis.control.problem.Replay;
import org.ecoloop.analysis.control.problem.SimulatedPath;
import org.ecoloop.analysis.control.report.EvidenceSection;
import org.ecoloop.analysis.control.solve.Optimum;
import org.ecoloop.analysis.control.solve.SearchSettings;
import org.ecoloop.analysis.control.solve.Solution;
import org.ecoloop.analysis.control.solve.Solver;
import org.ecoloop.model.InputException;
import org.ecoloop.numerics.parallel.Parallel;

/**
 * The outcome of the search for one robust policy.
 *
 * @param failure why there is no plan; empty if there is one
 * @param infeasible whether no path meets the constraints, which then holds for every kind
 */
record RobustPlan(Robustness kind, Optional<Plan> plan, String failure, boolean infeasible) {
  static final String NO_COMMON_PATH =
      "No robust policy is shown, since no single path was found that keeps to the targets as"
          + " asked. Choose otherwise for Robust targets (--robust-targets).";

  /**
   * All kinds share their constraints, so the rest are not sought if the first cannot meet them.
   */
  static List<RobustPlan> findAll(
      List<Robustness> kinds,
      WeightedScenarios outlook,
      Robustness.Targets targets,
      SearchSettings settings,
      IProgressMonitor monitor) {
    if (kinds.isEmpty()) {
      return List.of();
    }
    SubMonitor progress = SubMonitor.convert(monitor, 2);
    RobustPlan first = find(kinds.get(0), outlook, targets, settings, progress.split(1));
    if (first.infeasible()) {
      return kinds.stream().map(RobustPlan::infeasibleFor).toList();
    }
    IProgressMonitor cancellation = Parallel.cancelOnly(monitor);
    SearchSettings half = settings.withThreads(Math.max(1, settings.threads() / 2));
    List<RobustPlan> rest =
        Parallel.map(
            kinds.size() - 1,
            settings.threads(),
            progress.split(1),
            k -> find(kinds.get(k + 1), outlook, targets, half, cancellation));
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }

  private static RobustPlan find(
      Robustness kind,
      WeightedScenarios outlook,
      Robustness.Targets targets,
      SearchSettings settings,
      IProgressMonitor monitor) {
    Optional<String> obstacle = kind.obstacle(outlook);
    if (obstacle.isPresent()) {
      return failed(kind, obstacle.get());
    }
    CrossEvaluation study = outlook.study();
    Programme programme = kind.programme(outlook, targets);
    List<Policy> hints = study.plans().stream().map(plan -> plan.optimum().policy()).toList();
    Solution solution;
    try {
      solution = Solver.solve(programme, hints, settings, monitor);
    } catch (InputException e) {
      return failed(kind, e.getMessage());
    }
    if (!solution.isSolved() && solution.missesConstraints()) {
      return infeasibleFor(kind);
    } else if (!solution.isSolved()) {
      String why = EvidenceSection.failure(solution, programme.constraints());
      return failed(kind, why);
    }
    Optimum best = solution.best();
    List<SimulatedPath> courses =
        best.courses().size() == study.rivals().size()
            ? best.courses()
            : study.rivals().problems().stream()
                .map(problem -> Replay.of(problem, best.policy(), Parallel.cancelOnly(monitor)))
                .toList();
    return new RobustPlan(kind, Optional.of(new Plan(kind.title(), best, courses)), "", false);
  }

  private static RobustPlan failed(Robustness kind, String why) {
    return new RobustPlan(kind, Optional.empty(), why, false);
  }

  private static RobustPlan infeasibleFor(Robustness kind) {
    return new RobustPlan(kind, Optional.empty(), NO_COMMON_PATH, true);
  }
}
