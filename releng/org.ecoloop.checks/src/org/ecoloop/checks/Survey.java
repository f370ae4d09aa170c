package org.ecoloop.checks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.ecoloop.analysis.Analyses;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Importers;
import org.ecoloop.model.InputException;
import org.ecoloop.model.scenario.Snapshot;

/** Takes other people's Ecopath models through the commands that a newcomer tries first. */
public final class Survey {
  public static final List<String> COMMANDS = List.of("balance", "stability", "simulate", "game");

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** How a command ended. */
  public enum End {
    ANSWER,
    NO_ANSWER,
    REFUSED,
    OUT_OF_TIME
  }

  /** The report is null unless the command ran to its end. */
  public record Trial(End end, String sentence, Report report, double seconds) {}

  private Survey() {}

  /** EwE's models among the reference files. */
  public static List<Path> models() throws IOException {
    try (Stream<Path> files = Files.walk(Folders.reference("ewe"))) {
      return files
          .filter(
              file ->
                  file.toString()
                      .matches("(?i).*(\\.eiixml|\\.ewemdb|\\.eweaccdb|Basic input\\.csv)"))
          .sorted()
          .toList();
    }
  }

  /** A model under its first scenario, if it has one. */
  public static Snapshot read(Path file) {
    Headless.start();
    Snapshot model =
        Snapshot.of(
            file.getFileName().toString(), Importers.read(file, ImportOptions.DEFAULT).network());
    return model.withScenarios(model.availableScenarios().stream().limit(1).toList());
  }

  /** A game needs two fleets. */
  public static boolean suits(String command, Snapshot model) {
    return !command.equals("game") || model.network().getEcopath().getFleets().size() > 1;
  }

  /** Runs on one thread and counts its processor time, which other work does not change. */
  public static Trial run(String command, Request request, Duration limit) {
    long thread = Thread.currentThread().getId();
    long start = THREADS.getThreadCpuTime(thread);
    NullProgressMonitor clock =
        new NullProgressMonitor() {
          @Override
          public boolean isCanceled() {
            return THREADS.getThreadCpuTime(thread) - start > limit.toNanos();
          }
        };
    try {
      Report report =
          Analyses.find(command).orElseThrow().run(request.withThreads(1), clock).report();
      End end = report.verdict().tone() == Tone.NO_ANSWER ? End.NO_ANSWER : End.ANSWER;
      return new Trial(end, report.verdict().text(), report, since(start));
    } catch (InputException refusal) {
      return new Trial(End.REFUSED, refusal.getMessage(), null, since(start));
    } catch (OperationCanceledException late) {
      return new Trial(End.OUT_OF_TIME, "", null, since(start));
    }
  }

  private static double since(long start) {
    return (THREADS.getCurrentThreadCpuTime() - start) / 1e9;
  }
}
