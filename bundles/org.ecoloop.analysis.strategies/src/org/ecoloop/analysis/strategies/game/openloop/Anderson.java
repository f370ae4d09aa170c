package org.ecoloop.analysis.strategies.game.openloop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ecoloop.numerics.linear.DenseLu;
import org.ecoloop.numerics.linear.Matrices;

/**
 * Anderson's acceleration of x = g(x): the next point is the mix of the last images whose residuals
 * g(x) - x cancel best (Walker and Ni 2011).
 */
final class Anderson {
  private static final int MEMORY = 30;
  private static final double RIDGE = 1e-8;
  private final List<double[]> images = new ArrayList<>();
  private final List<double[]> residuals = new ArrayList<>();

  /** The next point, after the last has led to this image. The residual may be weighted. */
  double[] next(double[] image, double[] residual) {
    int count = images.size();
    double[][] changes = new double[count][residual.length];
    for (int a = 0; a < count; a++) {
      double[] earlier = residuals.get(a);
      Arrays.setAll(changes[a], k -> residual[k] - earlier[k]);
    }
    double[][] normal = new double[count][];
    for (int a = 0; a < count; a++) {
      normal[a] = Matrices.times(changes, changes[a]);
      normal[a][a] *= 1 + RIDGE;
    }
    double[] mixed = image.clone();
    Optional<DenseLu> factors = count == 0 ? Optional.empty() : DenseLu.of(normal);
    if (factors.isPresent()) {
      double[] shares = Matrices.times(changes, residual);
      factors.get().solve(shares);
      for (int a = 0; a < count; a++) {
        for (int k = 0; k < mixed.length; k++) {
          mixed[k] += shares[a] * (images.get(a)[k] - image[k]);
        }
      }
    }
    images.add(image);
    residuals.add(residual);
    if (count == MEMORY) {
      images.remove(0);
      residuals.remove(0);
    }
    return mixed;
  }
}
