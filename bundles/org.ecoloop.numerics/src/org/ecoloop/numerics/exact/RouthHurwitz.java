package org.ecoloop.numerics.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Decides without rounding whether all roots lie strictly in the left half-plane, which is so when
 * every entry of Routh's table is positive. The table is free of divisions, and rows that grow too
 * long are cut to integer bounds on either side. Where those bounds hold zero between them, the
 * Hurwitz determinants decide.
 */
public final class RouthHurwitz {
  /** A determinant other than zero vanishes in both about once in 2^62. */
  private static final PrimeField[] TRIAL_FIELDS = ChineseRemainders.fields(2);

  private RouthHurwitz() {}

  /** Returns a matrix times a power of ten, with each entry read as a user would have typed it. */
  public static BigInteger[][] wholeMultiple(double[][] matrix) {
    int n = matrix.length;
    BigDecimal[][] decimals = new BigDecimal[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        decimals[i][j] = matrix[i][j] == 0 ? BigDecimal.ZERO : BigDecimal.valueOf(matrix[i][j]);
      }
    }
    return wholeMultiple(decimals);
  }

  /** Returns a matrix times a power of ten, which is stable if and only if the matrix is. */
  public static BigInteger[][] wholeMultiple(BigDecimal[][] matrix) {
    int n = matrix.length;
    int places = 0;
    for (BigDecimal[] row : matrix) {
      for (BigDecimal entry : row) {
        places = Math.max(places, entry.scale());
      }
    }
    BigInteger[][] whole = new BigInteger[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        whole[i][j] = matrix[i][j].setScale(places).unscaledValue();
      }
    }
    return whole;
  }

  /**
   * Tells in cubic time whether a Hurwitz determinant of a matrix is zero, as one is when a root is
   * zero or purely imaginary. Such a matrix is not stable.
   */
  public static boolean isDegenerate(BigInteger[][] matrix) {
    for (PrimeField field : TRIAL_FIELDS) {
      long[] coefficients = CharacteristicPolynomial.modulo(field.reduce(matrix), field);
      boolean zero = false;
      for (long determinant : HurwitzDeterminants.modulo(coefficients, matrix.length, field)) {
        zero |= determinant == 0;
      }
      if (!zero) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether all eigenvalues have negative real parts. */
  public static boolean isStable(BigInteger[][] matrix, Budget budget) {
    return isStable(CharacteristicPolynomial.of(matrix, budget), budget);
  }

  /** Tells whether the polynomial with the coefficients c_0 = 1, c_1, ..., c_n is stable. */
  public static boolean isStable(BigInteger[] coefficients, Budget budget) {
    int n = coefficients.length - 1;
    int longest = 0;
    for (BigInteger coefficient : coefficients) {
      if (coefficient.signum() <= 0) {
        return false;
      }
      longest = Math.max(longest, coefficient.bitLength());
    }
    int precision = 2 * longest + 4 * n + 64;
    Row upper = Row.everyOther(coefficients, 0);
    Row lower = Row.everyOther(coefficients, 1);
    while (upper.low.length > 1) {
      int length = upper.low.length - 1;
      budget.spend((long) (length * (100 + Math.pow(precision / 32.0, 1.7))));
      Row next = new Row(new BigInteger[length], new BigInteger[length]);
      boolean sure = true;
      for (int j = 0; j < length; j++) {
        next.low[j] = lower.low[0].multiply(upper.low[j + 1]);
        next.high[j] = lower.high[0].multiply(upper.high[j + 1]);
        if (j + 1 < lower.low.length) {
          next.low[j] = next.low[j].subtract(upper.high[0].multiply(lower.high[j + 1]));
          next.high[j] = next.high[j].subtract(upper.low[0].multiply(lower.low[j + 1]));
        }
        if (next.high[j].signum() <= 0) {
          return false;
        }
        sure &= next.low[j].signum() > 0;
      }
      if (!sure) {
        return Arrays.stream(HurwitzDeterminants.determinants(coefficients, budget))
            .allMatch(determinant -> determinant.signum() > 0);
      }
      next.cutTo(precision);
      upper = lower;
      lower = next;
    }
    return true;
  }

  private record Row(BigInteger[] low, BigInteger[] high) {
    static Row everyOther(BigInteger[] coefficients, int first) {
      BigInteger[] entries = new BigInteger[(coefficients.length - first + 1) / 2];
      for (int j = 0; j < entries.length; j++) {
        entries[j] = coefficients[first + 2 * j];
      }
      return new Row(entries, entries);
    }

    void cutTo(int precision) {
      int excess = 0;
      for (BigInteger entry : high) {
        excess = Math.max(excess, entry.bitLength() - precision);
      }
      for (int j = 0; j < low.length && excess > 0; j++) {
        low[j] = low[j].shiftRight(excess);
        high[j] = high[j].shiftRight(excess).add(BigInteger.ONE);
      }
    }
  }
}
