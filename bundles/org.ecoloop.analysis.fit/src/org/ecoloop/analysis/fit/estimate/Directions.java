package org.ecoloop.analysis.fit.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/**
 * The directions in which the likelihood is curved, and those in which it is flat: the eigenvectors
 * of the Fisher information, scaled to a unit diagonal so that units do not matter.
 */
final class Directions {
  /** Eigenvalues below these are zero, for exact slopes and for differences. */
  private static final double FLAT = 1e-11;

  private static final double FLAT_BY_DIFFERENCES = 1e-9;

  /** A share of a flat direction below this is the error of the slopes. */
  private static final double TRACE = 1e-3;

  /** Each one standard deviation long, and uncorrelated with the others. */
  final List<double[]> curved = new ArrayList<>();

  /** Orthonormal in the scaled coordinates, and without the unknowns that have no effect. */
  final List<double[]> flat = new ArrayList<>();

  /** The root of the information on each unknown; 0 if it has no effect or is left out. */
  final double[] weights;

  private final boolean[] idle;

  Directions(LikelihoodSetup design, double[][] information, IntPredicate counts) {
    int size = information.length;
    idle = new boolean[size];
    weights = new double[size];
    for (int k = 0; k < size; k++) {
      double least = design.problem.unknowns().get(k).logarithmic() ? 1e-14 : 1e-40;
      idle[k] = counts.test(k) && information[k][k] < least;
      weights[k] = counts.test(k) && !idle[k] ? Math.sqrt(information[k][k]) : 0;
    }
    int[] active = IntStream.range(0, size).filter(k -> weights[k] > 0).toArray();
    if (active.length == 0) {
      return;
    }
    double[][] scaled = new double[active.length][active.length];
    for (int i = 0; i < active.length; i++) {
      for (int j = 0; j < active.length; j++) {
        scaled[i][j] = information[active[i]][active[j]] / weights[active[i]] / weights[active[j]];
      }
    }
    EigenDecompositionSymmetric eigen = decompose(scaled);
    for (int i = 0; i < active.length; i++) {
      double value = eigen.getEigenvalue(i);
      boolean level = value < (design.obstacle().isPresent() ? FLAT_BY_DIFFERENCES : FLAT);
      double[] vector = eigen.getEigenvector(i).toArray();
      double[] direction = new double[size];
      for (int j = 0; j < active.length; j++) {
        direction[active[j]] =
            level ? vector[j] : vector[j] / weights[active[j]] / Math.sqrt(value);
      }
      (level ? flat : curved).add(direction);
    }
  }

  /** Of a matrix that is symmetric but for rounding. */
  static EigenDecompositionSymmetric decompose(double[][] matrix) {
    double[][] symmetric = new double[matrix.length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        symmetric[i][j] = (matrix[i][j] + matrix[j][i]) / 2;
      }
    }
    return new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(symmetric));
  }

  boolean isIdle(int unknown) {
    return idle[unknown];
  }

  /** Whether a quantity with this gradient changes in a flat direction. */
  boolean leaveOpen(double[] gradient) {
    double[] scaled = new double[gradient.length];
    for (int k = 0; k < gradient.length; k++) {
      if (idle[k] && gradient[k] != 0) {
        return true;
      }
      scaled[k] = weights[k] == 0 ? 0 : gradient[k] / weights[k];
    }
    double length = Arrays.stream(scaled).map(each -> each * each).sum();
    return MaximumLikelihood.variance(flat, scaled) > TRACE * TRACE * length;
  }

  boolean leaveOpen(int unknown) {
    return leaveOpen(MaximumLikelihood.axis(weights.length, unknown));
  }
}
