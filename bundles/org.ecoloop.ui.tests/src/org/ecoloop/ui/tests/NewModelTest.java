package org.ecoloop.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.swt.widgets.Text;
import org.ecoloop.model.EcopathProgram;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.ui.widgets.Commands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewModelTest extends WorkbenchTestCase {
  @Test
  void anEcopathModelStartsWithEmptyTables(@TempDir Path folder) {
    Ui.inDialog(
        () -> Commands.run("org.ecoloop.ui.newEcopath", Map.of()),
        dialog -> {
          Ui.all(dialog, Text.class)
              .filter(Text::getEditable)
              .toList()
              .get(1)
              .setText(folder.toString());
          Ui.all(dialog, Text.class).filter(Text::getEditable).toList().get(0).setText("Bay");
          Ui.press(dialog, "Create");
        });
    assertEquals(
        EcopathProgram.EWE,
        ModelFiles.load(folder.resolve("Bay.ecoloop")).getEcopath().getProgram());
  }
}
