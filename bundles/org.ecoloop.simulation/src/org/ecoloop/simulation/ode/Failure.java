package org.ecoloop.simulation.ode;

import org.ecoloop.equations.Dynamics;
import org.ecoloop.model.Numbers;

/**
 * Why a run stopped early.
 *
 * @param variable the index of the variable at fault
 * @param message a whole sentence with the time and the variable
 */
public record Failure(Kind kind, double time, int variable, String message) {
  /** The cause. */
  public enum Kind {
    BLOW_UP,
    NOT_A_NUMBER,
    /** The steps became too short, or too many. */
    STALLED,
    /** Events followed each other without end, in finite time. */
    ENDLESS_EVENTS
  }

  static Failure of(Kind kind, double time, int variable, Dynamics dynamics) {
    String sentence =
        switch (kind) {
          case BLOW_UP -> "%s grows without bound at time %s.";
          case NOT_A_NUMBER ->
              "The rate of %s is not a number at time %s. Look for a division by zero, or a root,"
                  + " power or logarithm of a negative value.";
          case STALLED, ENDLESS_EVENTS -> "%s changes too abruptly to be followed beyond time %s.";
        };
    return new Failure(
        kind,
        time,
        variable,
        sentence.formatted(dynamics.labels().get(variable), Numbers.format(time, 6)));
  }
}
