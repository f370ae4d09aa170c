package org.ecoloop.checks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ecoloop.cli.CommandLine;
import org.ecoloop.cli.Terminal;

/**
 * Runs commands in a folder, for which {@code @} stands at the start of a word. Examples are named
 * as in the manual.
 */
public final class Shell {
  private final Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  public Shell(Path folder) {
    this.folder = folder;
    Headless.start();
  }

  /** Runs one command as a process of its own, which a test may kill. */
  public static void main(String[] arguments) {
    Headless.start();
    System.exit(new CommandLine(new Terminal(System.out, System.err)).run(arguments));
  }

  public Process start(String line) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Decoloop.root=" + Folders.root(),
                "-cp",
                System.getProperty("java.class.path"),
                Shell.class.getName()));
    command.addAll(words(line));
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(Redirect.DISCARD)
        .start();
  }

  /** Returns what it printed as its result. */
  public String succeeds(String line) {
    assertEquals(0, run(line), this::messages);
    return out.toString(UTF_8);
  }

  public void refuses(String line, String reason) {
    assertEquals(2, run(line), this::messages);
    assertTrue(messages().contains(reason), this::messages);
  }

  /** What the last command wrote to standard error. */
  public String messages() {
    return err.toString(UTF_8);
  }

  private int run(String line) {
    out.reset();
    err.reset();
    return new CommandLine(new Terminal(out, err)).run(words(line).toArray(String[]::new));
  }

  private List<String> words(String line) {
    return Stream.of(line.split(" "))
        .map(word -> word.startsWith("examples/") ? Folders.root().resolve(word) + "" : word)
        .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) + "" : word)
        .toList();
  }
}
