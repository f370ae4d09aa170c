package org.ecoloop.analysis.loops.press;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ecoloop.analysis.loops.exact.Adjoint;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.numerics.exact.Budget;

/**
 * The signs that the responses R = (-A)^-1 have for all stable strengths. A stable model is stable
 * in each strong component, whose det(-A) is then positive, so the determinants of the other
 * components, which the adjoint carries along, do not matter. Within a component a sign is proved
 * if:
 *
 * <ul>
 *   <li>all terms of the component's own adjoint agree;
 *   <li>all its loops of two or more variables are positive: up to a change of signs, -A is then an
 *       M-matrix, whose inverse is positive;
 *   <li>it is the only open sign in an equation of A R = -I or R A = -I, whose other terms agree.
 * </ul>
 *
 * <p>Signs are -1, 0, 1 or {@link SignMatrix#UNKNOWN}.
 */
final class ProvenSigns {
  private static final int OPEN = SignMatrix.UNKNOWN;

  private ProvenSigns() {}

  /**
   * Returns at [i][j] the sign of the response of i to a press on j.
   *
   * @param counts the terms in each strong component's own adjoint, where they were counted
   */
  static int[][] of(SignMatrix signs, List<Optional<BigInteger[][]>> counts, Budget budget) {
    int n = signs.size();
    int[][] responses = new int[n][];
    List<int[]> components = signs.components();
    for (int c = 0; c < components.size(); c++) {
      int[] members = components.get(c);
      int[][] within = within(signs.restrictTo(members), counts.get(c), budget);
      int[][] entering = new int[members.length][n];
      for (int k = 0; k < members.length; k++) {
        entering[k][members[k]] = 1;
        for (int cause : signs.causes(members[k])) {
          if (responses[cause] != null) {
            addMultiple(entering[k], responses[cause], signs.sign(members[k], cause));
          }
        }
      }
      for (int i = 0; i < members.length; i++) {
        responses[members[i]] = new int[n];
        for (int k = 0; k < members.length; k++) {
          addMultiple(responses[members[i]], entering[k], within[i][k]);
        }
      }
    }
    return responses;
  }

  /** Returns the sign of a sum. */
  static int sum(int first, int second) {
    if (first == 0 || second == 0) {
      return first + second;
    }
    return first == second ? first : OPEN;
  }

  private static void addMultiple(int[] target, int[] source, int factor) {
    for (int j = 0; j < target.length; j++) {
      target[j] = sum(target[j], SignMatrix.product(source[j], factor));
    }
  }

  private static int[][] within(
      SignMatrix component, Optional<BigInteger[][]> counts, Budget budget) {
    int n = component.size();
    int[][] responses = new int[n][n];
    Optional<int[]> sides = sides(component);
    Optional<BigInteger[][]> adjoint =
        sides.isPresent() || counts.isEmpty()
            ? Optional.empty()
            : budget.attempt(steps -> Adjoint.of(component, steps));
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        BigInteger net = adjoint.isPresent() ? adjoint.get()[i][j] : null;
        responses[i][j] = sides.isPresent() ? sides.get()[i] * sides.get()[j] : OPEN;
        if (net != null && net.abs().equals(counts.get()[i][j])) {
          responses[i][j] = net.signum();
        }
      }
    }
    boolean more = true;
    while (more) {
      budget.spend(0);
      more = deduce(component, responses, false) | deduce(component, responses, true);
    }
    return responses;
  }

  /** Splits the variables into 1 and -1 so that links are negative only between the two sides. */
  private static Optional<int[]> sides(SignMatrix component) {
    int[] sides = new int[component.size()];
    sides[0] = 1;
    List<Integer> queue = new ArrayList<>(List.of(0));
    for (int head = 0; head < queue.size(); head++) {
      int cause = queue.get(head);
      for (int target : component.targets(cause)) {
        int side =
            target == cause
                ? sides[cause]
                : SignMatrix.product(sides[cause], component.sign(target, cause));
        if (side == OPEN || sides[target] == -side) {
          return Optional.empty();
        }
        if (sides[target] == 0) {
          sides[target] = side;
          queue.add(target);
        }
      }
    }
    return Optional.of(sides);
  }

  /** Goes once through A R + I = 0, or through R A + I = 0, and tells whether it proved a sign. */
  private static boolean deduce(SignMatrix component, int[][] responses, boolean transposed) {
    boolean proved = false;
    for (int v = 0; v < component.size(); v++) {
      int[] neighbours = transposed ? component.targets(v) : component.causes(v);
      for (int other = 0; other < component.size(); other++) {
        int rest = v == other ? 1 : 0;
        int open = -1;
        for (int k : neighbours) {
          int response = transposed ? responses[other][k] : responses[k][other];
          if (response == OPEN && open < 0) {
            open = k;
          } else {
            rest = sum(rest, SignMatrix.product(link(component, v, k, transposed), response));
          }
        }
        int sign =
            open < 0 ? OPEN : SignMatrix.product(-rest, link(component, v, open, transposed));
        if (sign != OPEN) {
          responses[transposed ? other : open][transposed ? open : other] = sign;
          proved = true;
        }
      }
    }
    return proved;
  }

  private static int link(SignMatrix signs, int row, int column, boolean transposed) {
    return transposed ? signs.sign(column, row) : signs.sign(row, column);
  }
}
