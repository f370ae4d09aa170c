package org.ecoloop.analysis.loops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Responses in random stable matrices, by Hipparchus alone. */
public final class StableDraws {
  private StableDraws() {}

  /** Returns (-A)^-1 for each clearly stable one of so many draws. */
  public static List<double[][]> responses(
      SignMatrix signs, int draws, long seed, ToDoubleFunction<SplittableRandom> strength) {
    SplittableRandom random = new SplittableRandom(seed);
    List<double[][]> responses = new ArrayList<>();
    for (int draw = 0; draw < draws; draw++) {
      RealMatrix negated = MatrixUtils.createRealMatrix(signs.size(), signs.size());
      for (int i = 0; i < signs.size(); i++) {
        for (int j : signs.causes(i)) {
          int sign =
              signs.sign(i, j) == SignMatrix.UNKNOWN ? 2 * random.nextInt(2) - 1 : signs.sign(i, j);
          negated.setEntry(i, j, -sign * strength.applyAsDouble(random));
        }
      }
      if (isClearlyStable(negated)) {
        responses.add(new LUDecomposition(negated, 0).getSolver().getInverse().getData());
      }
    }
    return responses;
  }

  private static boolean isClearlyStable(RealMatrix negated) {
    try {
      return Arrays.stream(new EigenDecompositionNonSymmetric(negated).getEigenvalues())
          .allMatch(root -> root.getReal() > 1e-4);
    } catch (MathRuntimeException notConverged) {
      return false;
    }
  }
}
