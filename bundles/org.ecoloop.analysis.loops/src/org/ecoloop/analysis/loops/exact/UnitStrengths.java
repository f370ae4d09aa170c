package org.ecoloop.analysis.loops.exact;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.numerics.exact.Budget;
import org.ecoloop.numerics.exact.CharacteristicPolynomial;
import org.ecoloop.numerics.exact.ChineseRemainders;
import org.ecoloop.numerics.exact.PrimeField;

/** Evaluates sums of minors of a sign matrix with every strength at 1. */
public final class UnitStrengths {
  private static final int IDENTITY_TRIALS = 3;

  private UnitStrengths() {}

  /**
   * Returns the characteristic polynomial, with null where an unknown sign matters. Levins'
   * feedback at level k is F_k = -c_k.
   */
  public static BigInteger[] polynomial(SignMatrix signs, Budget budget) {
    BigInteger[] product = {BigInteger.ONE};
    for (int[] component : signs.components()) {
      BigInteger[] factor =
          evaluate(signs.restrictTo(component), budget, CharacteristicPolynomial::modulo);
      product = CharacteristicPolynomial.multiply(product, factor);
    }
    return product;
  }

  /**
   * Returns the exact values of {@code minors}, with null for those that an unknown sign changes.
   * These are told by a polynomial identity test: random residues stand in for the unknown links,
   * and a value that depends on them escapes all trials with a chance below (n / 2^31)^3.
   */
  static BigInteger[] evaluate(
      SignMatrix signs, Budget budget, BiFunction<long[][], PrimeField, long[]> minors) {
    int n = signs.size();
    long steps = (long) n * n * n / 2 + 1;
    double bits = 0;
    for (int i = 0; i < n; i++) {
      bits += Math.log(1 + Math.sqrt(signs.causes(i).length)) / Math.log(2);
    }
    BigInteger[] values =
        ChineseRemainders.solve(
            bits, steps, budget, field -> minors.apply(residues(signs, field, () -> 0), field));
    if (signs.hasUnknownSigns()) {
      SplittableRandom random = new SplittableRandom(1);
      for (PrimeField field : ChineseRemainders.fields(IDENTITY_TRIALS)) {
        budget.spend(steps);
        BigInteger prime = BigInteger.valueOf(field.prime());
        long[] trial =
            minors.apply(residues(signs, field, () -> random.nextLong(field.prime())), field);
        for (int i = 0; i < values.length; i++) {
          if (values[i] != null && values[i].mod(prime).longValue() != trial[i]) {
            values[i] = null;
          }
        }
      }
    }
    return values;
  }

  private static long[][] residues(SignMatrix signs, PrimeField field, LongSupplier unknown) {
    long[][] matrix = new long[signs.size()][signs.size()];
    for (int i = 0; i < matrix.length; i++) {
      for (int j : signs.causes(i)) {
        int sign = signs.sign(i, j);
        matrix[i][j] = sign == SignMatrix.UNKNOWN ? unknown.getAsLong() : field.reduce(sign);
      }
    }
    return matrix;
  }
}
