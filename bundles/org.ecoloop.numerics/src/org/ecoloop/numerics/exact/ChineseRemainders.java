package org.ecoloop.numerics.exact;

import java.math.BigInteger;
import java.util.function.Function;

/**
 * Exact integers of any size from machine arithmetic: a computation runs modulo enough primes to
 * cover a proven bound on its results, and the Chinese remainder theorem joins the residues.
 */
public final class ChineseRemainders {
  private static final double BITS_PER_PRIME = 30.9;

  private ChineseRemainders() {}

  /**
   * Returns the integers whose residues {@code computation} gives.
   *
   * @param bits a bound on the base-2 logarithm of their magnitudes
   * @param steps the cost of one run; the work is refused at once if all runs cannot be paid for
   */
  public static BigInteger[] solve(
      double bits, long steps, Budget budget, Function<PrimeField, long[]> computation) {
    int count = (int) Math.ceil((bits + 2) / BITS_PER_PRIME);
    budget.require((double) count * (steps + count));
    PrimeField[] fields = fields(count);
    long[][] residues = new long[count][];
    for (int k = 0; k < count; k++) {
      budget.spend(steps + count);
      PrimeField field = fields[k];
      long others = 1;
      for (PrimeField other : fields) {
        others = other == field ? others : field.multiply(others, other.prime());
      }
      long weight = field.invert(others);
      residues[k] = computation.apply(field);
      for (int i = 0; i < residues[k].length; i++) {
        residues[k][i] = field.multiply(residues[k][i], weight);
      }
    }
    Sum sum = join(fields, residues, 0, count, budget);
    BigInteger half = sum.modulus.shiftRight(1);
    BigInteger[] values = sum.values;
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i].add(half).mod(sum.modulus).subtract(half);
    }
    return values;
  }

  /** Returns the fields of the {@code count} largest primes below 2^31. */
  public static PrimeField[] fields(int count) {
    PrimeField[] fields = new PrimeField[count];
    long candidate = Integer.MAX_VALUE;
    for (int k = 0; k < count; candidate -= 2) {
      if (passesMillerRabin(candidate, 2)
          && passesMillerRabin(candidate, 7)
          && passesMillerRabin(candidate, 61)) {
        fields[k++] = new PrimeField(candidate);
      }
    }
    return fields;
  }

  // No composite below 2^32 passes for all of the bases 2, 7 and 61 (Jaeschke 1993).
  private static boolean passesMillerRabin(long odd, long base) {
    int twos = Long.numberOfTrailingZeros(odd - 1);
    long power = 1;
    long square = base;
    for (long exponent = (odd - 1) >> twos; exponent > 0; exponent >>= 1) {
      power = (exponent & 1) == 0 ? power : power * square % odd;
      square = square * square % odd;
    }
    boolean passes = power == 1;
    for (int i = 0; i < twos && !passes; i++) {
      passes = power == odd - 1;
      power = power * power % odd;
    }
    return passes;
  }

  private static Sum join(PrimeField[] fields, long[][] residues, int from, int to, Budget budget) {
    BigInteger[] values = new BigInteger[residues[from].length];
    if (to - from == 1) {
      for (int i = 0; i < values.length; i++) {
        values[i] = BigInteger.valueOf(residues[from][i]);
      }
      return new Sum(values, BigInteger.valueOf(fields[from].prime()));
    }
    Sum left = join(fields, residues, from, (from + to) / 2, budget);
    Sum right = join(fields, residues, (from + to) / 2, to, budget);
    budget.spend(0);
    for (int i = 0; i < values.length; i++) {
      values[i] =
          left.values[i].multiply(right.modulus).add(right.values[i].multiply(left.modulus));
    }
    return new Sum(values, left.modulus.multiply(right.modulus));
  }

  private record Sum(BigInteger[] values, BigInteger modulus) {}
}
