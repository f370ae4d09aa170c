package org.ecoloop.analysis.fit.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ecoloop.analysis.fit.estimate.Likelihood;
import org.ecoloop.analysis.fit.estimate.LikelihoodPoint;
import org.ecoloop.analysis.fit.estimate.MaximumLikelihood;
import org.ecoloop.analysis.fit.estimate.Quantity;
import org.ecoloop.analysis.fit.estimate.Scoring;
import org.ecoloop.analysis.fit.problem.Unknown;
import org.ecoloop.analysis.report.Words;
import org.ecoloop.model.InputException;
import org.ecoloop.numerics.linear.DenseLu;
import org.ecoloop.numerics.parallel.Parallel;
import org.ecoloop.numerics.statistics.Seeds;

/**
 * Draws from the posterior. The chains run in rounds; each round's draws shape the proposal of the
 * next and are then dropped, so those of the last come from chains that do not adapt.
 */
public final class Posterior {
  public static final int CHAINS = 4;

  /** Chains have mixed if every R-hat is below this, and every effective size above that. */
  public static final double MOST_R_HAT = 1.01;

  public static final int LEAST_EFFECTIVE = 400;

  private static final int WARM_UP_ROUNDS = 2;
  private static final int MOST_KEPT = 10_000;

  /** A chain starts at a lesser mode too, unless its log density is this much lower. */
  private static final double NEGLIGIBLE = 6;

  /** A proposal starts no wider than this in any coordinate. */
  private static final double WIDEST = 1;

  /** A logarithm that can go this much further at no cost is not limited. */
  private static final double BEYOND = 5;

  private List<double[][]> draws;
  private List<Mixing> mixing;
  private long moves;

  /**
   * Samples until each unknown has so many effective draws, or the moves are used up.
   *
   * @throws InputException if the priors allow no posterior
   */
  public Posterior(
      MaximumLikelihood estimate,
      int wanted,
      long mostMoves,
      long seed,
      int threads,
      IProgressMonitor monitor) {
    LogPrior prior = new LogPrior(estimate.design());
    IProgressMonitor cancel = Parallel.cancelOnly(monitor);
    Likelihood likelihood = estimate.design().newLikelihood(estimate.tolerance(), cancel);
    List<LikelihoodPoint> modes = modes(estimate, prior, likelihood);
    List<Bell> shapes = modes.stream().map(mode -> shape(mode, prior)).toList();
    List<MetropolisChain> chains = new ArrayList<>();
    for (int c = 0; c < CHAINS; c++) {
      chains.add(
          new MetropolisChain(
              estimate.design().newLikelihood(10 * estimate.tolerance(), cancel),
              prior,
              modes.get(c % modes.size()).at(),
              shapes.get(c % modes.size()),
              new SplittableRandom(Seeds.derive(seed, c))));
    }
    MixtureProposal proposal = new MixtureProposal(shapes);
    long length = 50 + 15L * estimate.design().size();
    for (int round = 0; ; round++) {
      run(chains, proposal, length, threads, cancel);
      checkDrift(likelihood, modes.get(0).at());
      double effective = leastEffective();
      long left = (mostMoves - moves) / CHAINS;
      if (round >= WARM_UP_ROUNDS && (effective >= wanted && hasMixed() || left < length)) {
        return;
      }
      double needed = 1.25 * Math.max(wanted, LEAST_EFFECTIVE) / effective;
      double growth = round + 1 < WARM_UP_ROUNDS ? 2 : Math.max(1.5, needed < 5 ? needed : 2.5);
      length = Math.max(length, Math.min(left, (long) (length * growth)));
      int skipped = round == 0 ? draws.get(0).length / 3 : 0;
      List<double[]> pooled =
          draws.stream().flatMap(chain -> Arrays.stream(chain).skip(skipped)).toList();
      proposal = MixtureProposal.through(pooled).orElse(proposal);
    }
  }

  private void run(
      List<MetropolisChain> chains,
      MixtureProposal proposal,
      long length,
      int threads,
      IProgressMonitor monitor) {
    int thinning = (int) ((length + MOST_KEPT - 1) / MOST_KEPT);
    draws =
        Parallel.map(
            CHAINS,
            threads,
            monitor,
            c -> chains.get(c).run(proposal, (int) (length / thinning), thinning));
    moves += CHAINS * length;
    mixing =
        Parallel.map(
            draws.get(0)[0].length,
            threads,
            monitor,
            k ->
                Mixing.of(
                    draws.stream()
                        .map(chain -> Arrays.stream(chain).mapToDouble(at -> at[k]).toArray())
                        .toArray(double[][]::new)));
  }

