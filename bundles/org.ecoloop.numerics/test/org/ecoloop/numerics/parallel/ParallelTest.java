package org.ecoloop.numerics.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ParallelTest {
  @Property(tries = 20, seed = "5")
  void resultsKeepTheirOrderOnAnyThreads(@ForAll @IntRange(min = 1, max = 9) int threads) {
    assertEquals(IntStream.range(0, 50).boxed().toList(), Parallel.map(50, threads, null, i -> i));
  }

  @Test
  void anEndlessLoopEndsWhenAStepSaysSoAndSkipsNothingBefore() {
    Set<Long> done = Collections.synchronizedSet(new HashSet<>());
    Parallel.forEach(1L << 40, 3, null, () -> done, (seen, index) -> seen.add(index) && index < 99);
    assertEquals(100, done.stream().filter(index -> index < 100).count());
  }

  @Test
  void theFirstFaultIsThrown() {
    IntFunction<Integer> task = i -> i < 7 ? i : Integer.parseInt("point " + i);
    Exception fault =
        assertThrows(NumberFormatException.class, () -> Parallel.map(50, 4, null, task));
    assertTrue(fault.getMessage().contains("point 7"));
  }
}
