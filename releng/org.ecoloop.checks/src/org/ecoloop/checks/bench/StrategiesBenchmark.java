package org.ecoloop.checks.bench;

import org.ecoloop.analysis.Request;
import org.ecoloop.checks.Headless;
import org.ecoloop.checks.TextModels;

/** Times dynamic programming and the evaluation of harvest rules, on two threads. */
public final class StrategiesBenchmark {
  private StrategiesBenchmark() {}

  public static void main(String[] arguments) {
    Request reed = Headless.example("reed").withThreads(2);
    Timing.warm("policy, Reed's escapement", () -> Headless.run("policy", reed));
    Request runs = reed.with("runs", "10000").with("survey-error", "0.3");
    Timing.warm(
        "evaluate, 3 rules by 10,000 runs by 50 years", () -> Headless.run("evaluate", runs));
    Request pair =
        Request.of(
                TextModels.of(
                    "next x = z*2*(x - h)/(1 + 0.01*(x - h) + 0.002*(y - g))",
                    "next y = w*1.6*(y - g)/(1 + 0.003*(x - h) + 0.005*(y - g))",
                    "init x = 80, y = 60",
                    "noise z ~ lognormal(1, 0.2)",
                    "noise w ~ lognormal(1, 0.2)",
                    "param h = 0, g = 0",
                    "choose h from 0 to x",
                    "choose g from 0 to y",
                    "maximise sqrt(h) + 1.5*sqrt(g)",
                    "horizon infinite",
                    "discount 0.05"))
            .withThreads(2)
            .with("points", "100");
    Timing.once(
        "policy, 2 stocks, 2 noises and 2 controls on 100 by 100",
        () -> Headless.run("policy", pair));
  }
}
