package org.ecoloop.cli.syntax;

import org.ecoloop.cli.console.Console;
import org.ecoloop.cli.console.Progress;

/** A word on the command line and what it does. */
public interface Command {
  /** What a command takes besides options. */
  enum Operands {
    MODEL(" FILE"),
    SCRIPT(" [FILE]"),
    SHARDS(" SHARD..."),
    NONE("");

    final String synopsis;

    Operands(String synopsis) {
      this.synopsis = synopsis;
    }
  }

  String name();

  default Operands operands() {
    return Operands.MODEL;
  }

  /** The subject under which help lists it; empty for none. */
  default String group() {
    return "Files and Scripts";
  }

  /** One sentence for help. */
  String description();

  /** Adds the options beyond those that choose the model. */
  void declare(Syntax syntax);

  /** Returns the exit status; bad input is an {@code InputException}. */
  int run(Arguments arguments, Console console, Progress progress);
}
