package org.ecoloop.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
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

  /** The shell script tells whether standard error is a terminal, which Java cannot find out. */
  static Terminal ofProcess() {
    String columns = System.getenv().getOrDefault("COLUMNS", "");
    String watched = System.getProperty("ecoloop.progress");
    return new Terminal(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        watched == null ? hasTerminal() : Boolean.parseBoolean(watched),
        columns.matches("[1-9]\\d{1,3}")
            ? Math.max(NARROWEST, Integer.parseInt(columns) - 1)
            : TextResult.DEFAULT_WIDTH);
  }

  /** Java 22 to 24 have a console even if it is redirected, and a method that tells. */
  private static boolean hasTerminal() {
    try {
      return System.console() != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(System.console());
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
