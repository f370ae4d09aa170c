package org.ecoloop.checks.bench;

import org.ecoloop.analysis.Request;
import org.ecoloop.checks.Headless;

/** Times games over time. */
public final class DynamicGameBenchmark {

  private DynamicGameBenchmark() {}

  public static void main(String[] arguments) {
    Request fleets = Headless.example("two-fleets");
    Timing.warm("dynamic-game, two fleets, open loop", () -> Headless.run("dynamic-game", fleets));
    Request war = Headless.example("fish-war").with("feedback", "true");
    Timing.warm("dynamic-game, the fish war, feedback", () -> Headless.run("dynamic-game", war));
  }
}
