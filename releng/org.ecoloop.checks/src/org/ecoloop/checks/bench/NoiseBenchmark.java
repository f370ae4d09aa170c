package org.ecoloop.checks.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.ecoloop.analysis.Request;
import org.ecoloop.checks.Folders;
import org.ecoloop.checks.Headless;
import org.ecoloop.checks.TextModels;
import org.ecoloop.model.Numbers;

/** Times many runs with noise and a long run in steps, beside vectorised NumPy if it is there. */
public final class NoiseBenchmark {
  private static final String SCRIPT =
      "releng/org.ecoloop.checks/src/org/ecoloop/checks/bench/noise-baseline.py";

  private NoiseBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Request logistic =
        risk("X' = 0.5*X*(1 - X/100) - 0.2*X + 0.3*X*W", "init X = 60", "noise W ~ white");
    time("stochastic logistic, 40,000 runs of 50 years (target 1 s)", logistic, 40_000, 0.6729);
    Request ricker =
        risk("next X = X*exp(0.8*(1 - X/100) + 0.5*e)", "init X = 100", "noise e ~ normal(0, 1)");
    time("noisy Ricker map, 200,000 runs of 50 steps (target 0.3 s)", ricker, 200_000, 0.1856);
    Request chaos =
        Request.of(TextModels.of("next X = X*exp(2.9*(1 - X/100))", "init X = 10"))
            .with("until", "1e7");
    Timing.warm(
        "Ricker map, one run of 10 million steps (target 0.3 s)",
        () -> Headless.run("simulate", chaos.with("points", "0")));
    Timing.warm("  with all plots", () -> Headless.run("simulate", chaos));
    withNumpy();
    for (String runs : List.of("10000", "1000000")) {
      Timing.sink = Headless.run("simulate", ricker.with("runs", runs));
      System.gc();
      long used = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
      Timing.note("heap in use after " + runs + " runs", used / 1024 + " KB");
    }
  }

  private static Request risk(String... lines) {
    return Request.of(TextModels.of(lines))
        .with("until", "50")
        .with("risk", "X < 20")
        .withThreads(2);
  }

  private static void time(String label, Request model, int runs, double exact) {
    Request request = model.with("runs", Integer.toString(runs));
    Timing.warm(label, () -> Headless.run("simulate", request));
    Map<?, ?> values = (Map<?, ?>) Headless.run("simulate", request).report().values().get("runs");
    Timing.note("  its risk, which is " + exact, values.get("risk").toString());
  }

  private static void withNumpy() throws IOException, InterruptedException {
    for (String python : List.of("python3", "/usr/bin/python3")) {
      Process process;
      try {
        process =
            new ProcessBuilder(python, Folders.root().resolve(SCRIPT).toString())
                .redirectError(Redirect.DISCARD)
                .start();
      } catch (IOException notInstalled) {
        continue;
      }
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() == 0) {
        for (String[] row : output.lines().map(line -> line.split("\t")).toList()) {
          String time = Numbers.format(1e3 * Double.parseDouble(row[1]), 3);
          Timing.note("NumPy: " + row[0], time + " ms, risk " + row[2]);
        }
        return;
      }
    }
    Timing.note("NumPy", "not installed");
  }
}
