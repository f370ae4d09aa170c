package org.ecoloop.analysis.loops.stability;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.ensemble.StableShare;
import org.ecoloop.analysis.loops.report.SignedModel;
import org.ecoloop.analysis.loops.report.WorkLimit;
import org.ecoloop.analysis.loops.verdict.QualitativeStability;
import org.ecoloop.analysis.loops.verdict.SignVerdict;

/**
 * The three verdicts on one digraph: from signs alone, at unit strengths, and from random draws or
 * at the given strengths.
 */
final class StabilityVerdicts {
  private static final double UNIT_WORK = 3;
  private static final double SIGN_WORK = 1.5;
  private static final double SAMPLING_WORK = 1;
  private static final double BLAME_WORK = 0.1;

  private final SignedModel subject;
  private final UnitVerdict unit;
  private final SignVerdict signs;
  private final boolean given;
  private final Optional<LoopToBlame> blame;
  private Optional<StableShare> sample = Optional.empty();

  /** Assesses {@code subject} with the request's seed, threads and number of draws. */
  StabilityVerdicts(
      SignedModel subject, Request request, WorkLimit limit, IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor, 3);
    this.subject = subject;
    given = StableShare.isGiven(subject.digraph());
    unit = UnitVerdict.of(subject.signs(), limit.budget(UNIT_WORK, progress.split(1)));
    signs =
        QualitativeStability.decide(
            subject.signs(),
            () -> draw(request, limit, progress.newChild(0)).flatMap(StableShare::stableWitness),
            limit.budget(SIGN_WORK, progress.split(1)));
    // A proof fixes the share, which rounding could only blur; a strength of zero voids a link.
    boolean voided =
        subject.digraph().links().stream().anyMatch(link -> link.strength().max() == 0);
    if (signs instanceof SignVerdict.Unstable) {
      sample = Optional.empty();
    } else if (voided || !(signs instanceof SignVerdict.Stable)) {
      draw(request, limit, progress.split(1));
    }
    blame =
        sample
            .filter(each -> signs instanceof SignVerdict.SometimesUnstable)
            .flatMap(
                each ->
                    LoopToBlame.find(
                        subject, each, limit.budget(BLAME_WORK, progress.newChild(0))));
  }

  private Optional<StableShare> draw(Request request, WorkLimit limit, IProgressMonitor monitor) {
    if (sample.isEmpty()) {
      boolean asked = request.has(StabilityAnalysis.DRAWS);
      int draws =
          StableShare.affordableDraws(
              subject.digraph(),
              asked
                  ? (int) request.integer(StabilityAnalysis.DRAWS)
                  : StabilityAnalysis.USUAL_DRAWS,
              SAMPLING_WORK * limit.factor());
      if (draws > 0) {
        draws = asked ? (int) request.integer(StabilityAnalysis.DRAWS) : draws;
        sample =
            Optional.of(
                StableShare.estimate(
                    subject.digraph(),
                    given ? 1 : draws,
                    request.seed(),
                    request.threads(),
                    monitor));
      }
    }
    return sample;
  }

  SignedModel subject() {
    return subject;
  }

  UnitVerdict unit() {
    return unit;
  }

  SignVerdict signs() {
    return signs;
  }

  /** Returns the verdict at unit strengths, which a proof from signs settles too. */
  Optional<Boolean> unitStable() {
    return unit.stable().or(this::proof);
  }

  /** Returns the verdict at the model's own strengths, if it gives all of them. */
  Optional<Boolean> givenStable() {
    return given ? Optional.of(share() == 1) : Optional.empty();
  }

  Optional<LoopToBlame> blame() {
    return blame;
  }

  /** Returns the number of draws; zero if none were needed or the model is too large. */
  int draws() {
    return given ? 0 : sample.map(StableShare::draws).orElse(0);
  }

  /** Returns the stable share, or NaN if the model is too large to sample. */
  double share() {
    return sample
        .map(StableShare::share)
        .or(() -> proof().map(stable -> stable ? 1.0 : 0.0))
        .orElse(Double.NaN);
  }

  double standardError() {
    return sample.map(StableShare::standardError).orElse(0 * share());
  }

  private Optional<Boolean> proof() {
    boolean stable = signs instanceof SignVerdict.Stable;
    return stable || signs instanceof SignVerdict.Unstable ? Optional.of(stable) : Optional.empty();
  }
}
