package org.ecoloop.checks;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ecoloop.analysis.Analyses;
import org.ecoloop.analysis.AnalysisEntry;
import org.ecoloop.analysis.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtensionsTest {
  @TempDir Path folder;

  @Test
  void everyAnalysisLoadsAndItsHelpHasAllItsOptions() {
    Shell shell = new Shell(folder);
    assertTrue(Analyses.find("stability").isPresent());
    Set<String> commands = new HashSet<>();
    for (AnalysisEntry entry : Analyses.installed()) {
      assertTrue(commands.add(entry.command()), entry.command());
      assertTrue(entry.description().endsWith("."), entry.command());
      // Help fails if an option has the name of another.
      String help = shell.succeeds(entry.command() + " --help");
      for (Option option : entry.analysis().options()) {
        assertTrue(help.contains("--" + option.name()), entry.command() + " --" + option.name());
      }
    }
  }

  @Test
  void foreignTextIsNotTakenForAParticularLayout() throws IOException {
    Shell shell = new Shell(folder);
    for (String name : List.of("letter.txt", "letter.csv")) {
      Files.writeString(folder.resolve(name), "Hello");
      shell.refuses("stability @" + name, name);
      assertFalse(shell.messages().contains("Rpath"), shell::messages);
    }
  }
}
