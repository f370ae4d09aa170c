package org.ecoloop.checks.bench;

import org.ecoloop.analysis.Request;
import org.ecoloop.checks.Headless;

/** Times all 120 coalitions of the seven fleets of the California Current. */
public final class CoalitionsBenchmark {
  private CoalitionsBenchmark() {}

  public static void main(String[] arguments) {
    Request all = Headless.example("california-current");
    Timing.once("coalitions, seven fleets", () -> Headless.run("coalitions", all));
  }
}
