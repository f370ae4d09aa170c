package org.ecoloop.ui.blocks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Table;
import org.junit.jupiter.api.Test;

class TablesTest {
  @Property(seed = "1", tries = 200)
  void integersSortExactlyThoughTheirDoublesAreEqual(@ForAll List<Short> offsets) {
    List<BigInteger> values =
        offsets.stream()
            .map(each -> BigInteger.TEN.pow(400).add(BigInteger.valueOf(each)))
            .toList();
    RowOrder order =
        new RowOrder(values.stream().map(each -> Table.Row.of(Cell.integer(each))).toList());
    order.turn(0);
    assertEquals(values.stream().sorted().toList(), numbers(order));
    order.turn(0);
    assertEquals(values.stream().sorted(Comparator.reverseOrder()).toList(), numbers(order));
    order.turn(0);
    assertEquals(values, numbers(order));
  }

  @Test
  void aLongIntegerIsRoundedOnScreenAndWholeWhenChosen() {
    Cell cell = Cell.integer(new BigInteger("-123456789012345678901234567"));
    assertEquals("\u2248-1.2346e26", CellText.brief(cell, 13));
    assertEquals("-123456789012345678901234567", CellText.full(cell));
  }

  private static List<Number> numbers(RowOrder order) {
    return order.rows().stream().map(row -> row.cells().get(0).number().orElseThrow()).toList();
  }
}
