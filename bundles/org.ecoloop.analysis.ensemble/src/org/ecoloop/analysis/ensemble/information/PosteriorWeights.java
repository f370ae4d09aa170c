package org.ecoloop.analysis.ensemble.information;

import java.util.List;
import org.ecoloop.analysis.ensemble.sampling.Estimate;
import org.ecoloop.analysis.ensemble.sampling.Share;

/** Bayes' rule for scenarios that are equally likely beforehand. */
public final class PosteriorWeights {
  private PosteriorWeights() {}

  /**
   * Each likelihood over their sum; NaN if all are zero. The errors are the delta method's for
   * independent estimates, which common random numbers tend to beat.
   */
  public static List<Estimate> weights(List<Share> likelihoods) {
    double sum = likelihoods.stream().mapToDouble(Share::value).sum();
    double variances = likelihoods.stream().mapToDouble(PosteriorWeights::variance).sum();
    return likelihoods.stream().map(each -> weight(each, sum, variances)).toList();
  }

  private static Estimate weight(Share likelihood, double sum, double variances) {
    double weight = likelihood.value() / sum;
    double own = variance(likelihood);
    double variance = (1 - weight) * (1 - weight) * own + weight * weight * (variances - own);
    return new Estimate(weight, Math.sqrt(Math.max(0, variance)) / sum);
  }

  private static double variance(Share share) {
    return share.standardError() * share.standardError();
  }
}
