package org.ecoloop.analysis.loops.report;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.analysis.report.Cell;
import org.ecoloop.analysis.report.Words;

/** How reports write signs, runs of levels, and integers that may be huge or not known. */
public final class LoopText {
  /** Integers of more digits are shown rounded; exports keep them whole. */
  public static final int MOST_DIGITS = 30;

  private static final BigInteger TOO_LONG = BigInteger.TEN.pow(MOST_DIGITS);

  private LoopText() {}

  /** Returns the integer, or "n/a" for null. */
  public static Cell integer(BigInteger value) {
    if (value == null) {
      return Cell.number(Double.NaN);
    }
    if (value.abs().compareTo(TOO_LONG) < 0) {
      return Cell.integer(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(6));
    return Cell.of(rounded.toString().replace("E+", "e"), value);
  }

  /** Returns +, -, 0 or ?, which sorts and exports as its number. */
  public static Cell sign(int sign) {
    return Cell.of(symbol(sign), signValue(sign));
  }

  /** Returns the sign as a number, or null if it is unknown. */
  public static Integer signValue(int sign) {
    return sign == SignMatrix.UNKNOWN ? null : sign;
  }

  /** Returns ascending numbers with a prefix, and runs shortened: "F1 and F3 to F6". */
  public static String runs(String prefix, List<Integer> numbers) {
    List<String> runs = new ArrayList<>();
    int first = 0;
    while (first < numbers.size()) {
      int last = first;
      while (last + 1 < numbers.size() && numbers.get(last + 1) == numbers.get(last) + 1) {
        last++;
      }
      boolean isRun = last - first > 1;
      runs.add(prefix + numbers.get(first) + (isRun ? " to " + prefix + numbers.get(last) : ""));
      first = isRun ? last + 1 : first + 1;
    }
    return Words.list(runs);
  }

  /** Returns +, -, 0 or ? for an entry of a sign matrix. */
  public static String symbol(int sign) {
    return switch (sign) {
      case 1 -> "+";
      case -1 -> "-";
      case SignMatrix.UNKNOWN -> "?";
      default -> "0";
    };
  }
}
