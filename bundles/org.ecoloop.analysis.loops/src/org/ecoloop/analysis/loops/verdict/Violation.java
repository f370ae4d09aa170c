package org.ecoloop.analysis.loops.verdict;

import java.util.List;

/**
 * The reason why a model is unstable for some strengths.
 *
 * @param kind the condition of sign stability that fails
 * @param variables a loop in the order of its links, or the variables concerned
 */
public record Violation(Kind kind, List<Integer> variables) {
  /** The ways in which a model can fail to be sign stable. */
  public enum Kind {
    /** A loop of one or two variables that is positive, or can be. */
    POSITIVE_LOOP,
    /** A loop of three or more variables. */
    LONG_LOOP,
    /** Without the uncertain links, no disjoint loops cover all variables. */
    SINGULAR,
    /** Undamped predators and prey can cycle in a way that the damped variables do not feel. */
    HIDDEN_OSCILLATION
  }
}
