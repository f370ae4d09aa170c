package org.ecoloop.equations.meaning;

import java.util.List;
import java.util.Map;

/**
 * What the names of a model stand for in one graph.
 *
 * @param controls the indices of the parameters that are inputs
 * @param steady whether a delayed value is the present one
 * @param initials the variables that stand for an expression, by index
 */
public record Reading(
    List<Integer> controls, boolean steady, Chance chance, Map<Integer, String> initials) {
  /** Variables as inputs, and noise at its centre. */
  public static final Reading PLAIN = new Reading(List.of(), false, Chance.CENTRE, Map.of());

  /** For finding faults. */
  public static final Reading CHECK = PLAIN.with(Chance.CHECK);

  /** What a noise stands for. */
  public enum Chance {
    /** Its value without noise. */
    CENTRE,
    /** An input between the controls and the lagged values. */
    INPUT,
    /** The input -1 - k for noise k, which must be gone before code is made. */
    APART,
    /** As APART; and a series may lack its data. */
    CHECK
  }

  public Reading with(Chance other) {
    return new Reading(controls, steady, other, initials);
  }

  public Reading withControls(List<Integer> others) {
    return new Reading(others, steady, chance, initials);
  }

  public Reading withInitials(Map<Integer, String> others) {
    return new Reading(controls, steady, chance, others);
  }

  public Reading steadily() {
    return new Reading(controls, true, chance, initials);
  }
}
