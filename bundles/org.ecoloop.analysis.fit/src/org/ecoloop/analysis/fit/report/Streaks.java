package org.ecoloop.analysis.fit.report;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.special.Gamma;

/**
 * Wald and Wolfowitz's test of runs, on the signs of residuals in order of time.
 *
 * @param chance the exact chance of so few runs, if the signs came in any order
 */
public record Streaks(int runs, double expected, double chance) {
  /** Residuals of one time count as their mean, since they have no order. */
  public static Streaks of(double[] times, double[] residuals) {
    List<Boolean> signs = new ArrayList<>();
    double sum = 0;
    for (int row = 0; row < times.length; row++) {
      sum += residuals[row];
      if (row + 1 == times.length || times[row + 1] != times[row]) {
        if (sum != 0) {
          signs.add(sum > 0);
        }
        sum = 0;
      }
    }
    int above = (int) signs.stream().filter(sign -> sign).count();
    int below = signs.size() - above;
    int runs = Math.min(1, signs.size());
    for (int i = 1; i < signs.size(); i++) {
      runs += signs.get(i).equals(signs.get(i - 1)) ? 0 : 1;
    }
    if (above == 0 || below == 0) {
      return new Streaks(
          runs, (signs.size() + 1) / 2.0, Math.min(1, Math.pow(0.5, signs.size() - 1)));
    }
    double chance = 0;
    for (int count = 2; count <= runs; count++) {
      chance += share(above, below, count / 2, (count + 1) / 2);
      chance += share(above, below, (count + 1) / 2, count / 2);
    }
    return new Streaks(runs, 1 + 2.0 * above * below / signs.size(), Math.min(1, chance));
  }

  /** The share of all orders that start with a given sign, and have so many runs of each. */
  private static double share(int above, int below, int runsAbove, int runsBelow) {
    if (runsAbove > above || runsBelow > below) {
      return 0;
    }
    return Math.exp(
        logChoose(above - 1, runsAbove - 1)
            + logChoose(below - 1, runsBelow - 1)
            - logChoose(above + below, above));
  }

  private static double logChoose(int n, int k) {
    return Gamma.logGamma(n + 1) - Gamma.logGamma(k + 1) - Gamma.logGamma(n - k + 1);
  }
}
