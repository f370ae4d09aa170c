package org.ecoloop.model;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Values at times, as one immutable value. It has at least one row, and its times ascend or repeat;
 * a gap is a row that is left out. It is written {@code 1967 15.9; 1970 25.7}, or with even times
 * {@code from 1967 by 1: 15.9 25.7 28.5}.
 */
public record TimeSeries(NumberList times, NumberList values) {
  private static final Pattern EVEN =
      Pattern.compile("(?s)\\s*+from\\s++(\\S++)\\s++by\\s++([^\\s:]++)\\s*+:(.*)");

  public TimeSeries {
    if (times.size() == 0 || times.size() != values.size()) {
      throw new InputException("A series needs at least one row, each with a time and a value.");
    }
    for (int row = 1; row < times.size(); row++) {
      if (times.get(row) < times.get(row - 1)) {
        throw new InputException(
            "The time %s comes after %s. Put the rows in order of time."
                .formatted(Numbers.format(times.get(row)), Numbers.format(times.get(row - 1))));
      }
    }
  }

  public static TimeSeries of(double[] times, double[] values) {
    return new TimeSeries(NumberList.of(times), NumberList.of(values));
  }

  /** A series whose row i has the time {@code first + i*interval}. */
  public static TimeSeries even(double first, double interval, double... values) {
    return of(evenTimes(first, interval, values.length), values);
  }

  /** Reads the notations of {@link #toString}; a line break also ends a row. */
  public static TimeSeries parse(String text) {
    Matcher even = EVEN.matcher(text);
    if (even.matches()) {
      return even(
          Numbers.parse(even.group(1)),
          Numbers.parse(even.group(2)),
          NumberList.parse(even.group(3)).toArray());
    }
    List<NumberList> rows = new ArrayList<>();
    for (String line : text.split("[;\n]")) {
      NumberList row = NumberList.parse(line);
      if (row.size() == 2) {
        rows.add(row);
      } else if (row.size() > 0) {
        throw new InputException(
            "A row of a series is a time and a value. Write 1967 15.9; 1970 25.7, or from 1967 by 1: 15.9 25.7.");
      }
    }
    return of(
        rows.stream().mapToDouble(row -> row.get(0)).toArray(),
        rows.stream().mapToDouble(row -> row.get(1)).toArray());
  }

  private static double[] evenTimes(double first, double interval, int count) {
    return IntStream.range(0, count).mapToDouble(row -> first + row * interval).toArray();
  }

  /** The number of rows. */
  public int size() {
    return times.size();
  }

  @Override
  public String toString() {
    double first = times.get(0);
    double interval = size() > 2 ? times.get(1) - first : 0;
    if (interval > 0
        && IntStream.range(0, size()).allMatch(row -> times.get(row) == first + row * interval)) {
      return "from %s by %s: %s".formatted(Numbers.format(first), Numbers.format(interval), values);
    }
    return IntStream.range(0, size())
        .mapToObj(row -> Numbers.format(times.get(row)) + " " + Numbers.format(values.get(row)))
        .collect(Collectors.joining("; "));
  }
}
