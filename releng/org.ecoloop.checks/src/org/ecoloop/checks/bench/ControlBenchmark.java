package org.ecoloop.checks.bench;

import java.util.List;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.Result;
import org.ecoloop.checks.Folders;
import org.ecoloop.checks.Headless;
import org.ecoloop.model.Numbers;

/** Times optimal control on the cod and herring example. */
public final class ControlBenchmark {
  private static final List<String> SCENARIOS = List.of("ind", "pred", "egg", "dep");
  private static final List<String> STARTS = List.of("A", "B", "C", "D");

  private ControlBenchmark() {}

  public static void main(String[] arguments) {
    Timing.warm(
        "control, dep from C, all starts and refinement",
        () -> Headless.run("control", Headless.example("cod-herring", "dep", "C")));
    Timing.warm("control, 16 problems, one start each, 60 intervals", () -> solveEach(60));
    solveEach(1200);
    for (int intervals : new int[] {60, 600, 1200}) {
      double[] millis = solveEach(intervals);
      Timing.note(
          "  one solve with its evidence and report, " + intervals + " intervals",
          "%s ms (median of 16; worst %s ms)"
              .formatted(
                  Numbers.format((millis[7] + millis[8]) / 2, 3), Numbers.format(millis[15], 3)));
    }
    Timing.once("information from A, B, C and D: the 16-problem study", () -> study("none"));
    Timing.once("  the same with all 12 robust policies", () -> study("all"));
    Timing.once(
        "safe-zones, 4 by 4 starts, 4 scenarios",
        () -> Headless.run("safe-zones", among("A").with("y-with", "n2").with("points", "4")));
    String file = Folders.example("cod-herring").toString();
    Timing.command(
        "ecoloop information from C",
        1,
        "information",
        file,
        "--scenario",
        "C",
        "--among",
        String.join(",", SCENARIOS));
  }

  /** The milliseconds of each problem from one start on one thread, ascending. */
  private static double[] solveEach(int intervals) {
    return STARTS.stream()
        .flatMap(
            start -> SCENARIOS.stream().map(each -> Headless.example("cod-herring", each, start)))
        .map(
            request -> request.withThreads(1).with("starts", "1").with("intervals", "" + intervals))
        .mapToDouble(
            request -> {
              long start = System.nanoTime();
              Timing.sink = Headless.run("control", request);
              return (System.nanoTime() - start) / 1e6;
            })
        .sorted()
        .toArray();
  }

  private static List<Result> study(String robust) {
    return STARTS.stream()
        .map(start -> Headless.run("information", among(start).with("robust", robust)))
        .toList();
  }

  private static Request among(String start) {
    return Headless.example("cod-herring", start).with("among", String.join(",", SCENARIOS));
  }
}
