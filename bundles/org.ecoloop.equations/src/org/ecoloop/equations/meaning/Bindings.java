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
public record Bindings(
    List<Integer> controls, boolean steady, Chance chance, Map<Integer, String> initials) {
  /** Variables as inputs, and noise at its centre. */
  public static final Bindings PLAIN = new Bindings(List.of(), false, Chance.CENTRE, Map.of());

  /** For finding faults. */
  public static final Bindings CHECK = PLAIN.with(Chance.CHECK);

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

  public Bindings with(Chance other) {
    return new Bindings(controls, steady, other, initials);
  }

  public Bindings withControls(List<Integer> others) {
    return new Bindings(others, steady, chance, initials);
  }

  public Bindings withInitials(Map<Integer, String> others) {
    return new Bindings(controls, steady, chance, others);
  }

  public Bindings steadily() {
    return new Bindings(controls, true, chance, initials);
  }
}
