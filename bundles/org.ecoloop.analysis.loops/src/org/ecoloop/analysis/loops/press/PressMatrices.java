package org.ecoloop.analysis.loops.press;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.analysis.loops.terms.TermCounts;
import org.ecoloop.numerics.exact.Budget;

/**
 * What exact arithmetic says of all presses: the adjoint, the absolute feedback where it could be
 * counted, and the {@link ProvenSigns}. In each, [i][j] is the response of i to a press on j.
 */
record PressMatrices(
    SignMatrix signs,
    BigInteger[][] adjoint,
    Optional<BigInteger[][]> counts,
    int[][] proven,
    BitSet[] reach) {

  /** Counts and proves. Each strong component is counted alone, the smallest first. */
  static PressMatrices of(
      SignMatrix signs, BigInteger[][] adjoint, Budget counting, Budget proving) {
    List<int[]> components = signs.components();
    List<Optional<BigInteger[][]>> minors =
        new ArrayList<>(Collections.nCopies(components.size(), Optional.empty()));
    List<Integer> bySize = new ArrayList<>(IntStream.range(0, components.size()).boxed().toList());
    bySize.sort(Comparator.comparingInt(c -> components.get(c).length));
    for (int c : bySize) {
      minors.set(
          c,
          counting.attempt(steps -> TermCounts.minors(signs.restrictTo(components.get(c)), steps)));
    }
    List<BigInteger[][]> counted = minors.stream().flatMap(Optional::stream).toList();
    Optional<BigInteger[][]> counts =
        counted.size() < minors.size()
            ? Optional.empty()
            : counting.attempt(steps -> TermCounts.absoluteFeedback(signs, counted, steps));
    BitSet[] reach = new BitSet[signs.size()];
    Arrays.setAll(reach, signs::reachableFrom);
    return new PressMatrices(signs, adjoint, counts, ProvenSigns.of(signs, minors, proving), reach);
  }

  /** Returns the proved sign of the response to several presses, or {@link SignMatrix#UNKNOWN}. */
  int provenSign(int variable, Map<Integer, Double> press) {
    int sign = 0;
    for (Map.Entry<Integer, Double> entry : press.entrySet()) {
      int direction = (int) Math.signum(entry.getValue());
      sign = ProvenSigns.sum(sign, SignMatrix.product(proven[variable][entry.getKey()], direction));
    }
    return sign;
  }

  /** Returns the terms of the response to several presses, each with its signed amount. */
  NetTerms terms(int variable, Map<Integer, Double> press) {
    BigDecimal net = BigDecimal.ZERO;
    BigDecimal gross = BigDecimal.ZERO;
    BigInteger count = BigInteger.ZERO;
    boolean reached = false;
    for (Map.Entry<Integer, Double> entry : press.entrySet()) {
      int pressed = entry.getKey();
      if (reach[pressed].get(variable)) {
        BigDecimal amount = BigDecimal.valueOf(entry.getValue()).stripTrailingZeros();
        BigInteger cell = adjoint[variable][pressed];
        BigInteger cellTerms = counts.map(all -> all[variable][pressed]).orElse(BigInteger.ZERO);
        net = net == null || cell == null ? null : net.add(amount.multiply(new BigDecimal(cell)));
        gross = gross.add(amount.abs().multiply(new BigDecimal(cellTerms)));
        count = count.add(cellTerms);
        reached = true;
      }
    }
    return reached ? NetTerms.of(net, gross, counts.isPresent() ? count : null) : NetTerms.NONE;
  }

  /**
   * Returns the change in life expectancy (Dambacher, Levins and Rossignol 2005), with null where
   * an unknown sign matters. With A = B - D split into birth and death effects, it is -D adj(-A)
   * for a press that raises births and -B adj(-A) for one that lowers deaths; only the diagonals
   * differ.
   */
  BigInteger[][] lifeExpectancy(boolean throughBirths) {
    int n = signs.size();
    BigInteger[][] change = new BigInteger[n][n];
    for (int i = 0; i < n; i++) {
      Arrays.fill(change[i], BigInteger.ZERO);
      for (int cause : signs.causes(i)) {
        int sign = signs.sign(i, cause);
        for (int j = 0; j < n && sign != (throughBirths ? 1 : -1); j++) {
          BigInteger response = adjoint[cause][j];
          boolean known =
              change[i][j] != null
                  && response != null
                  && (sign != SignMatrix.UNKNOWN || response.signum() == 0);
          change[i][j] = known ? change[i][j].subtract(response) : null;
        }
      }
    }
    return change;
  }
}
