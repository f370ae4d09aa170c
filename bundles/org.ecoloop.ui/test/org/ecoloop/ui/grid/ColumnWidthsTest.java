package org.ecoloop.ui.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ColumnWidthsTest {
  @Property(seed = "1", tries = 200)
  void columnsTakeTheWidthThatTheyCanUse(@ForAll List<Byte> sizes, @ForAll short room) {
    List<ColumnWidths.Wish> wishes =
        sizes.stream()
            .map(Math::abs)
            .map(size -> new ColumnWidths.Wish(size, 2 * size, 3 * size))
            .toList();
    int least = wishes.stream().mapToInt(ColumnWidths.Wish::least).sum();
    assertEquals(
        Math.max(least, Math.min(3 * least, room)),
        IntStream.of(ColumnWidths.share(wishes, room)).sum());
  }
}
