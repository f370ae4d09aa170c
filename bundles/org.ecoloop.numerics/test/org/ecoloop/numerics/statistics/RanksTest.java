package org.ecoloop.numerics.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RanksTest {
  private static final double NONE = Double.NaN;

  @Test
  void spearmansCoefficientFollowsTheSquaredRankDifferences() {
    double[] xs = {1, 20, 300, 4000, 50000, NONE};
    Ranks.Correlation found = Ranks.correlation(xs, new double[] {2, 1, 4, 3, 5, 9});
    assertEquals(5, found.pairs());
    assertEquals(1 - 6.0 * 4 / (5 * 24), found.rho(), 1e-14);
    // Student's law with three degrees of freedom, at t = 4/sqrt(3).
    assertEquals(1 - 2 / Math.PI * (0.48 + Math.atan(4.0 / 3)), found.p(), 1e-10);
  }

  @Test
  void tiesShareTheirRankAndAConstantHasNoCorrelation() {
    double[] rising = {1, 2, 3, 4, 5, 6};
    assertEquals(
        Math.sqrt(27 / 35.0),
        Ranks.correlation(rising, new double[] {0, 0, 0, 1, 1, 1}).rho(),
        1e-14);
    assertTrue(Double.isNaN(Ranks.correlation(rising, new double[6]).rho()));
  }

  @Test
  void theMedianLeavesOutWhatIsMissing() {
    assertEquals(2.5, Ranks.median(4, NONE, 1, 3, 2));
  }

  @Test
  void quantilesInterpolateBetweenTheLeastAndTheGreatest() {
    double[] values = {40, 10, NONE, 20, 80, 30};
    assertArrayEquals(
        new double[] {10, 12, 30, 72, 80}, Ranks.quantiles(values, 0, 0.05, 0.5, 0.95, 1), 1e-12);
    assertEquals(NONE, Ranks.median(NONE));
    assertEquals(3, Ranks.median(3));
  }

  @Property(tries = 50, seed = "1")
  void quantilesOfManyTiedValuesAreThoseOfTheSortedList(@ForAll long seed) {
    double[] values = new SplittableRandom(seed).ints(1001, 0, 90).asDoubleStream().toArray();
    double[] sorted = Arrays.stream(values).sorted().toArray();
    assertArrayEquals(
        new double[] {sorted[750], sorted[125], sorted[500]},
        Ranks.quantiles(values, 0.75, 0.125, 0.5));
  }

  @Test
  void infiniteValuesKeepTheirPlaceInTheOrder() {
    double never = Double.POSITIVE_INFINITY;
    assertEquals(2, Ranks.median(1, 2, never));
    assertEquals(never, Ranks.median(1, never, never, never));
  }
}
