package org.ecoloop.analysis.loops.cycles;

import java.util.List;

/**
 * A path or a loop, which visits no variable twice.
 *
 * @param variables in the direction of the links; a loop ends on its first variable again
 * @param sign the product of the signs of the links: -1, 1 or unknown
 */
public record SignedRoute(List<Integer> variables, int sign) {
  /** Returns the number of links. */
  public int length() {
    return variables.size() - 1;
  }
}
