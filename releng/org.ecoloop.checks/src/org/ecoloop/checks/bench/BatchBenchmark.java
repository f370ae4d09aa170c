package org.ecoloop.checks.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import org.ecoloop.checks.Folders;
import org.ecoloop.model.Numbers;

/** Calls a second through one {@code batch} process, its start included, and as separate ones. */
public final class BatchBenchmark {
  private static final int PROCESSES = 2;

  private BatchBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    compare("stability", "kelp-2", 500);
    compare("press", "kelp-4", 1000);
  }

  private static void compare(String command, String example, int calls) throws IOException {
    String[] words = {command, Folders.example(example).toString(), "--format", "json"};
    String label = command + " of " + example;
    double separate = Timing.command(label + ", as a process", PROCESSES, words);
    long start = System.nanoTime();
    Process batch =
        new ProcessBuilder(Folders.root().resolve("ecoloop").toString(), "batch")
            .redirectError(Redirect.INHERIT)
            .start();
    try (PrintStream lines = new PrintStream(batch.getOutputStream(), true, UTF_8);
        BufferedReader replies = batch.inputReader(UTF_8)) {
      String line = new Gson().toJson(words);
      for (int call = 0; call < calls; call++) {
        lines.println(line);
        String reply = replies.readLine();
        if (reply == null || !reply.contains("\"status\":0,")) {
          throw new IllegalStateException("The batch answered " + reply);
        }
      }
    }
    double rate = calls / ((System.nanoTime() - start) / 1e9);
    Timing.note(
        label + ", " + calls + " calls in a batch",
        "%s a second, %s times as many"
            .formatted(Numbers.format(rate, 3), Numbers.format(rate * separate, 3)));
  }
}
