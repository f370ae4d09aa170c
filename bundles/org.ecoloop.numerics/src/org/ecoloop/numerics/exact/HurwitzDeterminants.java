package org.ecoloop.numerics.exact;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The Hurwitz determinants Delta_1..Delta_n, the leading minors of H[i][j] = c_(2j-i), as exact
 * integers.
 *
 * <p>With s = (c_1 + c_3 z + ...) / (c_0 + c_2 z + ...), Delta_(2m-1) is the Hankel determinant of
 * order m of s_0, s_1, ..., and Delta_(2m) is (-1)^m times that of s_1, s_2, .... Euclid's
 * algorithm gives all of these in quadratic time and, unlike Routh's table, passes over zeros.
 */
public final class HurwitzDeterminants {
  private HurwitzDeterminants() {}

  /**
   * Returns Delta_1..Delta_n at indices 0..n-1, with null for those that need a null coefficient.
   *
   * @param coefficients c_0 = 1, c_1, ..., c_n
   */
  public static BigInteger[] determinants(BigInteger[] coefficients, Budget budget) {
    int n = coefficients.length - 1;
    int firstUnknown = Arrays.asList(coefficients).indexOf(null);
    int defined = firstUnknown < 0 ? n : firstUnknown / 2;
    BigInteger[] known =
        firstUnknown < 0 ? coefficients : Arrays.copyOf(coefficients, firstUnknown);
    double bits = 0;
    int largest = 0;
    for (int column = 1; column <= defined; column++) {
      for (int k = 2 * column - 2; k < Math.min(2 * column, known.length); k++) {
        largest = Math.max(largest, known[k].bitLength());
      }
      bits += largest + Math.log(n + 1) / Math.log(4);
    }
    long steps = (long) (n * (n + 100 + bits / 200));
    return Arrays.copyOf(
        ChineseRemainders.solve(
            bits, steps, budget, field -> modulo(residues(known, field), defined, field)),
        n);
  }

  private static long[] residues(BigInteger[] values, PrimeField field) {
    BigInteger prime = BigInteger.valueOf(field.prime());
    return Arrays.stream(values).mapToLong(value -> value.mod(prime).longValue()).toArray();
  }

  /** Returns the residues of the first so many determinants. */
  static long[] modulo(long[] coefficients, int count, PrimeField field) {
    int length = coefficients.length / 2 + 1;
    long[] odd = new long[length];
    long[] even = new long[length];
    for (int k = 0; k < coefficients.length; k++) {
      (k % 2 == 0 ? even : odd)[k / 2] = coefficients[k];
    }
    long[] shifted = odd.clone();
    field.addMultiple(shifted, even, field.negate(odd[0]), 0, length);
    long[] first = hankel(odd, even.clone(), (count + 1) / 2, field);
    long[] second = hankel(drop(shifted, 1), even, count / 2, field);
    long[] determinants = new long[count];
    for (int k = 1; k <= count; k++) {
      long value = k % 2 == 1 ? first[(k + 1) / 2] : second[k / 2];
      determinants[k - 1] = k % 4 == 2 ? field.negate(value) : value;
    }
    return determinants;
  }

  // For F = z^k / (q - z^(k+2) G) with q of degree k + 1 and q(0) = 1, the Hankel determinants obey
  // H_m(F) = (-1)^(k(k+1)/2) H_(m-k-1)(G), and H_1..H_k vanish. A factor v of F gives v^m.
  private static long[] hankel(long[] top, long[] bottom, int count, PrimeField field) {
    long[] determinants = new long[count + 1];
    long[] numerator = top;
    long[] denominator = bottom;
    int length = top.length;
    long determinant = 1;
    long scale = 1;
    int order = 0;
    while (true) {
      int gap = 0;
      while (gap < length && numerator[gap] == 0) {
        gap++;
      }
      order += gap + 1;
      if (gap == length || order > count) {
        return determinants;
      }
      long[] divisor = drop(numerator, gap);
      long lead = field.multiply(divisor[0], field.invert(denominator[0]));
      scale = field.multiply(scale, lead);
      for (int i = 0; i <= gap; i++) {
        determinant = field.multiply(determinant, scale);
      }
      determinant = gap * (gap + 1) / 2 % 2 == 0 ? determinant : field.negate(determinant);
      determinants[order] = determinant;
      long inverse = field.invert(divisor[0]);
      for (int i = 0; i < gap + 2; i++) {
        long factor = field.negate(field.multiply(denominator[0], inverse));
        field.addMultiple(denominator, divisor, factor, 0, length);
        denominator = drop(denominator, 1);
      }
      numerator = denominator;
      denominator = divisor;
      scale = field.negate(field.multiply(scale, lead));
    }
  }

  private static long[] drop(long[] series, int terms) {
    return Arrays.copyOfRange(series, terms, terms + series.length);
  }
}
