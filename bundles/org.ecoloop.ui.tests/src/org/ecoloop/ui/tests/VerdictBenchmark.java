package org.ecoloop.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.ecoloop.analysis.Analyses;
import org.ecoloop.ui.analyses.FinishedRun;
import org.ecoloop.ui.analyses.History;
import org.ecoloop.ui.analyses.Launcher;
import org.ecoloop.ui.analyses.Subject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times Analyze Stability from its start to the painted verdict. Only the benchmarks run it. */
class VerdictBenchmark {
  private static final int RUNS = 21;

  @TempDir Path folder;

  @Test
  void kelp() throws IOException {
    Path example = Path.of(System.getProperty("ecoloop.examples"), "kelp-4.ecoloop");
    Path file = Files.copy(example, folder.resolve("kelp-4.ecoloop"));
    Ui.open(file);
    // The time that a quick user needs to reach the menu.
    Instant ready = Instant.now().plusSeconds(3);
    Ui.until("the pause", () -> Instant.now().isAfter(ready));
    long[] millis = new long[RUNS];
    for (int run = 0; run < RUNS; run++) {
      List<FinishedRun> before = History.outcomes();
      long start = System.nanoTime();
      new Launcher(Ui.page(), Subject.of(file)).quickly(Analyses.find("stability").orElseThrow());
      Ui.until("the result", () -> !History.outcomes().equals(before));
      Ui.untilShown(
          Ui.window(), History.outcomes().get(0).result().orElseThrow().report().verdict().text());
      boolean busy = true;
      while (busy) {
        busy = Display.getCurrent().readAndDispatch();
      }
      Ui.window().update();
      millis[run] = (System.nanoTime() - start) / 1_000_000;
    }
    System.out.println("FIGURE\tkelp-4 verdict in the workbench, first time\t" + millis[0] + " ms");
    Arrays.sort(millis, 1, RUNS);
    System.out.println(
        "FIGURE\tkelp-4 verdict in the workbench, median of later ones\t"
            + millis[RUNS / 2]
            + " ms");
    Ui.closeAll();
  }
}
