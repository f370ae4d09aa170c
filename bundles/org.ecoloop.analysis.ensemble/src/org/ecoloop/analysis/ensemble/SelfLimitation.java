package org.ecoloop.analysis.ensemble;

import org.ecoloop.analysis.report.Action;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.digraph.SignedDigraph;

/** The usual way on from a model that is never stable. */
public final class SelfLimitation {
  private SelfLimitation() {}

  /** Offers to damp the variables that have no self-effect, if there are any. */
  public static void offer(SignedDigraph digraph, Report.Builder report) {
    int undamped = digraph.selfLimited().links().size() - digraph.links().size();
    if (undamped > 0) {
      report.action(new Action.AssumeSelfLimitation("Assume Self-Limitation"));
      report.paragraph(
          Words.count(undamped, "variable has", "variables have")
              + " no self-effect. Draw one where a variable limits itself, or assume"
              + " self-limitation for all (--self-limit).");
    }
  }
}
