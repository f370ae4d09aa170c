package org.ecoloop.checks.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.ecoloop.analysis.ensemble.algebra.Workspace;
import org.ecoloop.analysis.ensemble.draw.LinkPrior;
import org.ecoloop.analysis.ensemble.draw.Magnitude;
import org.ecoloop.analysis.ensemble.draw.Prior;
import org.ecoloop.analysis.ensemble.draw.Priors;
import org.ecoloop.analysis.ensemble.draw.Sampler;
import org.ecoloop.analysis.ensemble.stability.StabilityFilter;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The property ecoloop.draws sets how many draws of each real model are compared. */
class FastStabilityReferenceTest {
  private static final int DRAWS = Integer.getInteger("ecoloop.draws", 1_000);
  private static final double[] MARGINS = {1e-3, -1e-3, 1e-6, -1e-6, 1e-9, -1e-9};

  @TestFactory
  Stream<DynamicTest> theFastTestAgreesWithHipparchus() throws IOException {
    return RecordedRun.all().stream()
        .filter(run -> !run.isValidated())
        .map(run -> DynamicTest.dynamicTest(run.toString(), () -> compare(run)));
  }

  private static void compare(RecordedRun run) {
    Sampler sampler = new Sampler(Priors.of(run.request().digraph()), 1);
    long[] stable = stable(sampler, 10 * DRAWS);
    // Where stability is rare, the first draws alone would hardly try that verdict.
    long[] draws =
        LongStream.concat(LongStream.range(0, DRAWS), Arrays.stream(stable).limit(DRAWS / 10))
            .distinct()
            .toArray();
    for (long draw : draws) {
      double[][] matrix = sampler.matrix(draw);
      double abscissa = abscissa(matrix);
      assertEquals(abscissa < 0, Arrays.binarySearch(stable, draw) >= 0, "draw " + draw);
      if (draw % 100 == 0) {
        for (double margin : MARGINS) {
          Sampler moved = new Sampler(shifted(matrix, -abscissa - margin), 1);
          assertEquals(margin > 0, stable(moved, 1).length == 1, "draw " + draw + " at " + margin);
        }
      }
    }
  }

  private static long[] stable(Sampler sampler, int count) {
    long[] draws = LongStream.range(0, count).toArray();
    StabilityFilter filter = new StabilityFilter(sampler);
    return Arrays.copyOf(
        draws, filter.keepStable(draws, count, new Workspace(), new NullProgressMonitor()));
  }

  private static Prior shifted(double[][] matrix, double shift) {
    List<LinkPrior> effects = new ArrayList<>();
    for (int to = 0; to < matrix.length; to++) {
      for (int from = 0; from < matrix.length; from++) {
        double cell = matrix[to][from] + (from == to ? shift : 0);
        if (cell != 0) {
          // A range of no width, since strengths known to be fixed would bypass the fast test.
          Magnitude fixed = new Magnitude.Beta(Math.abs(cell), Math.abs(cell), 1, 1);
          effects.add(new LinkPrior(from, to, cell > 0 ? 1 : -1, "", 1, fixed));
        }
      }
    }
    return new Prior(matrix.length, effects);
  }

  /** No one tolerance lets Hipparchus converge on all draws; tight ones misread a rare pair. */
  private static double abscissa(double[][] matrix) {
    for (double tolerance : new double[] {1e-12, 1e-11, 1e-13, 1e-14}) {
      try {
        Complex[] roots =
            new EigenDecompositionNonSymmetric(MatrixUtils.createRealMatrix(matrix), tolerance)
                .getEigenvalues();
        return Arrays.stream(roots).mapToDouble(Complex::getReal).max().orElseThrow();
      } catch (MathIllegalStateException notConverged) {
        continue;
      }
    }
    throw new AssertionError("Hipparchus did not converge");
  }
}
