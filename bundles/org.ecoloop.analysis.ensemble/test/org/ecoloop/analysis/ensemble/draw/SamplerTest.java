package org.ecoloop.analysis.ensemble.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.analysis.ensemble.Models;
import org.ecoloop.analysis.ensemble.sampling.RejectionSampling;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.junit.jupiter.api.Test;

class SamplerTest {
  private static final int DRAWS = 10_000;
  private static final Magnitude UNIT = Magnitude.UNIT;

  private static Sampler sampler(List<Ordering> orderings, LinkPrior... effects) {
    return new Sampler(new Prior(20, List.of(effects), orderings), 1);
  }

  private static LinkPrior effect(int to, double chance, Magnitude magnitude) {
    return new LinkPrior(0, to, 1, "line " + to, chance, magnitude);
  }

  private static void assertShare(double expected, LongPredicate event) {
    Models.assertShare(
        expected, LongStream.range(0, DRAWS).filter(event).count() / (double) DRAWS, DRAWS);
  }

  /** Kolmogorov's test at the level 0.001. */
  private static void assertFollows(DoubleUnaryOperator cumulative, Sampler sampler, int effect) {
    double[] values = sampler.strengths(effect, RejectionSampling.consecutive(0, DRAWS));
    Arrays.sort(values);
    for (int i = 0; i < DRAWS; i += 10) {
      assertEquals(cumulative.applyAsDouble(values[i]), (i + 0.5) / DRAWS, 1.95 / Math.sqrt(DRAWS));
    }
  }

  private static void assertFollows(DoubleUnaryOperator cumulative, Magnitude magnitude) {
    assertFollows(cumulative, sampler(List.of(), effect(1, 1, magnitude)), 0);
  }

  @Test
  void strengthsFollowTheirDistributions() {
    assertFollows(x -> x, UNIT);
    assertFollows(x -> (x - 2) / 3, new Magnitude.Uniform(2, 5));
    assertFollows(x -> 1 + Math.log10(x) / 4, new Magnitude.LogUniform(Math.log(1e-4), 0));
    for (double[] shape : new double[][] {{2, 5}, {0.3, 0.6}, {400, 1}}) {
      BetaDistribution beta = new BetaDistribution(shape[0], shape[1]);
      assertFollows(
          x -> beta.cumulativeProbability(x / 2), new Magnitude.Beta(0, 2, shape[0], shape[1]));
    }
  }

  @Test
  void anUnknownSignIsUniformAroundZero() {
    assertFollows(
        x -> (x + 1) / 2, sampler(List.of(), LinkPrior.certain(0, 1, LinkPrior.EITHER_SIGN)), 0);
  }

  @Test
  void uncertainLinesShareOneChancePerDraw() {
    Sampler sampler =
        sampler(
            List.of(),
            effect(1, LinkPrior.SHARED_CHANCE, UNIT),
            effect(2, LinkPrior.SHARED_CHANCE, UNIT),
            effect(3, 0.2, UNIT),
            new LinkPrior(1, 0, -1, "line 1", LinkPrior.SHARED_CHANCE, UNIT));
    assertShare(0.5, draw -> sampler.isPresent(0, draw));
    assertShare(1.0 / 3, draw -> sampler.isPresent(0, draw) && sampler.isPresent(1, draw));
    assertShare(0.1, draw -> sampler.isPresent(0, draw) && sampler.isPresent(2, draw));
    assertShare(1, draw -> sampler.isPresent(0, draw) == sampler.isPresent(3, draw));
    assertShare(0.25, draw -> sampler.strength(0, draw) > 0.5);
  }

  @Property(tries = 50, seed = "1")
  void aLinksStrengthDoesNotDependOnTheOtherLinks(@ForAll long seed, @ForAll long draw) {
    LinkPrior link = LinkPrior.certain(2, 1, -1);
    Sampler alone = new Sampler(new Prior(3, List.of(link)), seed);
    Sampler second = new Sampler(new Prior(3, List.of(LinkPrior.certain(1, 2, 1), link)), seed);
    assertEquals(alone.strength(0, draw), second.strengths(1, new long[] {draw})[0]);
  }

  @Test
  void aLongChainOfOrderingsGivesOrderStatistics() {
    LinkPrior[] effects = new LinkPrior[12];
    List<Ordering> chain = new ArrayList<>();
    for (int k = 0; k < effects.length; k++) {
      effects[k] = effect(k, 1, UNIT);
      if (k > 0) {
        chain.add(new Ordering(k, k - 1));
      }
    }
    Sampler sampler = sampler(chain, effects);
    assertFollows(x -> Math.pow(x, 12), sampler, 0);
    assertFollows(new BetaDistribution(4, 9)::cumulativeProbability, sampler, 8);
    assertShare(1, draw -> sampler.strength(5, draw) < sampler.strength(4, draw));
  }

  @Test
  void otherOrderingsConditionTheStrengths() {
    List<Ordering> fork = List.of(new Ordering(0, 2), new Ordering(1, 2));
    Sampler sampler = sampler(fork, effect(1, 1, UNIT), effect(2, 1, UNIT), effect(3, 1, UNIT));
    assertFollows(x -> x * x * x, sampler, 2);
    assertShare(0.5, draw -> sampler.strength(0, draw) < sampler.strength(1, draw));
  }

  @Test
  void anOrderingLapsesWhereALinkIsAbsent() {
    Sampler sampler =
        sampler(List.of(new Ordering(0, 1)), effect(1, 0.5, UNIT), effect(2, 1, UNIT));
    assertFollows(x -> (x + x * x) / 2, sampler, 1);
  }

  @Test
  void impossibleOrderingsAreRefused() {
    LinkPrior strong = effect(1, 1, new Magnitude.Uniform(2, 3));
    LinkPrior weak = effect(2, 1, UNIT);
    List<Ordering> circle = List.of(new Ordering(0, 1), new Ordering(1, 0));
    assertThrows(UnmetOrderingException.class, () -> sampler(circle, strong, weak));
    assertThrows(UnmetOrderingException.class, () -> sampler(circle.subList(0, 1), strong, weak));
  }
}
