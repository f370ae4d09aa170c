package org.ecoloop.analysis.ensemble;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.ecoloop.model.InputException;
import org.ecoloop.model.digraph.SignedDigraph;
import org.junit.jupiter.api.Test;

class StableShareTest {
  private static final int DRAWS = 40_000;

  private static StableShare estimate(int[][] signs, int threads) {
    return StableShare.estimate(
        SignedDigraph.of(signs), DRAWS, 1, threads, new NullProgressMonitor());
  }

  @Test
  void twoCompetitorsCoexistHalfOfTheTime() {
    StableShare share = estimate(new int[][] {{-1, -1}, {-1, -1}}, 1);
    Models.assertShare(0.5, share.share(), DRAWS);
    assertEquals(0.0025, share.standardError(), 1e-5);
  }

  @Test
  void kelpModelsMatchTheReferencePercentages() {
    double[] meabr = {0.26, 0.27, 0.25};
    double[] sustainable = {0.98, 0.93, 0.86};
    for (int model = 2; model <= 4; model++) {
      // Half a point of rounding and four standard errors.
      assertEquals(meabr[model - 2], estimate(Models.kelp(model, -1, 1), 2).share(), 0.014);
      assertEquals(sustainable[model - 2], estimate(Models.kelp(model, -1, -1), 2).share(), 0.012);
      assertEquals(0, estimate(Models.kelp(model, 1, 1), 2).stable());
    }
  }

  @Test
  void witnessesAreWhatTheyClaim() {
    StableShare share = estimate(Models.kelp(4, -1, 1), 2);
    assertTrue(Models.abscissa(share.stableWitness().orElseThrow()) < 0);
    for (int count = 0; count < 20; count++) {
      assertTrue(Models.abscissa(share.unstableWitnesses().apply(count)) > 0);
    }
    assertEquals(1, estimate(new int[][] {{-1, -1}, {1, 0}}, 1).share());
    assertTrue(estimate(new int[][] {{1}}, 1).stableWitness().isEmpty());
  }

  @Test
  void threadsDoNotChangeTheResult() {
    StableShare one = estimate(Models.web(14, 24, 1), 1);
    StableShare many = estimate(Models.web(14, 24, 1), 7);
    assertEquals(one.stable(), many.stable());
    assertArrayEquals(one.stableWitness().orElseThrow(), many.stableWitness().orElseThrow());
  }

  @Test
  void cancellingEndsTheRun() {
    NullProgressMonitor monitor =
        new NullProgressMonitor() {
          @Override
          public void worked(int work) {
            setCanceled(true);
          }
        };
    SignedDigraph digraph = SignedDigraph.of(Models.kelp(4, -1, -1));
    assertThrows(
        OperationCanceledException.class,
        () -> StableShare.estimate(digraph, 50_000_000, 1, 2, monitor));
  }

  @Test
  void largeModelsGetFewerDrawsAndHugeOnesAreRefused() {
    SignedDigraph kelp = SignedDigraph.of(Models.kelp(4, -1, 1));
    assertEquals(10_000, StableShare.affordableDraws(kelp, 10_000, 1));
    SignedDigraph large = SignedDigraph.of(Models.web(200, 400, 1));
    assertTrue(StableShare.affordableDraws(large, 10_000, 1) < 1_000);
    SignedDigraph huge = SignedDigraph.of(new int[501][501]);
    assertEquals(0, StableShare.affordableDraws(huge, 10_000, 1));
    assertThrows(
        InputException.class, () -> StableShare.estimate(huge, 1, 1, 1, new NullProgressMonitor()));
  }
}
