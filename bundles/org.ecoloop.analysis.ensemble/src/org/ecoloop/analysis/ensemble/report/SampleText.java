package org.ecoloop.analysis.ensemble.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ecoloop.analysis.ensemble.sampling.Estimate;
import org.ecoloop.analysis.ensemble.sampling.Share;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.digraph.SignedDigraph;

/** How the sampling reports write estimates, links and presses. */
final class SampleText {
  private SampleText() {}

  /** A share with its standard error in percentage points; blank without trials. */
  static Cell cell(Share share) {
    return cell(new Estimate(share.value(), share.standardError()));
  }

  /** The same for any estimate of a share. */
  static Cell cell(Estimate share) {
    if (Double.isNaN(share.value())) {
      return Cell.text("");
    }
    return Cell.of(Words.percent(share.value()) + error(share.standardError()), share.value());
  }

  /** " ± 0.4" for the standard error of a share, in points; nothing for none. */
  static String error(double standardError) {
    double points = 100 * standardError;
    return points > 0 ? " ± " + (points < 0.1 ? Numbers.format(points, 1) : tenths(points)) : "";
  }

  static String tenths(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }

  static String label(SignedDigraph digraph, int variable) {
    return digraph.variables().get(variable).label();
  }

  /** "the effect of A on B". */
  static String effect(SignedDigraph digraph, int from, int to) {
    return from == to
        ? "the self-effect of " + label(digraph, from)
        : "the effect of " + label(digraph, from) + " on " + label(digraph, to);
  }

  /** "A -> B", as orderings are typed. */
  static String arrow(SignedDigraph digraph, int from, int to) {
    return label(digraph, from) + " -> " + label(digraph, to);
  }

  /** "raising A and lowering B". */
  static String press(SignedDigraph digraph, double[] press) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < press.length; i++) {
      if (press[i] != 0) {
        double size = Math.abs(press[i]);
        parts.add(
            (press[i] > 0 ? "raising " : "lowering ")
                + label(digraph, i)
                + (size == 1 ? "" : " by " + Numbers.format(size)));
      }
    }
    return Words.list(parts);
  }
}
