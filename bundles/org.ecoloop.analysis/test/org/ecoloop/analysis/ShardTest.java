package org.ecoloop.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ecoloop.model.InputException;

class ShardTest {
  @Property(tries = 20, seed = "6")
  void shardsCoverEachPointOnce(@ForAll @IntRange(min = 1, max = 40) int count) {
    int[] all =
        IntStream.rangeClosed(1, count)
            .flatMap(index -> IntStream.of(Shard.parse(index + "/" + count).points(25)))
            .sorted()
            .toArray();
    assertArrayEquals(IntStream.range(0, 25).toArray(), all);
    assertThrows(InputException.class, () -> Shard.parse("0/" + count));
  }
}
