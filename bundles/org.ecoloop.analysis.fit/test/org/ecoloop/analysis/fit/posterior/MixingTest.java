package org.ecoloop.analysis.fit.posterior;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MixingTest {
  /** Four autoregressive chains of unit variance, of which the first is shifted. */
  private static double[][] chains(double memory, double shift) {
    SplittableRandom random = new SplittableRandom(4);
    double[][] chains = new double[4][10_000];
    for (int c = 0; c < chains.length; c++) {
      double value = random.nextGaussian();
      for (int i = 0; i < chains[c].length; i++) {
        value = memory * value + Math.sqrt(1 - memory * memory) * random.nextGaussian();
        chains[c][i] = value + (c == 0 ? shift : 0);
      }
    }
    return chains;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 0.9})
  void anAutoregressionHasItsKnownEffectiveSize(double memory) {
    Mixing mixing = Mixing.of(chains(memory, 0));
    assertEquals(1, mixing.effective() / (40_000 * (1 - memory) / (1 + memory)), 0.15);
    assertEquals(1, mixing.rHat(), 0.01);
  }

  @Test
  void aChainThatLiesApartHasNotMixed() {
    Mixing mixing = Mixing.of(chains(0, 1));
    assertEquals(Math.sqrt(1 + 1.5 / 7), mixing.rHat(), 0.02);
    assertTrue(mixing.effective() < 100);
  }
}
