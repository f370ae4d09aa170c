package org.ecoloop.analysis.games.states;

import java.util.Locale;

/** Which steady state a choice of controls is taken to lead to. */
public enum SteadyStateRule {
  GREATEST(
      "the stable steady state in which most stocks survive, and among those the one with the"
          + " greatest total"),
  REACHED("the stable steady state that a run from the initial values ends in");

  private final String pick;

  SteadyStateRule(String pick) {
    this.pick = pick;
  }

  /** Words to follow "The rule picks". */
  public String pick() {
    return pick;
  }

  /** As the option and the JSON spell it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public SteadyStateRule other() {
    return this == GREATEST ? REACHED : GREATEST;
  }
}
