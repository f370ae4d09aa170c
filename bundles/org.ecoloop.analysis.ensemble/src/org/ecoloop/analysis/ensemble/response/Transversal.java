package org.ecoloop.analysis.ensemble.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ecoloop.analysis.ensemble.draw.LinkPrior;
import org.ecoloop.analysis.ensemble.draw.Prior;

/**
 * Pairs each variable with one cause, all different, so that those cells can serve as pivots. It
 * prefers self-effects and links that are always present.
 */
final class Transversal {
  private final int[] rowOfColumn;
  private final boolean[] paired;
  private final List<List<Integer>> causes = new ArrayList<>();

  private Transversal(int n) {
    rowOfColumn = new int[n];
    paired = new boolean[n];
    Arrays.fill(rowOfColumn, -1);
    for (int i = 0; i < n; i++) {
      causes.add(new ArrayList<>());
    }
  }

  /**
   * The row paired with each column.
   *
   * @throws IllegalArgumentException if the model is singular for all strengths
   */
  static int[] of(Prior prior) {
    Transversal pairing = new Transversal(prior.size());
    for (int preference = 0; preference < 3; preference++) {
      for (LinkPrior effect : prior.effects()) {
        if (preference(effect) == preference) {
          pairing.causes.get(effect.to()).add(effect.from());
        }
      }
      for (int row = 0; row < prior.size(); row++) {
        if (!pairing.paired[row]) {
          pairing.paired[row] = pairing.augment(row, new boolean[prior.size()]);
        }
      }
    }
    for (int row : pairing.rowOfColumn) {
      if (row < 0) {
        throw new IllegalArgumentException("A singular model has no responses.");
      }
    }
    return pairing.rowOfColumn;
  }

  private static int preference(LinkPrior effect) {
    if (!effect.isCertain()) {
      return 2;
    }
    return effect.isSelfEffect() ? 0 : 1;
  }

  private boolean augment(int row, boolean[] tried) {
    for (int column : causes.get(row)) {
      if (!tried[column]) {
        tried[column] = true;
        if (rowOfColumn[column] < 0 || augment(rowOfColumn[column], tried)) {
          rowOfColumn[column] = row;
          return true;
        }
      }
    }
    return false;
  }
}
