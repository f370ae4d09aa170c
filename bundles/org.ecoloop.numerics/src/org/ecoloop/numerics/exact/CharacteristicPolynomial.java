package org.ecoloop.numerics.exact;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The coefficients c_0 = 1, c_1, ..., c_n of det(xI - A) = sum of c_k x^(n-k), as exact integers.
 * The method is reduction to Hessenberg form modulo primes, under Hadamard's bound.
 */
public final class CharacteristicPolynomial {
  private CharacteristicPolynomial() {}

  /** Returns the coefficients for an integer matrix. */
  public static BigInteger[] of(BigInteger[][] matrix, Budget budget) {
    int n = matrix.length;
    double bits = 0;
    for (BigInteger[] row : matrix) {
      bits +=
          Arrays.stream(row)
              .map(BigInteger::abs)
              .reduce(BigInteger.ONE, BigInteger::add)
              .bitLength();
    }
    return ChineseRemainders.solve(
        bits, (long) n * n * (n / 2 + 20), budget, field -> modulo(field.reduce(matrix), field));
  }

  /** Multiplies two polynomials in which null stands for a coefficient that is not known. */
  public static BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
    BigInteger[] product = new BigInteger[a.length + b.length - 1];
    Arrays.fill(product, BigInteger.ZERO);
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        if (!BigInteger.ZERO.equals(a[i]) && !BigInteger.ZERO.equals(b[j])) {
          boolean known = a[i] != null && b[j] != null && product[i + j] != null;
          product[i + j] = known ? product[i + j].add(a[i].multiply(b[j])) : null;
        }
      }
    }
    return product;
  }

  /** Returns the coefficients for a matrix of residues, which it overwrites. */
  public static long[] modulo(long[][] matrix, PrimeField field) {
    int n = matrix.length;
    toHessenberg(matrix, field);
    // leading[m] is the polynomial of the first m rows and columns, lowest power first.
    long[][] leading = new long[n + 1][];
    leading[0] = new long[] {1};
    for (int m = 1; m <= n; m++) {
      leading[m] = new long[m + 1];
      System.arraycopy(leading[m - 1], 0, leading[m], 1, m);
      long chain = 1;
      for (int i = m - 1; i >= 0 && chain != 0; i--) {
        long factor = field.negate(field.multiply(chain, matrix[i][m - 1]));
        field.addMultiple(leading[m], leading[i], factor, 0, i + 1);
        chain = i == 0 ? 0 : field.multiply(chain, matrix[i][i - 1]);
      }
    }
    long[] coefficients = new long[n + 1];
    Arrays.setAll(coefficients, k -> leading[n][n - k]);
    return coefficients;
  }

  private static void toHessenberg(long[][] matrix, PrimeField field) {
    int n = matrix.length;
    long[] factors = new long[n];
    for (int m = 1; m < n - 1; m++) {
      int pivot = m;
      while (pivot < n && matrix[pivot][m - 1] == 0) {
        pivot++;
      }
      if (pivot == n) {
        continue;
      }
      swapVariables(matrix, m, pivot);
      long inverse = field.invert(matrix[m][m - 1]);
      for (int i = m + 1; i < n; i++) {
        factors[i] = field.multiply(matrix[i][m - 1], inverse);
        if (factors[i] != 0) {
          field.addMultiple(matrix[i], matrix[m], field.negate(factors[i]), m - 1, n);
        }
      }
      for (long[] row : matrix) {
        row[m] = field.add(row[m], field.dot(row, factors, m + 1, n));
      }
    }
  }

  private static void swapVariables(long[][] matrix, int a, int b) {
    long[] swapped = matrix[a];
    matrix[a] = matrix[b];
    matrix[b] = swapped;
    for (long[] row : matrix) {
      long entry = row[a];
      row[a] = row[b];
      row[b] = entry;
    }
  }
}
