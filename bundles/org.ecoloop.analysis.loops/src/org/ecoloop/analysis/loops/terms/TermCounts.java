package org.ecoloop.analysis.loops.terms;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.numerics.exact.Budget;
import org.ecoloop.numerics.exact.CharacteristicPolynomial;

/**
 * Dambacher's absolute feedback: how many terms, of either sign, make up each level of feedback and
 * each cell of the adjoint. These are permanents of |A|. They are counted for each strong component
 * and never listed.
 */
public final class TermCounts {
  private TermCounts() {}

  /** Returns the number of terms in F_0..F_n. */
  public static BigInteger[] levels(SignMatrix signs, Budget budget) {
    BigInteger[] product = {BigInteger.ONE};
    for (int[] component : signs.components()) {
      SignMatrix part = signs.restrictTo(component);
      BigInteger[] factor =
          part.size() == 1
              ? new BigInteger[] {BigInteger.ONE, ofComponent(part, budget)}
              : Permanents.polynomial(part, budget);
      product = CharacteristicPolynomial.multiply(product, factor);
    }
    return product;
  }

  /** Returns the number of terms in the determinant of one strong component. */
  public static BigInteger ofComponent(SignMatrix component, Budget budget) {
    if (component.size() == 1) {
      return component.sign(0, 0) == 0 ? BigInteger.ZERO : BigInteger.ONE;
    }
    return Permanents.of(component, budget);
  }

  /** Returns the number of terms in each cell of one strong component's own adjoint. */
  public static BigInteger[][] minors(SignMatrix component, Budget budget) {
    return component.size() == 1
        ? new BigInteger[][] {{BigInteger.ONE}}
        : Permanents.minors(component, budget);
  }

  /**
   * Returns the number of terms in each cell of the adjoint. A term is a path from the pressed to
   * the responding variable times loops that cover the rest, so a component that the path crosses
   * contributes a minor and any other its whole permanent.
   *
   * @param withinComponents the {@link #minors} of each strong component, in their order
   */
  public static BigInteger[][] absoluteFeedback(
      SignMatrix signs, List<BigInteger[][]> withinComponents, Budget budget) {
    Iterator<BigInteger[][]> within = withinComponents.iterator();
    int n = signs.size();
    BigInteger[][] terms = new BigInteger[n][];
    BigInteger upstream = BigInteger.ONE;
    for (int[] component : signs.components()) {
      SignMatrix part = signs.restrictTo(component);
      BigInteger[][] minors = within.next();
      BigInteger permanent = BigInteger.ZERO;
      for (int column : part.causes(0)) {
        permanent = permanent.add(minors[column][0]);
      }
      budget.spend((long) n * (n + 10L * component.length * component.length));
      BigInteger[][] entering = new BigInteger[component.length][];
      for (int k = 0; k < component.length; k++) {
        entering[k] = zeros(n);
        entering[k][component[k]] = upstream;
        for (int cause : signs.causes(component[k])) {
          if (terms[cause] != null) {
            addMultiple(entering[k], terms[cause], BigInteger.ONE);
          }
        }
      }
      scale(terms, permanent);
      upstream = upstream.multiply(permanent);
      for (int i = 0; i < component.length; i++) {
        terms[component[i]] = zeros(n);
        for (int k = 0; k < component.length; k++) {
          addMultiple(terms[component[i]], entering[k], minors[i][k]);
        }
      }
    }
    return terms;
  }

  private static void scale(BigInteger[][] rows, BigInteger factor) {
    for (BigInteger[] row : rows) {
      if (row != null && !factor.equals(BigInteger.ONE)) {
        Arrays.setAll(row, j -> row[j].multiply(factor));
      }
    }
  }

  private static void addMultiple(BigInteger[] target, BigInteger[] source, BigInteger factor) {
    for (int j = 0; j < target.length; j++) {
      if (source[j].signum() != 0) {
        target[j] = target[j].add(source[j].multiply(factor));
      }
    }
  }

  private static BigInteger[] zeros(int length) {
    BigInteger[] zeros = new BigInteger[length];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }
}
