package org.ecoloop.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeSeriesTest {
  @Test
  void bothNotationsGiveTheSameRows() {
    TimeSeries series = TimeSeries.of(new double[] {1967, 1968, 1969}, new double[] {1.5, -2, 0});
    assertEquals(series, TimeSeries.parse("1967 1.5; 1968 -2\n1969 0\n"));
    assertEquals(series, TimeSeries.parse("from 1967 by 1: 1.5 -2 0"));
    assertEquals("from 1967 by 1: 1.5 -2 0", series.toString());
  }

  @Property(tries = 200, seed = "1")
  void aSeriesIsReadBackExactly(@ForAll long seed) {
    Random random = new Random(seed);
    double[] values = random.doubles(1 + random.nextInt(30)).map(x -> Math.pow(x, 40)).toArray();
    TimeSeries series =
        random.nextBoolean()
            ? TimeSeries.even(random.nextInt(3) * 1967, 1.0 / (1 + random.nextInt(12)), values)
            : TimeSeries.of(random.doubles(values.length, -9, 9).sorted().toArray(), values);
    assertEquals(series, TimeSeries.parse(series.toString()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2 1; 1 1   | The time 1 comes after 2
      1 2 3      | a time and a value
      1 2,5      | has a comma
      1 NaN      | is not a number
      ;          | at least one row
      """)
  void aFaultySeriesIsRefused(String text, String cause) {
    String message = assertThrows(InputException.class, () -> TimeSeries.parse(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
