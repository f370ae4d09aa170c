package org.ecoloop.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import org.ecoloop.formats.result.Wrapping;
import org.ecoloop.model.InputException;
import org.ecoloop.model.io.InputFiles;

/** Where a command writes. Text goes out as UTF-8 in every locale. */
public interface Console {
  OutputStream out();

  OutputStream err();

  /** Whether a person watches standard error. */
  boolean showsProgress();

  /** The columns that text on standard output may take. */
  int width();

  /** Whether a result is JSON unless an option names its format. */
  default boolean prefersJson() {
    return false;
  }

  /** Prints the result of an analysis as JSON. */
  default void printResult(String json) {
    print(json);
  }

  default void print(String text) {
    print(text.getBytes(UTF_8));
  }

  default void print(byte[] content) {
    try {
      out().write(content);
      out().flush();
    } catch (IOException e) {
      // A reader such as head closes the pipe once it has enough.
      if (!String.valueOf(e.getMessage()).contains("pipe")) {
        throw new InputException("The result cannot be written: " + InputFiles.reason(e) + ".", e);
      }
    }
  }

  /** Writes one line to standard error. */
  default void say(String sentence) {
    status(Wrapping.printable(sentence) + "\n");
  }

  default void warn(List<String> warnings) {
    warnings.forEach(warning -> say("Warning: " + warning));
  }

  /** Writes to standard error as it is; a failure there has nowhere to be reported. */
  default void status(String text) {
    PrintStream quiet = new PrintStream(err(), false, UTF_8);
    quiet.print(text);
    quiet.flush();
  }
}
