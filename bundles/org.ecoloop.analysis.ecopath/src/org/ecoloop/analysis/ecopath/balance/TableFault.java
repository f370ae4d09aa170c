package org.ecoloop.analysis.ecopath.balance;

import org.ecoloop.model.Element;

/** One thing that is missing, impossible or doubtful in the tables, with the row to mark. */
public record TableFault(Gravity gravity, Element element, String message) {
  /** What follows from it. */
  public enum Gravity {
    /** An input is missing or cannot be used, so nothing is solved. */
    INPUT,
    /** The inputs are complete, but no positive biomasses fit them. */
    UNSOLVABLE,
    /** More is taken from a group than it produces. */
    UNBALANCED,
    /** Legal, but seldom meant. */
    DOUBT
  }

  public boolean blocks() {
    return gravity == Gravity.INPUT || gravity == Gravity.UNSOLVABLE;
  }
}
