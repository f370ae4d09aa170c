package org.ecoloop.analysis.loops.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import org.ecoloop.analysis.loops.graph.SignMatrix;
import org.ecoloop.numerics.exact.Budget;
import org.ecoloop.numerics.exact.RouthHurwitz;

/** A community matrix with strengths, held as short decimals so that what is shown is exact. */
public final class Witness {
  private final BigDecimal[][] effects;

  /** Gives every link strength 1; an unknown sign is negative on a self-effect, else positive. */
  Witness(SignMatrix signs) {
    effects = new BigDecimal[signs.size()][signs.size()];
    for (int i = 0; i < effects.length; i++) {
      for (int j = 0; j < effects.length; j++) {
        effects[i][j] =
            BigDecimal.valueOf(
                i == j && signs.canBeDamped(i) ? -1 : Integer.signum(signs.sign(i, j)));
      }
    }
  }

  /** Rounds finite effects to a number of significant digits. */
  Witness(double[][] values, int digits) {
    MathContext rounding = new MathContext(digits);
    effects = new BigDecimal[values.length][values.length];
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values.length; j++) {
        effects[i][j] = new BigDecimal(values[i][j], rounding).stripTrailingZeros();
      }
    }
  }

  /** Returns the signed effect of {@code cause} on {@code affected}; zero for an absent link. */
  public BigDecimal effect(int affected, int cause) {
    return effects[affected][cause];
  }

  void set(int affected, int cause, long effect) {
    effects[affected][cause] = BigDecimal.valueOf(effect);
  }

  /** Copies in the effects within one strong component. */
  void adopt(int[] component, Witness part) {
    for (int i = 0; i < component.length; i++) {
      for (int j = 0; j < component.length; j++) {
        effects[component[i]][component[j]] = part.effects[i][j];
      }
    }
  }

  /** Tells whether integer arithmetic proves that all eigenvalues have negative real parts. */
  boolean isProvablyStable(Budget budget) {
    budget.spend(2000);
    return RouthHurwitz.isStable(RouthHurwitz.wholeMultiple(effects), budget);
  }
}
