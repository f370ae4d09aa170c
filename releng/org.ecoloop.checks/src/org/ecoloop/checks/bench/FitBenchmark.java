package org.ecoloop.checks.bench;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.ecoloop.analysis.InputTable;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.fit.estimate.LikelihoodSetup;
import org.ecoloop.analysis.fit.estimate.MaximumLikelihood;
import org.ecoloop.analysis.fit.estimate.MultiStart;
import org.ecoloop.analysis.fit.posterior.Posterior;
import org.ecoloop.analysis.fit.problem.FitProblem;
import org.ecoloop.analysis.fit.problem.Wishes;
import org.ecoloop.checks.FitProblems;
import org.ecoloop.checks.Folders;
import org.ecoloop.checks.Headless;
import org.ecoloop.model.Numbers;

/** Fits, profiles and posteriors. All but the growth with the rows needs the reference data. */
public final class FitBenchmark {
  private static final IProgressMonitor MONITOR = new NullProgressMonitor();

  private FitBenchmark() {}

  public static void main(String[] arguments) {
    if (Folders.hasReference()) {
      lynxAndHare();
      Request twin = FitProblems.twin("noisy");
      Headless.run("fit", twin.with("starts", "1").with("intervals", "normal"));
      Timing.once("Anchovy Bay twin, whole fit", () -> Headless.run("fit", twin));
    }
    double few = rows(200);
    Timing.note("ten times the rows takes", Numbers.format(rows(2000) / few, 3) + " times as long");
  }

  private static void lynxAndHare() {
    InputTable data = FitProblems.reference("lynx-hare");
    Request request = FitProblems.request(FitProblems.model(FitProblems.LYNX_AND_HARE), data);
    Wishes wishes = new Wishes(Optional.of(data), List.of(), Optional.empty(), false, false);
    LikelihoodSetup design =
        new LikelihoodSetup(FitProblem.of(request.model(), wishes, List.of()), MONITOR);
    Timing.warm("lynx and hare, one search, one thread", () -> search(design));
    MaximumLikelihood estimate = new MaximumLikelihood(design, search(design), MONITOR);
    Timing.note("  its negative log likelihood", Numbers.format(estimate.best().misfit(), 6));
    Timing.warm("lynx and hare, whole fit with posterior", () -> Headless.run("fit", request));
    double[] effective = new double[1];
    double seconds =
        Timing.warm(
            "lynx and hare, posterior with warm-up, one thread",
            () ->
                effective[0] =
                    new Posterior(estimate, 2000, Long.MAX_VALUE, 1, 1, MONITOR).leastEffective());
    Timing.note("  least effective draws a second", Numbers.format(effective[0] / seconds, 3));
  }

  private static MultiStart search(LikelihoodSetup design) {
    return new MultiStart(design, 1, false, 1, 1, MONITOR);
  }

  /** Logistic growth, measured so many times in twenty years. */
  private static double rows(int count) {
    StringBuilder text =
        new StringBuilder(
            """
            x' = r*x*(1 - x/K)
            init x = 10
            param r = 1, K = 300, sigma = 1
            observe y ~ lognormal(x, sigma)
            """);
    SplittableRandom random = new SplittableRandom(1);
    for (int row = 1; row <= count; row++) {
      double time = 20.0 * row / count;
      double value =
          1000 / (1 + 49 * Math.exp(-0.4 * time)) * Math.exp(0.1 * random.nextGaussian());
      text.append("  ").append(time).append(' ').append(value).append('\n');
    }
    Request request =
        Request.of(FitProblems.model(text.toString())).with("starts", "8").with("posterior", "0");
    return Timing.warm(count + " rows, 8 starts and profiles", () -> Headless.run("fit", request));
  }
}