  /** Where the likelihood levels off and the prior is flat, the chains would wander without end. */
  private void checkDrift(Likelihood likelihood, double[] mode) {
    List<Unknown> unknowns = likelihood.design().problem().unknowns();
    List<double[]> all = draws.stream().flatMap(Arrays::stream).toList();
    List<String> adrift = new ArrayList<>();
    for (int k = 0; k < unknowns.size(); k++) {
      int own = k;
      Comparator<double[]> order = Comparator.comparingDouble(at -> at[own]);
      if (unknowns.get(k).logarithmic()
          && !unknowns.get(k).isConfined()
          && Stream.of(Collections.min(all, order), Collections.max(all, order))
              .anyMatch(far -> levelsOff(likelihood, mode, far, own))) {
        adrift.add(unknowns.get(k).name());
      }
    }
    if (!adrift.isEmpty()) {
      throw improper(adrift);
    }
  }

  /** Goes on beyond the farthest draw: in one unknown, and with those that have come as far. */
  private static boolean levelsOff(Likelihood likelihood, double[] mode, double[] far, int k) {
    double distance = Math.abs(far[k] - mode[k]);
    double[] alone = far.clone();
    alone[k] += BEYOND * Math.signum(far[k] - mode[k]);
    double[] together = far.clone();
    for (int j = 0; j < far.length; j++) {
      together[j] += BEYOND * Math.rint((far[j] - mode[j]) / distance);
    }
    return distance > 3 * BEYOND
        || distance > 1
            && Stream.of(alone, together)
                .filter(likelihood.design().whole()::contains)
                .anyMatch(at -> likelihood.misfit(at) < likelihood.misfit(far) + 1);
  }

  /** The refusal for unknowns that nothing limits. */
  public static InputException improper(List<String> names) {
    return new InputException(
        "There is no posterior, as neither the data nor a prior limit %s. Give %s a distribution, such as ~ loguniform(low, high)."
            .formatted(Words.list(names), names.size() == 1 ? "it" : "each"));
  }

  private static List<LikelihoodPoint> modes(
      MaximumLikelihood estimate, LogPrior prior, Likelihood likelihood) {
    List<LikelihoodPoint> ends =
        Stream.of(
                Stream.of(estimate.best().at()),
                estimate.search().optima().stream()
                    .skip(1)
                    .limit(CHAINS - 1)
                    .map(LikelihoodPoint::at),
                estimate.search().tame(CHAINS).stream())
            .flatMap(starts -> starts)
            .map(start -> new Scoring(likelihood, prior.goal).from(start, 1e-3, 100))
            .filter(Objects::nonNull)
            .sorted(Comparator.comparingDouble(LikelihoodPoint::objective))
            .toList();
    if (ends.isEmpty()) {
      throw new InputException(
          "There is no posterior, as the model fails within the priors. Widen them to take in the estimates.");
    }
    List<LikelihoodPoint> modes = new ArrayList<>();
    for (LikelihoodPoint end : ends) {
      if (end.objective() < ends.get(0).objective() + NEGLIGIBLE
          && modes.stream().noneMatch(mode -> mode.distanceTo(end.at()) < 1)) {
        modes.add(end);
      }
    }
    return modes;
  }

  private static Bell shape(LikelihoodPoint mode, LogPrior prior) {
    double[] at = mode.at();
    for (double ridge = 1e-12; ; ridge *= 100) {
      double[][] precision =
          Arrays.stream(mode.information()).map(double[]::clone).toArray(double[][]::new);
      for (int k = 0; k < at.length; k++) {
        double width =
            Math.min(
                WIDEST * (1 + Math.abs(at[k])),
                (prior.goal.upper()[k] - prior.goal.lower()[k]) / 3);
        precision[k][k] += 1 / (width * width) + ridge * precision[k][k];
      }
      var bell = DenseLu.of(precision).flatMap(factors -> Bell.of(at, factors.inverse()));
      if (bell.isPresent() || ridge > 1) {
        return bell.orElseThrow(
            () -> new InputException("There is no posterior, as the likelihood is too sharp."));
      }
    }
  }

  /** For an unknown. */
  public Mixing mixing(int unknown) {
    return mixing.get(unknown);
  }

  public double leastEffective() {
    return mixing.stream().mapToDouble(Mixing::effective).min().orElseThrow();
  }

  public double worstRHat() {
    return mixing.stream().mapToDouble(Mixing::rHat).max().orElseThrow();
  }

  public boolean hasMixed() {
    return worstRHat() <= MOST_R_HAT && leastEffective() >= LEAST_EFFECTIVE;
  }

  /** The draws of a quantity, chain by chain. */
  public double[][] of(Quantity quantity) {
    return draws.stream()
        .map(chain -> Arrays.stream(chain).mapToDouble(quantity::value).toArray())
        .toArray(double[][]::new);
  }

  /** So many draws of the coordinates, evenly spaced and from the chains in turn. */
  public List<double[]> thinned(int count) {
    int length = draws.get(0).length;
    int each = Math.min(length, count / CHAINS);
    return IntStream.range(0, each * CHAINS)
        .mapToObj(i -> draws.get(i % CHAINS)[(int) ((long) (i / CHAINS) * length / each)])
        .toList();
  }
}
