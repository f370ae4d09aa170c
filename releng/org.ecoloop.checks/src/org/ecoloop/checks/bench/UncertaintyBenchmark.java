package org.ecoloop.checks.bench;

import org.ecoloop.analysis.Request;
import org.ecoloop.checks.Headless;

/** Times draws and Sobol designs: through runs in steps, runs of rates and a whole analysis. */
public final class UncertaintyBenchmark {
  private UncertaintyBenchmark() {}

  public static void main(String[] arguments) {
    Request hake = Headless.example("bank-hake", "fit").with("risk", "B < 0.2*K");
    Timing.warm("uncertainty, 2,000 draws of 40 steps", () -> Headless.run("uncertainty", hake));
    Request priors = Headless.example("bank-hake").with("value", "B");
    Timing.warm("sensitivity, 16,384 runs of 40 steps", () -> Headless.run("sensitivity", priors));
    Request chain =
        Headless.example("food-chain")
            .with("draw", "xT ~ lognormal(xT, 0.1)", "K ~ lognormal(K, 0.1)");
    Timing.warm(
        "uncertainty, 2,000 draws of the food chain", () -> Headless.run("uncertainty", chain));
    Request game =
        Headless.example("two-species-game")
            .with("of", "game")
            .with("draw", "beta12 ~ uniform(-1, 1)");
    Timing.warm("uncertainty, 400 draws of a game", () -> Headless.run("uncertainty", game));
  }
}
