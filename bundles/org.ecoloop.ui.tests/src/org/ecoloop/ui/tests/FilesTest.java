package org.ecoloop.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.ecoloop.formats.Exporters;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.Importers;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.digraph.SignedDigraph;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.ui.editors.ModelEditor;
import org.ecoloop.ui.editors.ModelEditors;
import org.ecoloop.ui.editors.ModelLocations;
import org.ecoloop.ui.files.Example;
import org.ecoloop.ui.files.Folders;
import org.ecoloop.ui.files.Opener;
import org.ecoloop.ui.files.Wizards;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest extends WorkbenchTestCase {
  @TempDir Path folder;

  @Test
  void filesOfTheSameNameOpenSideBySide() throws IOException {
    ModelEditor one = Ui.openKelp(Files.createDirectory(folder.resolve("a")));
    ModelEditor other = Ui.openKelp(Files.createDirectory(folder.resolve("b")));
    assertNotEquals(ModelLocations.file(one.file()), ModelLocations.file(other.file()));
    assertEquals(folder.resolve("b/kelp.ecoloop").toRealPath(), other.file());
    assertSame(one, Ui.open(folder.resolve("a/kelp.ecoloop")));
  }

  @Test
  void sevenOpenModelsAllKeepTheirTabs() throws IOException {
    Path first = Ui.openKelp(folder).file();
    for (int i = 2; i <= 7; i++) {
      Ui.open(Files.copy(first, folder.resolve("a model with a long name " + i + ".ecoloop")));
    }
    Ui.idle();
    CTabFolder tabs =
        Ui.all(Ui.window(), CTabFolder.class)
            .filter(each -> each.getItemCount() == 7)
            .findFirst()
            .orElseThrow();
    for (CTabItem tab : tabs.getItems()) {
      assertTrue(tab.getBounds().x + tab.getBounds().width <= tabs.getSize().x, tab.getText());
    }
  }

  @Test
  void aLargeModelWithoutPositionsOpensFirstAndIsLaidOutMeanwhile() {
    NetworkBuilder builder = new NetworkBuilder();
    Variable last = builder.variable("v0");
    for (int i = 1; i < 200; i++) {
      Variable next = builder.variable("v" + i);
      builder.interaction(last, next, Sign.POSITIVE, Sign.NEGATIVE);
      last = next;
    }
    ModelFiles.save(builder.network(), folder.resolve("chain.ecoloop"));
    ModelEditor editor =
        ModelEditors.open(Ui.page(), folder.resolve("chain.ecoloop")).orElseThrow();
    assertTrue(Ui.shows(Ui.window(), "Laying out the diagram"));
    Ui.until("the layout", () -> !Ui.shows(Ui.window(), "Laying out the diagram"));
    assertEquals(
        200,
        editor.network().getVariables().stream()
            .map(each -> List.of(each.getX(), each.getY()))
            .distinct()
            .count());
    assertFalse(Ui.page().getActiveEditor().isDirty());
  }

  @Test
  void anExampleOpensFromTheWelcomeAsTheUsersOwnCopy() {
    Example example = Example.installed().get(0);
    assertEquals("kelp-1.ecoloop", example.name());
    Ui.key(Ui.find(Ui.window(), Canvas.class, example.title()), SWT.CR);
    Ui.until("the editor", () -> ModelEditors.active(Ui.page()).isPresent());
    assertTrue(ModelEditors.active(Ui.page()).orElseThrow().file().startsWith(Folders.own()));
  }

  @Test
  void aMatrixIsImportedOnlyOnceTheUserHasSaidWhatItsRowsAre() throws IOException {
    Path csv =
        Files.writeString(folder.resolve("web.csv"), ",Kelp,Limpets\nKelp,-1,1\nLimpets,0,-1\n");
    Ui.inDialog(
        () -> Opener.open(Ui.page().getWorkbenchWindow(), csv),
        dialog -> {
          Ui.untilShown(dialog, "Limpets increases Kelp");
          assertFalse(Ui.find(dialog, Button.class, "Import").isEnabled());
          Ui.press(dialog, "Kelp increases Limpets");
          Ui.press(dialog, "Import");
        });
    Sign[][] signs = SignedDigraph.of(ModelFiles.load(folder.resolve("web.ecoloop"))).signs();
    assertEquals(List.of(Sign.POSITIVE, Sign.NONE), List.of(signs[1][0], signs[0][1]));
  }

  @Test
  void exportAndStudyWriteBesideTheModel() throws IOException {
    Ui.openKelp(folder);
    Ui.inDialog(
        () ->
            Wizards.open(
                Ui.page().getWorkbenchWindow(), exportWizard("org.ecoloop.ui.export"), "Export"),
        dialog -> {
          Ui.choose(
              Ui.find(dialog, Combo.class, ""),
              Exporters.forFile(Path.of("x.dot")).orElseThrow().label());
          Ui.press(dialog, "Export");
        });
    assertEquals(
        3,
        SignedDigraph.of(
                Importers.read(folder.resolve("kelp-export.dot"), ImportOptions.DEFAULT).network())
            .links()
            .size());
    Ui.inDialog(
        () ->
            Wizards.open(
                Ui.page().getWorkbenchWindow(), exportWizard("org.ecoloop.ui.study"), "Export"),
        dialog -> {
          assertTrue(dialog.getSize().y < 700, "It fits a small screen");
          Ui.find(dialog, Button.class, "Open it").setSelection(false);
          Ui.press(dialog, "Export");
        });
    assertTrue(Files.readString(folder.resolve("kelp-study.html")).contains("Analyze Stability"));
  }

  private static IWorkbenchWizard exportWizard(String id) {
    try {
      return PlatformUI.getWorkbench().getExportWizardRegistry().findWizard(id).createWizard();
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }
}
