package org.ecoloop.analysis.strategies.loop;

import java.util.Optional;
import org.ecoloop.equations.Source;

/**
 * How management goes, whatever the rule.
 *
 * @param span the length of a run
 * @param period the time between decisions
 * @param surveyError the standard deviation of the logarithm, as for the implementation
 * @param lag the age of a survey when it is used, in periods
 * @param landings the total catch in a unit of time, if the user has stated it
 */
public record Regime(
    double span,
    double period,
    double surveyError,
    int lag,
    double implementationError,
    Optional<Source> risk,
    Optional<Source> landings) {

  public int periods() {
    return (int) Math.ceil(span / period - 1e-9);
  }
}
