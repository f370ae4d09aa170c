package org.ecoloop.analysis.fit.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StreaksTest {
  private static final int ROWS = 11;

  private static int runs(int signs) {
    return 1 + Integer.bitCount((signs ^ signs >> 1) & (1 << ROWS - 1) - 1);
  }

  @Property(tries = 60, seed = "3")
  void theChanceIsTheShareOfAllOrdersWithSoFewRuns(
      @ForAll @IntRange(min = 1, max = (1 << ROWS) - 2) int signs) {
    double share =
        IntStream.range(0, 1 << ROWS)
            .filter(other -> Integer.bitCount(other) == Integer.bitCount(signs))
            .map(other -> runs(other) <= runs(signs) ? 1 : 0)
            .average()
            .orElseThrow();
    Streaks streaks =
        Streaks.of(
            IntStream.range(0, ROWS).asDoubleStream().toArray(),
            IntStream.range(0, ROWS).mapToDouble(row -> (signs >> row & 1) - 0.5).toArray());
    assertEquals(runs(signs), streaks.runs());
    assertEquals(share, streaks.chance(), 1e-12);
  }

  @Test
  void replicatesHaveNoOrder() {
    assertEquals(2, Streaks.of(new double[] {1, 1, 2, 2}, new double[] {-1, 3, 1, -2}).runs());
  }
}
