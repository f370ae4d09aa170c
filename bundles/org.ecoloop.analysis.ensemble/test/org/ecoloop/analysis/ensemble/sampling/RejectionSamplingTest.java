package org.ecoloop.analysis.ensemble.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ecoloop.analysis.ensemble.Models;
import org.ecoloop.analysis.ensemble.draw.Magnitude;
import org.ecoloop.analysis.ensemble.draw.Sampler;
import org.junit.jupiter.api.Test;

class RejectionSamplingTest {
  private static Sampler sampler(int[][] signs, long seed) {
    return new Sampler(Models.prior(signs, Magnitude.UNIT, Magnitude.UNIT), seed);
  }

  @Property(tries = 25, seed = "1")
  void anyNumberOfThreadsDoesWhatOneLoopWould(
      @ForAll @IntRange(min = 1, max = 5000) int samples,
      @ForAll @IntRange(min = 1, max = 8) int threads,
      @ForAll long seed) {
    Sampler sampler = sampler(new int[][] {{-1, -1}, {-1, -1}}, seed);
    // Under a press on both, the first competitor rises if it feels the second less than that does.
    ObservedPress experiment = new ObservedPress(new double[] {1, 1}, Map.of(0, 1));
    LongStream.Builder accepted = LongStream.builder();
    long drawn = 0;
    long stable = 0;
    for (int found = 0; found < samples; drawn++) {
      double[][] a = sampler.matrix(drawn);
      if (a[0][0] * a[1][1] > a[0][1] * a[1][0]) {
        stable++;
        if (a[0][1] > a[1][1]) {
          accepted.add(drawn);
          found++;
        }
      }
    }
    StoppingRule rule = StoppingRule.accepting(sampler.prior(), samples);
    Sample sample = RejectionSampling.sample(sampler, List.of(experiment), 0, rule, threads, null);
    assertEquals(drawn, sample.drawn());
    assertEquals(stable, sample.stable());
    assertArrayEquals(accepted.build().toArray(), sample.accepted());
  }

  @Test
  void patienceEndsARunWithoutAnyAcceptedDraw() {
    Sampler sampler = sampler(new int[][] {{-1, 1}, {1, 1}}, 1);
    Sample sample =
        RejectionSampling.sample(
            sampler, List.of(), 0, new StoppingRule(10, 1_000_000, 12_345), 2, null);
    assertEquals(12_345, sample.drawn());
    assertEquals(0, sample.stable());
  }

  @Test
  void theLimitEndsARunThatAcceptsTooFew() {
    Sampler sampler = sampler(new int[][] {{-1, -1}, {-1, -1}}, 1);
    Sample sample =
        RejectionSampling.sample(
            sampler, List.of(), 0, new StoppingRule(10_000, 9_001, 100), 2, null);
    assertEquals(9_001, sample.drawn());
    Models.assertShare(0.5, sample.likelihood().value(), 9_001);
  }
}
