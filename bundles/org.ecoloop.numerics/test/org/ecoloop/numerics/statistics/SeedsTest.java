package org.ecoloop.numerics.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SeedsTest {
  @Test
  void aStreamIsThatOfSplitMix64() {
    SplittableRandom reference = new SplittableRandom(42);
    for (int position = 0; position < 100; position++) {
      assertEquals(reference.nextLong(), Seeds.bits(42, position));
    }
  }

  @Test
  void neighbouringSeedsShareNoRunsAndFitASpreadsheet() {
    LongStream derived = LongStream.range(0, 10_000).map(k -> Seeds.derive(k / 100, k % 100));
    assertEquals(10_000, derived.filter(seed -> seed >= 0 && seed < 1e15).distinct().count());
  }

  @Test
  void variatesHaveTheirRangeAndTails() {
    assertTrue(Seeds.uniform(0) > 0 && Seeds.uniform(-1) < 1);
    long above = LongStream.range(0, 100_000).filter(k -> Seeds.normal(1, 2 * k) > 1.96).count();
    assertEquals(2500, above, 200);
  }
}
