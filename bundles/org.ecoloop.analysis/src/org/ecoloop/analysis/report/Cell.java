package org.ecoloop.analysis.report;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One value in a report: the text to show, and the full number behind it if it is one. Immutable.
 */
public final class Cell {
  private final String text;
  private final Number number;
  private final Tone tone;
  private final OptionalDouble shade;

  private Cell(String text, Number number, Tone tone, OptionalDouble shade) {
    this.text = text;
    this.number = number;
    this.tone = tone;
    this.shade = shade;
  }

  public static Cell text(String text) {
    return of(text, null);
  }

  /** Text that stands for a number (or for none, with null), by which it is sorted and exported. */
  public static Cell of(String text, Number number) {
    return new Cell(text, number, Tone.NEUTRAL, OptionalDouble.empty());
  }

  public static Cell integer(BigInteger value) {
    return of(value.toString(), value);
  }

  public static Cell integer(long value) {
    return of(Long.toString(value), value);
  }

  /** Shown to four digits; NaN is shown as "n/a". */
  public static Cell number(double value) {
    return of(Words.number(value), Double.isNaN(value) ? null : value);
  }

  /** A share from 0 to 1, shown as a percentage that is 0% or 100% only if it is exactly so. */
  public static Cell percent(double share) {
    return of(Words.percent(share), Double.isNaN(share) ? null : share);
  }

  /** A "yes" that is good, or a "no" that is bad. */
  public static Cell yesOrNo(boolean good) {
    return good ? text("yes").withTone(Tone.GOOD) : text("no").withTone(Tone.BAD);
  }

  public Cell withTone(Tone other) {
    return new Cell(text, number, other, shade);
  }

  /** Makes it part of a heat map, from -1 through 0 (blank) to 1. */
  public Cell withShade(double value) {
    return new Cell(
        text,
        number,
        tone,
        Double.isNaN(value)
            ? OptionalDouble.empty()
            : OptionalDouble.of(Math.max(-1, Math.min(1, value))));
  }

  public String text() {
    return text;
  }

  public Optional<Number> number() {
    return Optional.ofNullable(number);
  }

  public Tone tone() {
    return tone;
  }

  public OptionalDouble shade() {
    return shade;
  }
}
