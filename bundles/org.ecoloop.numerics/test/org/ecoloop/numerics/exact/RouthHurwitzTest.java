package org.ecoloop.numerics.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RouthHurwitzTest {
  private final Budget budget = Budget.unlimited();

  @Property(tries = 300, seed = "1")
  void aProductIsStableExactlyWhenEachFactorIs(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    BigInteger[] product = {BigInteger.ONE};
    boolean stable = true;
    for (int k = random.nextInt(1, 15); k > 0; k--) {
      long damping = random.nextInt(-1, 12);
      BigInteger[] oscillator = {
        BigInteger.ONE,
        BigInteger.valueOf(damping),
        BigInteger.valueOf(random.nextLong(1, 1L << 40))
      };
      product = CharacteristicPolynomial.multiply(product, oscillator);
      stable &= damping > 0;
    }
    assertEquals(stable, RouthHurwitz.isStable(product, budget));
  }

  @Test
  void aLoopOfThreeLosesStabilityAtAGainOfEightExactly() {
    for (double last : new double[] {-0.799999999999999, -0.8, -0.800000000000001}) {
      BigInteger[][] loop =
          RouthHurwitz.wholeMultiple(new double[][] {{-1, 0, last}, {0.1, -1, 0}, {0, 100, -1}});
      assertEquals(last > -0.8, RouthHurwitz.isStable(loop, budget));
      assertEquals(last == -0.8, RouthHurwitz.isDegenerate(loop));
    }
  }

  @Test
  void anEntryThatIsOneOfThePrimesIsNotZero() {
    double[][] matrix = {{-Integer.MAX_VALUE}};
    assertFalse(RouthHurwitz.isDegenerate(RouthHurwitz.wholeMultiple(matrix)));
  }

  @Test
  void moduliArePrime() {
    for (PrimeField field : ChineseRemainders.fields(300)) {
      assertTrue(BigInteger.valueOf(field.prime()).isProbablePrime(40));
    }
  }
}
