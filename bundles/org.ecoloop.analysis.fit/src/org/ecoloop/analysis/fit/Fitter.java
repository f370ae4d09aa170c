package org.ecoloop.analysis.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.fit.estimate.Identification;
import org.ecoloop.analysis.fit.estimate.LikelihoodSetup;
import org.ecoloop.analysis.fit.estimate.MaximumLikelihood;
import org.ecoloop.analysis.fit.estimate.MultiStart;
import org.ecoloop.analysis.fit.problem.FitProblem;
import org.ecoloop.analysis.fit.problem.Unknown;

/** Finds the estimate of a problem, with as many starts as a run asks for. */
record Fitter(OptionalInt starts, long seed, int threads) {
  /**
   * Empty if the model fails at every start.
   *
   * @param byDefault whether the unknowns were not named, so that those which the data turn out not
   *     to need are held at their values
   */
  Optional<MaximumLikelihood> estimate(
      FitProblem problem, boolean byDefault, IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor, 2);
    LikelihoodSetup design = new LikelihoodSetup(problem, progress);
    FitBudget effort = new FitBudget(design);
    MultiStart search =
        new MultiStart(
            design,
            starts.orElse(effort.starts()),
            starts.isEmpty() && effort.persists(),
            seed,
            threads,
            progress.split(1));
    if (!search.hasResult()) {
      return Optional.empty();
    }
    MaximumLikelihood estimate = new MaximumLikelihood(design, search, progress);
    Identification found = estimate.identification();
    List<Unknown> unknowns = problem.unknowns();
    List<Unknown> needless =
        IntStream.range(0, byDefault ? unknowns.size() : 0)
            .filter(k -> found.isIdle(k) || found.isOpen(k) && unknowns.get(k).optional())
            .mapToObj(unknowns::get)
            .toList();
    if (needless.isEmpty() || needless.size() == unknowns.size()) {
      return Optional.of(estimate);
    }
    // One at a time, since holding one may let the data determine the others.
    List<Unknown> held =
        needless.stream().filter(each -> found.isIdle(unknowns.indexOf(each))).toList();
    return estimate(
            problem.holding(held.isEmpty() ? needless.subList(0, 1) : held),
            true,
            progress.split(1))
        .or(() -> Optional.of(estimate));
  }
}
