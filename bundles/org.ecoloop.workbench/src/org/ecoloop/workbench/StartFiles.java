package org.ecoloop.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** The files that the workbench was started with. */
final class StartFiles {
  private StartFiles() {}

  /**
   * Those in the properties {@code ecoloop.argc} and {@code ecoloop.arg.N}, which the start scripts
   * set, and the plain arguments that are neither a flag nor the value of one.
   */
  static List<Path> files(String[] arguments, Properties properties) {
    List<String> names = new ArrayList<>();
    int count = Integer.parseInt(properties.getProperty("ecoloop.argc", "0"));
    for (int i = 0; i < count; i++) {
      names.add(properties.getProperty("ecoloop.arg." + i, ""));
    }
    for (int i = 0; i < arguments.length; i++) {
      if (!arguments[i].startsWith("-") && (i == 0 || !arguments[i - 1].startsWith("-"))) {
        names.add(arguments[i]);
      }
    }
    return names.stream()
        .filter(name -> !name.isEmpty())
        .map(name -> Path.of(name).toAbsolutePath())
        .toList();
  }
}
