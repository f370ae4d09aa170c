package org.ecoloop.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Reads numbers as people type them and writes them the same way in every locale. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][+-]?\\d++)?");
  private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private Numbers() {}

  /**
   * Reads a finite number with a decimal point or comma and either minus sign.
   *
   * @throws InputException if the text is no number, or could be two different ones (1,234)
   */
  public static double parse(String text) {
    String typed = plain(text);
    if (THOUSANDS_OR_DECIMAL.matcher(typed).matches()) {
      throw new InputException(
          "\"%s\" is ambiguous: write %s or %s."
              .formatted(typed, typed.replace(",", ""), typed.replace(',', '.')));
    }
    if (!DECIMAL.matcher(typed).matches()) {
      throw new InputException("\"" + typed + "\" is not a number.");
    }
    double value = Double.parseDouble(typed.replace(',', '.'));
    if (Double.isInfinite(value)) {
      throw new InputException("\"" + typed + "\" is too large a number.");
    }
    return value;
  }

  /** Whether the text has the shape of a number; {@link #parse} may still find it ambiguous. */
  public static boolean looksLikeOne(String text) {
    return DECIMAL.matcher(plain(text)).matches();
  }

  private static String plain(String text) {
    return text.replace('\u2212', '-').replace('\u00a0', ' ').strip();
  }

  /** Writes a value so that {@link #parse} reads it back exactly. */
  public static String format(double value) {
    return Double.isFinite(value) ? write(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  /** Writes a value rounded to so many significant digits. */
  public static String format(double value, int digits) {
    return Double.isFinite(value)
        ? write(BigDecimal.valueOf(value).round(new MathContext(digits)))
        : Double.toString(value);
  }

  private static String write(BigDecimal value) {
    BigDecimal shortest = value.stripTrailingZeros();
    int exponent = shortest.precision() - shortest.scale() - 1;
    if (exponent >= -5 && exponent < 12) {
      return shortest.toPlainString();
    }
    return shortest.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
