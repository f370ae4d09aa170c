package org.ecoloop.analysis.ensemble.draw;

import java.util.List;

/** A distribution of community matrices of a given size, with at most one effect per cell. */
public record Prior(int size, List<LinkPrior> effects, List<Ordering> orderings) {
  /** Copies the lists. */
  public Prior {
    effects = List.copyOf(effects);
    orderings = List.copyOf(orderings);
  }

  /** A prior without orderings. */
  public Prior(int size, List<LinkPrior> effects) {
    this(size, effects, List.of());
  }

  /** The cells that can be other than zero; row = affected, column = cause. */
  public boolean[][] pattern() {
    boolean[][] pattern = new boolean[size][size];
    for (LinkPrior effect : effects) {
      pattern[effect.to()][effect.from()] = true;
    }
    return pattern;
  }

  /** Whether all signs and strengths are given, so that nothing is random. */
  public boolean isFixed() {
    return !effects.isEmpty() && effects.stream().allMatch(LinkPrior::isFixed);
  }

  /** Whether every strength comes from U(0,1). */
  public boolean hasUnitStrengths() {
    return effects.stream().allMatch(effect -> effect.magnitude() == Magnitude.UNIT);
  }
}
