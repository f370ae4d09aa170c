package org.ecoloop.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.ecoloop.model.Sign;
import org.ecoloop.model.digraph.SignedDigraph;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.ui.files.Opener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportChoicesTest extends WorkbenchTestCase {
  @TempDir Path folder;

  @Test
  void theImportFollowsAChangeOfColumnAndMergesNames() throws IOException {
    Path csv =
        Files.writeString(
            folder.resolve("votes.csv"),
            "From,To,Ann,Bob\nKelp,Limpets,-2,0.5\nLimpets,KELP,2,-0.5\n");
    Ui.inDialog(
        () -> Opener.open(Ui.page().getWorkbenchWindow(), csv),
        dialog -> {
          Ui.untilShown(dialog, "could be the signs");
          Ui.choose(Ui.find(dialog, Combo.class, "Sign"), "Bob");
          Ui.untilShown(dialog, "3 variables and 2 links");
          Ui.press(dialog, "Merge similar names");
          Ui.untilShown(dialog, "2 variables and 2 links");
          Ui.press(dialog, "Import");
        });
    Sign[][] signs = SignedDigraph.of(ModelFiles.load(folder.resolve("votes.ecoloop"))).signs();
    assertEquals(List.of(Sign.POSITIVE, Sign.NEGATIVE), List.of(signs[1][0], signs[0][1]));
  }
}
