package org.ecoloop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ecoloop.cli.console.Console;
import org.ecoloop.formats.result.TextResult;

/** A console on two streams. */
public record Terminal(OutputStream out, OutputStream err, boolean showsProgress, int width)
    implements Console {
  private static final int NARROWEST = 40;

  /** Streams that no person watches. */
  public Terminal(OutputStream out, OutputStream err) {
    this(out, err, false, TextResult.DEFAULT_WIDTH);
  }

  static Terminal ofProcess() {
    String columns = System.getenv().getOrDefault("COLUMNS", "");
    if (columns.isEmpty() && isTerminal(1)) {
      columns = measuredColumns();
    }
    return new Terminal(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        isTerminal(2),
        columns.matches("[1-9]\\d{1,3}")
            ? Math.max(NARROWEST, Integer.parseInt(columns) - 1)
            : TextResult.DEFAULT_WIDTH);
  }

  private static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return System.console() != null;
    }
  }

  /** Shells seldom export COLUMNS, and Java cannot ask the terminal itself. */
  private static String measuredColumns() {
    try {
      Process stty =
          new ProcessBuilder("stty", "size").redirectInput(Path.of("/dev/tty").toFile()).start();
      String size = new String(stty.getInputStream().readAllBytes(), UTF_8).strip();
      return size.substring(size.indexOf(' ') + 1);
    } catch (IOException noStty) {
      return "80";
    }
  }
}
