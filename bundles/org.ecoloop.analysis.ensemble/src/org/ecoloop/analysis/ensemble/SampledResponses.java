package org.ecoloop.analysis.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.ensemble.draw.LinkPrior;
import org.ecoloop.analysis.ensemble.draw.Prior;
import org.ecoloop.analysis.ensemble.draw.Priors;
import org.ecoloop.analysis.ensemble.draw.Sampler;
import org.ecoloop.analysis.ensemble.sampling.RejectionSampling;
import org.ecoloop.analysis.ensemble.sampling.ResponseCounts;
import org.ecoloop.analysis.ensemble.sampling.Sample;
import org.ecoloop.analysis.ensemble.sampling.StoppingRule;

/**
 * The responses to some presses in a small sample of stable draws, which hold all uncertain links.
 * Where all strengths are given, the sample is that one matrix.
 */
public final class SampledResponses {
  /** A direction that holds in this share of the stable draws counts as likely. */
  public static final double LIKELY = 0.8;

  /** These give a share a standard error of at most 1.1 and 5 points. */
  private static final int WANTED = 2000;

  private static final int FEWEST = 100;

  private final ResponseCounts counts;
  private final Sample sample;

  private SampledResponses(Sample sample, ResponseCounts counts) {
    this.sample = sample;
    this.counts = counts;
  }

  /** Empty if too few stable draws are found in about so many seconds of one core. */
  public static Optional<SampledResponses> of(
      Request request, List<double[]> presses, double seconds, IProgressMonitor monitor) {
    if (request.digraph().size() > Priors.MAX_VARIABLES) {
      return Optional.empty();
    }
    List<LinkPrior> present = new ArrayList<>();
    for (LinkPrior link : Priors.of(request.digraph()).effects()) {
      present.add(new LinkPrior(link.from(), link.to(), link.sign(), "", 1, link.magnitude()));
    }
    Prior prior = new Prior(request.digraph().size(), present);
    int fewest = prior.isFixed() ? 1 : FEWEST;
    long most = prior.isFixed() ? 1 : StoppingRule.affordable(prior, seconds, 1, Integer.MAX_VALUE);
    if (most < fewest) {
      return Optional.empty();
    }
    SubMonitor progress = SubMonitor.convert(monitor, 2);
    // Where a tenth of the draws hold not one that is stable, the rest will not hold enough.
    StoppingRule rule = new StoppingRule(WANTED, most, Math.max(fewest, most / 10));
    Sampler sampler = new Sampler(prior, request.seed());
    Sample sample =
        RejectionSampling.sample(sampler, List.of(), 0, rule, request.threads(), progress.split(1));
    if (sample.accepted().length < fewest) {
      return Optional.empty();
    }
    return Optional.of(
        new SampledResponses(
            sample, ResponseCounts.of(sample, presses, request.threads(), progress.split(1))));
  }

  /** How many stable draws the figures rest on. */
  public int draws() {
    return sample.accepted().length;
  }

  /** The share of all draws that were stable. */
  public double stableShare() {
    return sample.stableShare().value();
  }

  /** The share of the stable draws in which a variable rises under the press of this number. */
  public double rises(int variable, int press) {
    return counts.rises(variable, press).value();
  }

  public double falls(int variable, int press) {
    return counts.falls(variable, press).value();
  }

  /** The sizes of the responses to any presses, by press and variable. */
  public double[][] sizes(List<double[]> presses) {
    return ResponseSizes.of(sample, presses);
  }
}
