package org.ecoloop.analysis.ecopath;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.ecoloop.analysis.ecopath.balance.TrophicImpacts;
import org.ecoloop.model.Group;
import org.junit.jupiter.api.Test;

class TrophicImpactsTest {
  /**
   * Q is 1 below the diagonal and -1 above it, so the inverse of I - Q is in Fibonacci's numbers.
   */
  @Test
  void aChainWithItsFleetCascades() {
    double[][] impacts = TrophicImpacts.of(Web.chain().balance()).orElseThrow();
    // The columns are algae, krill, cod, detritus and the trawl.
    assertArrayEquals(new double[] {-0.4, -0.4, 0.2, 0, -0.2}, impacts[0], 1e-12);
    assertArrayEquals(new double[] {0.2, 0.2, -0.6, 0, -0.4}, impacts[2], 1e-12);
    assertArrayEquals(new double[] {0.2, 0.2, 0.4, 0, -0.4}, impacts[4], 1e-12);
  }

  /** The grazers take 1/4 and 3/4 of the algae, whose own entry of the inverse is then 1/2. */
  @Test
  void rivalsHarmEachOtherByTheirShareOfThePrey() {
    Web web = new Web();
    Group algae = web.producer("algae", 10, 20);
    Web.eat(web.consumer("snails", 1, 1, 10), algae, 1);
    Web.eat(web.consumer("urchins", 3, 1, 10), algae, 1);
    double[][] impacts = TrophicImpacts.of(web.balance()).orElseThrow();
    assertArrayEquals(new double[] {0.5, -0.125, -0.375}, impacts[1], 1e-12);
  }
}
