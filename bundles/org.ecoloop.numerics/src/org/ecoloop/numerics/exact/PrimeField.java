package org.ecoloop.numerics.exact;

import java.math.BigInteger;

/**
 * Arithmetic modulo a prime below 2^31, on residues in [0, prime).
 *
 * @param prime the modulus
 */
public record PrimeField(long prime) {
  /** Returns the residue of any integer. */
  public long reduce(long value) {
    return Math.floorMod(value, prime);
  }

  /** Returns the residues of a matrix of integers. */
  long[][] reduce(BigInteger[][] matrix) {
    BigInteger modulus = BigInteger.valueOf(prime);
    long[][] residues = new long[matrix.length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        residues[i][j] = matrix[i][j].signum() == 0 ? 0 : matrix[i][j].mod(modulus).longValue();
      }
    }
    return residues;
  }

  /** Returns the sum of two residues. */
  public long add(long a, long b) {
    long sum = a + b - prime;
    return sum + ((sum >> 63) & prime);
  }

  /** Returns the additive inverse of a residue. */
  public long negate(long a) {
    return a == 0 ? 0 : prime - a;
  }

  /** Returns the product of two residues. */
  public long multiply(long a, long b) {
    return a * b % prime;
  }

  /** Returns the multiplicative inverse of a residue other than zero. */
  public long invert(long a) {
    int remainder = (int) prime;
    int next = (int) a;
    long factor = 0;
    long nextFactor = 1;
    while (next != 0) {
      int quotient = remainder / next;
      int rest = remainder - quotient * next;
      long restFactor = factor - quotient * nextFactor;
      remainder = next;
      next = rest;
      factor = nextFactor;
      nextFactor = restFactor;
    }
    return reduce(factor);
  }

  /** Adds {@code factor} times {@code source} to {@code target} over indices [from, to). */
  public void addMultiple(long[] target, long[] source, long factor, int from, int to) {
    // Shoup's precomputed quotient replaces a division per entry by a multiplication.
    long quotient = (factor << 32) / prime;
    for (int i = from; i < to; i++) {
      long product = source[i] * factor - ((source[i] * quotient) >>> 32) * prime - prime;
      target[i] = add(target[i], product + ((product >> 63) & prime));
    }
  }

  /** Returns the scalar product over indices [from, to). */
  long dot(long[] a, long[] b, int from, int to) {
    long low = 0;
    long high = 0;
    for (int i = from; i < to; i++) {
      long product = a[i] * b[i];
      low += product & 0xFFFFFFFFL;
      high += product >>> 32;
    }
    return ((high % prime << 32) % prime + low) % prime;
  }
}
