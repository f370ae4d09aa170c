package org.ecoloop.analysis.loops.verdict;

import java.util.List;

/**
 * A proof that a model is stable for no strengths.
 *
 * @param kind the argument
 * @param variables the strong component that it applies to, or the variables at fault
 * @param level the level of feedback or the order of the Hurwitz determinant, within the component;
 *     0 for a conflict
 */
public record InstabilityProof(Kind kind, List<Integer> variables, int level) {
  /** The arguments. */
  public enum Kind {
    /** No variable of the component is self-damped, so its F_1 is never negative. */
    NO_SELF_DAMPING,
    /** Within the component, the variables have fewer causes than members: a root is zero. */
    SINGULAR,
    /** The feedback at one level has no negative term. */
    NO_NEGATIVE_TERM,
    /** A Hurwitz determinant has no positive term. */
    NO_POSITIVE_HURWITZ_TERM,
    /** The Routh-Hurwitz conditions can each hold, but not together. */
    CONFLICT
  }
}
