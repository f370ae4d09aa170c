package org.ecoloop.analysis.ecopath.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ecoloop.analysis.ecopath.balance.Tables;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.digraph.Link;
import org.ecoloop.model.digraph.SignedDigraph;
import org.ecoloop.numerics.linear.DenseLu;

/**
 * The signs of {@code adj(-A) = det(-A) (-A)^-1} for the diagram's signs A, which is the adjoint of
 * {@code press}. Floating point keeps this quick on a large web.
 */
final class PressSigns {
  /** An entry this far below the largest of the inverse is a zero that rounding has missed. */
  private static final double ZERO = 1e-11;

  /** The inverse of a matrix of signs gets this large only from rounding, where there is none. */
  private static final double SINGULAR = 1e10;

  private PressSigns() {}

  /** By group, on the row by the column; empty if A has an unknown sign or is singular. */
  static Optional<int[][]> of(Tables tables, List<Variable> variables, SignedDigraph drawn) {
    double[][] matrix = new double[drawn.size()][drawn.size()];
    for (Link link : drawn.links()) {
      if (link.sign() != Sign.POSITIVE && link.sign() != Sign.NEGATIVE) {
        return Optional.empty();
      }
      matrix[link.to()][link.from()] = link.sign() == Sign.POSITIVE ? -1 : 1;
    }
    int[] places =
        tables
            .groups()
            .map(group -> variables.indexOf(tables.group(group).getVariable()))
            .toArray();
    return DenseLu.of(matrix).flatMap(lu -> signs(lu.inverse(), lu.determinantSign(), places));
  }

  private static Optional<int[][]> signs(double[][] inverse, int determinant, int[] places) {
    double largest =
        Arrays.stream(inverse).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    int[][] signs = new int[places.length][places.length];
    for (int row = 0; row < places.length; row++) {
      for (int column = 0; column < places.length; column++) {
        double entry = inverse[places[row]][places[column]];
        signs[row][column] =
            Math.abs(entry) <= ZERO * largest ? 0 : (int) Math.signum(entry) * determinant;
      }
    }
    return largest < SINGULAR ? Optional.of(signs) : Optional.empty();
  }
}
