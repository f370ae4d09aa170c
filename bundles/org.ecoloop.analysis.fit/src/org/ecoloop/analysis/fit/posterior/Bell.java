package org.ecoloop.analysis.fit.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.ecoloop.numerics.linear.Matrices;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;

/** A multivariate Student distribution, whose tails are heavier than those of most posteriors. */
final class Bell {
  private static final int FREEDOM = 10;

  private final double[] centre;
  private final double[][] root;
  private final double logVolume;

  private Bell(double[] centre, double[][] root) {
    this.centre = centre;
    this.root = root;
    double sum = 0;
    for (int i = 0; i < root.length; i++) {
      sum += Math.log(root[i][i]);
    }
    logVolume = sum;
  }

  /** Empty unless the matrix is positive definite. */
  static Optional<Bell> of(double[] centre, double[][] covariance) {
    try {
      var factors =
          new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance), Double.MAX_VALUE, 0);
      Bell bell = new Bell(centre, factors.getL().getData());
      return Double.isFinite(bell.logVolume) ? Optional.of(bell) : Optional.empty();
    } catch (MathIllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** With the moments of some points; empty if they are too few or too alike. */
  static Optional<Bell> through(List<double[]> points) {
    int size = points.get(0).length;
    if (points.stream().distinct().limit(4L * size + 1).count() <= 4L * size) {
      return Optional.empty();
    }
    double[] mean = new double[size];
    points.forEach(point -> Arrays.setAll(mean, i -> mean[i] + point[i] / points.size()));
    double[][] covariance = new double[size][size];
    for (double[] point : points) {
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          covariance[i][j] += (point[i] - mean[i]) * (point[j] - mean[j]) / points.size();
        }
      }
    }
    return of(mean, covariance);
  }

  double[] draw(RandomGenerator random) {
    double squares = 0;
    for (int i = 0; i < FREEDOM; i++) {
      double normal = random.nextGaussian();
      squares += normal * normal;
    }
    return near(centre, Math.sqrt(FREEDOM / squares), random);
  }

  /** A normal step of this shape from a point. */
  double[] near(double[] point, double scale, RandomGenerator random) {
    double[] moved = point.clone();
    for (int j = 0; j < moved.length; j++) {
      double normal = scale * random.nextGaussian();
      for (int i = j; i < moved.length; i++) {
        moved[i] += root[i][j] * normal;
      }
    }
    return moved;
  }

  /** The logarithm of its density, but for a constant that all of its size share. */
  double logDensity(double[] point) {
    double[] white = new double[centre.length];
    double squares = 0;
    for (int i = 0; i < white.length; i++) {
      double rest = point[i] - centre[i];
      for (int j = 0; j < i; j++) {
        rest -= root[i][j] * white[j];
      }
      white[i] = rest / root[i][i];
      squares += white[i] * white[i];
    }
    return -logVolume - (FREEDOM + white.length) / 2.0 * Math.log1p(squares / FREEDOM);
  }

  /** A wider bell, moved and stretched along its ridge to one side of a coordinate. */
  Optional<Bell> reaching(int coordinate, double side) {
    double[] ridge = Matrices.times(root, root[coordinate]);
    double spread = Math.sqrt(ridge[coordinate]);
    double[] moved = new double[centre.length];
    double[][] covariance = new double[centre.length][centre.length];
    for (int i = 0; i < moved.length; i++) {
      moved[i] = centre[i] + side * 1.5 * ridge[i] / spread;
      for (int j = 0; j < moved.length; j++) {
        covariance[i][j] =
            2 * Matrices.dot(root[i], root[j]) + 2 * ridge[i] * ridge[j] / (spread * spread);
      }
    }
    return of(moved, covariance);
  }

  /** The coordinate in which it is widest. */
  int widest() {
    int widest = 0;
    double most = 0;
    for (int i = 0; i < root.length; i++) {
      double variance = Arrays.stream(root[i]).map(each -> each * each).sum();
      if (variance > most) {
        most = variance;
        widest = i;
      }
    }
    return widest;
  }
}
