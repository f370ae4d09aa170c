package org.ecoloop.analysis.fit.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A mixture of bells that stands in for the posterior. One covers it whole, slices of it follow a
 * curved ridge, and two at the ends reach on beyond the draws from which it was made.
 */
final class MixtureProposal {
  private static final int SLICES = 5;
  private static final double OVERLAP = 0.3;
  private static final double OF_WHOLE = 0.3;
  private static final double OF_AN_END = 0.08;

  /** A bell is made of at least this many draws for each unknown, where there are so many. */
  private static final int LEAST_DRAWS = 25;

  private final List<Bell> bells = new ArrayList<>();
  private double[] weights = {};
  private double[] logWeights = {};
  private double total;

  MixtureProposal(List<Bell> equals) {
    equals.forEach(bell -> add(bell, 1));
  }

  /** Fitted to earlier draws; empty if they are too alike. */
  static Optional<MixtureProposal> through(List<double[]> draws) {
    return Bell.through(draws).map(whole -> sliced(whole, draws));
  }

  private static MixtureProposal sliced(Bell whole, List<double[]> draws) {
    MixtureProposal proposal = new MixtureProposal(List.of());
    proposal.add(whole, OF_WHOLE);
    int k = whole.widest();
    List<double[]> sorted = draws.stream().sorted(Comparator.comparingDouble(at -> at[k])).toList();
    double low = sorted.get(0)[k];
    double width = (sorted.get(sorted.size() - 1)[k] - low) / SLICES;
    int least = Math.min(sorted.size(), LEAST_DRAWS * sorted.get(0).length);
    for (int slice = 0; slice < SLICES; slice++) {
      double left = low + (slice - OVERLAP) * width;
      double right = low + (slice + 1 + OVERLAP) * width;
      int from = (int) sorted.stream().filter(at -> at[k] < left).count();
      int to = (int) sorted.stream().filter(at -> at[k] < right).count();
      double share = (to - from) / (1 + 2 * OVERLAP) / sorted.size();
      List<double[]> part =
          sorted.subList(Math.min(from, sorted.size() - least), Math.max(to, least));
      Optional<Bell> bell = Bell.through(part);
      bell.ifPresent(each -> proposal.add(each, 0.02 + 0.6 * share));
      if (slice == 0 || slice == SLICES - 1) {
        double side = slice == 0 ? -1 : 1;
        bell.or(() -> Optional.of(whole))
            .flatMap(each -> each.reaching(k, side))
            .ifPresent(each -> proposal.add(each, OF_AN_END));
      }
    }
    return proposal;
  }

  private void add(Bell bell, double weight) {
    bells.add(bell);
    weights = Arrays.copyOf(weights, bells.size());
    weights[bells.size() - 1] = weight;
    logWeights = Arrays.stream(weights).map(Math::log).toArray();
    total += weight;
  }

  Bell any(RandomGenerator random) {
    double rest = total * random.nextDouble();
    int index = 0;
    while (index + 1 < weights.length && rest >= weights[index]) {
      rest -= weights[index++];
    }
    return bells.get(index);
  }

  /** But for a constant. */
  double logDensity(double[] point) {
    double top = Double.NEGATIVE_INFINITY;
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      double own = logWeights[i] + bells.get(i).logDensity(point);
      sum = own > top ? sum * Math.exp(top - own) + 1 : sum + Math.exp(own - top);
      top = Math.max(top, own);
    }
    return top + Math.log(sum);
  }
}
