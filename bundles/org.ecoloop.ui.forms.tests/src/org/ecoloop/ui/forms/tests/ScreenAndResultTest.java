package org.ecoloop.ui.forms.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.ecoloop.analysis.Analyses;
import org.ecoloop.ui.analyses.Launcher;
import org.ecoloop.ui.analyses.Subject;
import org.ecoloop.ui.editors.ModelPages;
import org.ecoloop.ui.parts.PagesView;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A result rests on what the screen shows, and a study on the results as they were seen. */
class ScreenAndResultTest {
  @TempDir Path folder;
  private Desk desk;
  private Sheet parameters;

  @BeforeEach
  void open() {
    desk = new Desk(folder, Desk.fishery());
    desk.turnTo("Equations");
    parameters = new Sheet(desk, "Parameters");
  }

  @AfterEach
  void close() {
    desk.close();
  }

  @Test
  void aMenuItemTakesInWhatIsStillBeingTyped() {
    parameters.open(0, "Value");
    parameters.type("77");
    runFromMenu();
    Desk.await(() -> desk.says("The slope is 77.0"));
  }

  @Test
  void aResultSaysThatItLacksTextWhichWasRefused() {
    parameters.open(0, "Value");
    parameters.type("1,500");
    runFromMenu();
    Desk.await(() -> desk.says("Value of growth shows \"1,500\", which was not stored"));
  }

  @Test
  void aStudyHoldsTheSlidersRunWithItsValuesEvenAfterAnEdit() throws CoreException, IOException {
    runFromMenu();
    Desk.await(() -> desk.says("The slope is 2.0"));
    Scale scale = desk.find(Scale.class, each -> "growth".equals(each.getData()));
    scale.setSelection(300);
    Desk.send(scale, SWT.Selection, new Event());
    Desk.await(() -> desk.says("The slope is 3.0"));
    parameters.open(1, "Value");
    parameters.type("0.75");
    IWorkbenchWizard wizard =
        PlatformUI.getWorkbench()
            .getExportWizardRegistry()
            .findWizard("org.ecoloop.ui.study")
            .createWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    WizardDialog dialog = new WizardDialog(desk.part().getSite().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    Desk.click(dialog.getShell(), "Open it in the web browser");
    assertTrue(wizard.performFinish());
    dialog.close();
    String text =
        Files.readString(folder.resolve("model-study.html")).replaceAll("(<[^>]*>|\\s)+", " ");
    for (String expected :
        List.of(
            "The slope is 3.0",
            "dP/dt = P*(N - 0.2)",
            "growth: value 2 3",
            "E: value 0.75 0.5",
            "edited since this run")) {
      assertTrue(text.contains(expected), expected);
    }
    assertFalse(text.contains("The slope is 2.0"));
  }

  @Test
  void textTypedInTheViewOfPagesIsTakenInToo() {
    desk.turnTo("Diagram");
    IWorkbenchPage page = desk.part().getSite().getPage();
    PagesView.show(
        page,
        ModelPages.installed().stream()
            .filter(each -> each.label().equals("Equations"))
            .findFirst()
            .orElseThrow());
    Desk.settle();
    parameters.open(0, "Value");
    parameters.type("6");
    assertEquals(
        6, Subject.of(desk.editor().file()).snapshot().network().getParameters().get(0).getValue());
    page.hideView(page.findView("org.ecoloop.ui.pages"));
  }

  /** A menu item is no command, and moves no focus. */
  private void runFromMenu() {
    new Launcher(desk.part().getSite().getPage(), Subject.of(desk.editor().file()))
        .quickly(Analyses.find("lines").orElseThrow());
  }
}
