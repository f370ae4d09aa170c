package org.ecoloop.analysis.fit.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.fit.estimate.Likelihood;
import org.ecoloop.analysis.fit.estimate.MaximumLikelihood;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;

/** Draws from the normal approximation round an estimate, within the bounds. */
public final class NormalDraws {
  private static final int TRIES_FOR_A_DRAW = 100;
  private static final int CHECKED = 50;
  private static final int MOST_STRAYS = 10;
  private static final double LEVEL = 0.999;

  private NormalDraws() {}

  /** None if many fit the data badly, as they do where the ridge of the likelihood is curved. */
  public static List<double[]> of(
      MaximumLikelihood estimate, int count, long seed, IProgressMonitor monitor) {
    SplittableRandom random = new SplittableRandom(seed);
    List<double[]> axes = estimate.axes(estimate.method());
    List<double[]> draws = new ArrayList<>();
    for (int tried = 0; tried < TRIES_FOR_A_DRAW * count && draws.size() < count; tried++) {
      double[] at = estimate.best().at().clone();
      for (double[] axis : axes) {
        double normal = random.nextGaussian();
        Arrays.setAll(at, k -> at[k] + normal * axis[k]);
      }
      if (estimate.design().whole().contains(at)) {
        draws.add(at);
      }
    }
    Likelihood likelihood = estimate.design().newLikelihood(estimate.tolerance(), monitor);
    double worst =
        estimate.best().misfit()
            + new ChiSquaredDistribution(estimate.design().size())
                    .inverseCumulativeProbability(LEVEL)
                / 2;
    long strays = draws.stream().limit(CHECKED).filter(at -> likelihood.misfit(at) > worst).count();
    return draws.size() < count || strays > MOST_STRAYS ? List.of() : draws;
  }
}
