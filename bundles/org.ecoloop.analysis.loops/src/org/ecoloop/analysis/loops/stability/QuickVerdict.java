package org.ecoloop.analysis.loops.stability;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.ensemble.StableShare;
import org.ecoloop.analysis.loops.report.SignedModel;
import org.ecoloop.analysis.loops.verdict.QualitativeStability;
import org.ecoloop.analysis.loops.verdict.SignVerdict;
import org.ecoloop.analysis.report.Verdict;
import org.ecoloop.model.digraph.SignedDigraph;
import org.ecoloop.numerics.exact.Budget;

/** The verdict from signs in a few words, on a budget small enough to follow every edit. */
final class QuickVerdict {
  private static final long STEPS = 30_000_000;
  private static final int FEWEST_DRAWS = 2000;
  private static final double SAMPLING_WORK = 0.05;

  private QuickVerdict() {}

  static Optional<Verdict> at(SignedDigraph digraph, IProgressMonitor monitor) {
    if (digraph.size() == 0 || digraph.size() > SignedModel.MOST_VARIABLES) {
      return Optional.empty();
    }
    SubMonitor progress = SubMonitor.convert(monitor, 2);
    SignedModel subject = SignedModel.of(digraph);
    SignVerdict verdict =
        QualitativeStability.decide(
            subject.signs(), Optional::empty, new Budget(STEPS, progress.split(1)));
    String text = "Stable for all strengths";
    if (verdict instanceof SignVerdict.Unstable) {
      text = "Unstable: " + StabilityText.reason(subject, verdict);
    } else if (StableShare.isGiven(digraph)) {
      boolean stable = StableShare.estimate(digraph, 1, 0, 1, progress.split(1)).stable() == 1;
      if (!stable || !(verdict instanceof SignVerdict.Stable)) {
        text = (stable ? "Stable" : "Unstable") + " at the given strengths";
        return Optional.of(new Verdict(StabilityText.tone(stable), text));
      }
    } else if (verdict instanceof SignVerdict.Depends) {
      text = "Depends on strengths" + share(digraph, progress.split(1));
    } else if (verdict instanceof SignVerdict.Undecided) {
      text = "Unstable for some strengths, perhaps for all";
    }
    return Optional.of(new Verdict(StabilityText.tone(verdict), text));
  }

  private static String share(SignedDigraph digraph, IProgressMonitor monitor) {
    int draws = StableShare.affordableDraws(digraph, StabilityAnalysis.USUAL_DRAWS, SAMPLING_WORK);
    if (draws < FEWEST_DRAWS) {
      return "";
    }
    double share = StableShare.estimate(digraph, draws, Request.DEFAULT_SEED, 1, monitor).share();
    long percent = 5 * Math.round(20 * share);
    if (percent == 0 || percent == 100) {
      return percent == 0 ? ": rarely stable" : ": almost always stable";
    }
    return ": about " + percent + "% stable";
  }
}
