package org.ecoloop.analysis.ensemble.stability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.ecoloop.analysis.ensemble.Models;
import org.ecoloop.analysis.ensemble.algebra.Workspace;
import org.ecoloop.analysis.ensemble.draw.LinkPrior;
import org.ecoloop.analysis.ensemble.draw.Magnitude;
import org.ecoloop.analysis.ensemble.draw.Prior;
import org.ecoloop.analysis.ensemble.draw.Sampler;
import org.ecoloop.analysis.ensemble.sampling.RejectionSampling;
import org.ecoloop.numerics.exact.Budget;
import org.ecoloop.numerics.exact.RouthHurwitz;
import org.junit.jupiter.api.Test;

class StabilityFilterTest {
  private static final Magnitude UNIT = Magnitude.UNIT;
  private static final Magnitude WILD = new Magnitude.LogUniform(Math.log(1e-9), Math.log(1e9));

  private static BitSet stable(Prior prior, int count) {
    long[] draws = RejectionSampling.consecutive(0, count);
    StabilityFilter filter = new StabilityFilter(new Sampler(prior, 1));
    int kept = filter.keepStable(draws, count, new Workspace(), new NullProgressMonitor());
    BitSet stable = new BitSet();
    for (int i = 0; i < kept; i++) {
      stable.set((int) draws[i]);
    }
    return stable;
  }

  private static boolean isExactlyStable(double[][] matrix) {
    return RouthHurwitz.isStable(RouthHurwitz.wholeMultiple(matrix), Budget.unlimited());
  }

  private static boolean isStable(double[][] matrix) {
    boolean stable = stable(Models.disguised(matrix), 1).get(0);
    assertEquals(stable, stable(Models.fixed(matrix), 1).get(0));
    return stable;
  }

  @Property(tries = 60, seed = "1")
  void agreesWithHipparchusOnRandomModels(
      @ForAll @IntRange(min = 1, max = 26) int size, @ForAll long seed) {
    Prior prior = Models.random(size, seed);
    Sampler sampler = new Sampler(prior, 1);
    BitSet stable = stable(prior, 60);
    for (int draw = 0; draw < 60; draw++) {
      // Absent links make exact zero roots, which Hipparchus puts on either side.
      assertEquals(Models.abscissa(sampler.matrix(draw)) < -1e-12, stable.get(draw));
    }
  }

  @Property(tries = 40, seed = "2")
  void tellsTheSidesOfTheMarginApart(
      @ForAll @IntRange(min = 2, max = 48) int size, @ForAll long seed) {
    Prior prior = Models.prior(Models.web(size, 2 * size, seed), UNIT, UNIT);
    double abscissa = Models.abscissa(new Sampler(prior, seed).matrix(0));
    for (double margin : new double[] {1e-2, -1e-2, 1e-6, -1e-6, 1e-10, -1e-10}) {
      double[][] matrix = new Sampler(prior, seed).matrix(0);
      for (int i = 0; i < size; i++) {
        matrix[i][i] -= abscissa + margin;
      }
      assertEquals(margin > 0, isStable(matrix), "margin " + margin);
    }
  }

  @Property(tries = 60, seed = "3")
  void exactArithmeticAgreesWithHipparchus(
      @ForAll @IntRange(min = 2, max = 10) int size, @ForAll long seed) {
    double[][] matrix =
        new Sampler(Models.prior(Models.web(size, 4 * size, seed), UNIT, UNIT), seed).matrix(0);
    assertEquals(Models.abscissa(matrix) < 0, isExactlyStable(matrix));
    assertFalse(RouthHurwitz.isDegenerate(RouthHurwitz.wholeMultiple(matrix)));
  }

  @Property(tries = 15, seed = "4")
  void agreesWithExactArithmeticOverEighteenDecades(
      @ForAll @IntRange(min = 3, max = 12) int size, @ForAll long seed) {
    Prior prior = Models.prior(Models.web(size, size + 3, seed), WILD, WILD);
    BitSet stable = stable(prior, 30);
    for (int draw = 0; draw < 30; draw++) {
      assertEquals(isExactlyStable(new Sampler(prior, 1).matrix(draw)), stable.get(draw));
    }
  }

