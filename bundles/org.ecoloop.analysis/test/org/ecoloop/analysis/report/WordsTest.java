package org.ecoloop.analysis.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WordsTest {
  @Property(seed = "1", tries = 200)
  void thousandsAreSetOff(@ForAll long number) {
    assertEquals(String.format(Locale.ROOT, "%,d", number), Words.whole(number));
  }

  @Test
  void onlyOneIsSingular() {
    assertEquals("1 loop", Words.count(1, "loop"));
    assertEquals("0 loops", Words.count(0, "loop"));
    assertEquals("1,200 equilibria", Words.count(1200, "equilibrium", "equilibria"));
  }

  @Test
  void aShareIsNoneOrAllOnlyIfItIsExactlySo() {
    assertEquals(
        List.of("0%", "0.0012%", "0.17%", "12.5%", ">99.9%", "100%", "250.0%", "-12.5%", "n/a"),
        DoubleStream.of(0, 1.2e-5, 0.0017, 0.125, 0.9999, 1, 2.5, -0.125, Double.NaN)
            .mapToObj(Words::percent)
            .toList());
  }

  @Test
  void aChangeHasItsSign() {
    assertEquals(
        List.of("0%", "+0.0012%", "+100.0%", "-0.0012%", "-100%", "+123500%", "n/a"),
        DoubleStream.of(-0.0, 1.2e-5, 0.9999, -1.2e-5, -1, 1234.56, Double.POSITIVE_INFINITY)
            .mapToObj(Words::change)
            .toList());
  }

  @Test
  void amountsKeepTheirWholeUnits() {
    assertEquals(
        List.of("0.12346", "1234.6", "-1,234,568", "1.2346e15"),
        DoubleStream.of(0.123456, 1234.56, -1234567.8, 1.23456e15)
            .mapToObj(Words::amount)
            .toList());
  }

  @Test
  void aLongListCountsWhatItLeavesOut() {
    assertEquals("", Words.list(List.of()));
    assertEquals("A", Words.list(List.of("A")));
    assertEquals("A, B and C", Words.list(List.of("A", "B", "C"), 3));
    assertEquals("A, B and 2 more", Words.list(List.of("A", "B", "C", "D"), 3));
  }
}
