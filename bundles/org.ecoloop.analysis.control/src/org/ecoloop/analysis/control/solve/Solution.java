package org.ecoloop.analysis.control.solve;

import java.util.List;

/**
 * What the solver found.
 *
 * @param optima the best first; if the demands cannot be met, the path that comes nearest
 * @param blamed the constraints that cannot be met, by index
 * @param starts how many were tried
 */
public record Solution(Status status, List<Optimum> optima, List<Integer> blamed, int starts) {
  /** How the search ended. */
  public enum Status {
    SOLVED,
    UNREACHABLE,
    /** The objective improves without limit. */
    UNBOUNDED,
    /** No path passed the checks; there may be none to show. */
    UNVERIFIED
  }

  public boolean isSolved() {
    return status == Status.SOLVED;
  }

  /** Whether the search ended without a path that meets the constraints. */
  public boolean missesConstraints() {
    return !blamed.isEmpty() || !optima.isEmpty() && !best().evidence().isFeasible();
  }

  public Optimum best() {
    return optima.get(0);
  }
}