  @Test
  void aDampedTreeOfPredatorsIsStableHoweverItIsScaled() {
    int[][] tree = Models.web(14, 13, 1);
    assertEquals(100, stable(Models.prior(tree, WILD, WILD), 100).cardinality());
    for (double scale : new double[] {1e-200, 1e-160, 1e-12, 1e12, 1e200}) {
      Magnitude scaled = new Magnitude.Uniform(0, scale);
      assertEquals(50, stable(Models.prior(tree, scaled, scaled), 50).cardinality());
    }
  }

  @Test
  void singularAndNeutralStructuresAreHopeless() {
    int[][] twoPredatorsOnePrey = {{-1, -1, -1}, {1, 0, 0}, {1, 0, 0}};
    int[][] lotkaVolterra = {{0, -1}, {1, 0}};
    int[][] evenRingWithATail = {
      {0, 0, 0, -1, 0}, {1, 0, 0, 0, 0}, {0, 1, 0, 0, 0}, {0, 0, 1, 0, 0}, {1, 0, 0, 0, -1}
    };
    for (int[][] signs : List.of(twoPredatorsOnePrey, lotkaVolterra, evenRingWithATail)) {
      Prior prior = Models.prior(signs, UNIT, UNIT);
      assertTrue(new StabilityFilter(new Sampler(prior, 1)).isNeverStable());
      assertEquals(0, stable(prior, 500).cardinality());
    }
  }

  @Test
  void aChainDampedInTheMiddleIsNeutralAtEqualStrengths() {
    double[][] chain = new double[5][5];
    for (int i = 0; i < 4; i++) {
      chain[i][i + 1] = -0.3;
      chain[i + 1][i] = 0.7;
    }
    chain[2][2] = -0.9;
    assertFalse(isStable(chain));
    chain[0][1] = -0.300001;
    assertTrue(isStable(chain));
  }

  @Test
  void aRootThatIsZeroAsTypedIsNotStable() {
    assertFalse(isStable(new double[][] {{-0.1, 0.3}, {0.3, -0.9}}));
    assertFalse(isStable(new double[][] {{-1, -1, 0}, {1, -1, 1}, {1, -1, 1}}));
    assertTrue(isStable(new double[][] {{-0.1, 0.3}, {0.3, -0.900000000000001}}));
  }

  @Test
  void drawsThatLoseTheirOnlyDampingAreNeutral() {
    List<LinkPrior> effects = new ArrayList<>();
    effects.add(new LinkPrior(0, 0, -1, "self", 0.5, UNIT));
    for (int i = 0; i < 3; i++) {
      effects.add(LinkPrior.certain(i, i + 1, 1));
      effects.add(LinkPrior.certain(i + 1, i, -1));
    }
    Prior prior = new Prior(4, effects);
    BitSet stable = stable(prior, 2000);
    Sampler sampler = new Sampler(prior, 1);
    for (int draw = 0; draw < 2000; draw++) {
      assertEquals(sampler.strength(0, draw) != 0, stable.get(draw));
    }
  }

  @Test
  void aLongWeaklyClosedLoopFollowsItsClosedForm() {
    // The roots are -d + g^(1/n) times the n-th roots of unity.
    Random random = new Random(1);
    for (int n : new int[] {6, 15, 30, 60}) {
      for (double ratio : new double[] {0.9, 1.1}) {
        double damping = 0.01 + 0.01 * random.nextDouble();
        double[][] loop = new double[n][n];
        for (int i = 0; i < n; i++) {
          loop[i][i] = -damping;
          loop[(i + 1) % n][i] = i == 0 ? Math.pow(ratio * damping, n) : 1;
        }
        assertEquals(ratio < 1, isStable(loop), n + " variables at " + ratio);
      }
    }
  }

  @Test
  void twoHundredVariablesAgreeWithHipparchus() {
    Prior prior = Models.prior(Models.web(200, 400, 1), new Magnitude.Uniform(0.1, 1), UNIT);
    BitSet stable = stable(prior, 4);
    for (int draw = 0; draw < 4; draw++) {
      assertEquals(Models.abscissa(new Sampler(prior, 1).matrix(draw)) < 0, stable.get(draw));
    }
  }
}
