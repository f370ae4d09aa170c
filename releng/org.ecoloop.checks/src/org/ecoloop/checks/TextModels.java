package org.ecoloop.checks;

import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Importers;
import org.ecoloop.model.scenario.Snapshot;

/** Models written as the lines of an .eco file. */
public final class TextModels {
  private TextModels() {}

  public static Snapshot of(String... lines) {
    Headless.start();
    String text = String.join("\n", lines);
    return Snapshot.of("m.eco", Importers.readText("m.eco", text, ImportOptions.DEFAULT).network());
  }
}
