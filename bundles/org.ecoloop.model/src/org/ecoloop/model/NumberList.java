package org.ecoloop.model;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finite numbers as one immutable value, written with spaces between them. */
public final class NumberList {
  private static final Pattern WORD = Pattern.compile("[^\\s\\p{Z}]++");

  private final double[] values;

  private NumberList(double[] values) {
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new InputException("A list holds finite numbers only.");
    }
    this.values = values;
  }

  /** Copies the values; throws {@link InputException} unless all are finite. */
  public static NumberList of(double... values) {
    // Adding zero turns -0 into 0, which is how it is written.
    return new NumberList(Arrays.stream(values).map(value -> value + 0.0).toArray());
  }

  /** Reads the notation of {@link #toString}. */
  public static NumberList parse(String text) {
    return of(WORD.matcher(text).results().mapToDouble(word -> number(word.group())).toArray());
  }

  private static double number(String word) {
    if (word.contains(",")) {
      throw new InputException(
          "\"" + word + "\" has a comma. Write decimals with a point, and spaces between numbers.");
    }
    return Numbers.parse(word);
  }

  public int size() {
    return values.length;
  }

  public double get(int index) {
    return values[index];
  }

  public double[] toArray() {
    return values.clone();
  }

  @Override
  public boolean equals(Object object) {
    return object instanceof NumberList other && Arrays.equals(values, other.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.stream(values).mapToObj(Numbers::format).collect(Collectors.joining(" "));
  }
}
