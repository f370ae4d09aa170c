package org.ecoloop.numerics.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The eigenvalues of a real matrix, the rightmost first, and of a pair the upper one first. Each
 * strong component is solved apart and balanced, so that the variables' units do not matter and a
 * fast part of a model does not drown a slow one. Hipparchus does neither.
 */
public final class Eigenvalues {
  /**
   * One eigenvalue.
   *
   * @param scale the norm of its component when balanced; rounding errs by some 1e-16 of this for a
   *     simple root, and by the square root of that for a defective double one
   */
  public record Root(double real, double imaginary, double scale) {}

  private Eigenvalues() {}

  /** Empty if an entry is not finite or the iteration fails. Leaves the matrix as it is. */
  public static Optional<List<Root>> of(double[][] matrix) {
    List<Root> roots = new ArrayList<>(matrix.length);
    if (!add(matrix, Double.POSITIVE_INFINITY, roots)) {
      return Optional.empty();
    }
    roots.sort(
        (a, b) ->
            a.real() == b.real()
                ? Double.compare(b.imaginary(), a.imaginary())
                : Double.compare(b.real(), a.real()));
    return Optional.of(roots);
  }

  /**
   * The largest real part, each over its {@link Root#scale}; or the first such value found above
   * {@code enough}, which spares the rest of the work; or NaN where {@link #of} is empty.
   */
  public static double relativeAbscissa(double[][] matrix, double enough) {
    List<Root> roots = new ArrayList<>(matrix.length);
    double largest = add(matrix, enough, roots) ? Double.NEGATIVE_INFINITY : Double.NaN;
    for (Root root : roots) {
      largest = Math.max(largest, root.real() == 0 ? 0 : root.real() / root.scale());
    }
    return largest;
  }

  private static boolean add(double[][] matrix, double enough, List<Root> roots) {
    for (double[] row : matrix) {
      for (double entry : row) {
        if (!Double.isFinite(entry)) {
          return false;
        }
      }
    }
    for (int[] members : Reachability.of(matrix).components()) {
      if (members.length == 1) {
        double own = matrix[members[0]][members[0]];
        roots.add(new Root(own, 0, Math.abs(own)));
      } else if (!new FrancisQr(Matrices.block(matrix, members)).addRoots(enough, roots)) {
        return false;
      }
    }
    return true;
  }
}
