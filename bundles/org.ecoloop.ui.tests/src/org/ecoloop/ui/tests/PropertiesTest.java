package org.ecoloop.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.ecoloop.model.End;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Kind;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.model.edit.ScenarioEdits;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.model.scenario.Effect;
import org.ecoloop.model.scenario.ScenarioView;
import org.ecoloop.ui.editors.ModelEditor;
import org.ecoloop.ui.editors.ModelEditors;
import org.ecoloop.ui.editors.ModelLocations;
import org.ecoloop.ui.editors.ScenarioDialogs;
import org.ecoloop.ui.grid.Grid;
import org.ecoloop.ui.grid.GridContent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PropertiesTest extends WorkbenchTestCase {
  @TempDir Path folder;
  private ModelEditor editor;
  private Variable kelp;
  private Interaction grazing;

  @BeforeEach
  void open() throws PartInitException {
    editor = Ui.openKelp(folder);
    kelp = editor.network().getVariables().get(0);
    grazing = editor.network().getInteractions().get(0);
    Ui.page().showView("org.ecoloop.ui.properties");
  }

  @Test
  void typedTextIsSavedAtOnceAndUndoneAsOneStep() {
    editor.select(List.of(kelp));
    Text label = Ui.find(Ui.window(), Text.class, "Label");
    List.of("G", "Giant", "Giant kelp").forEach(label::setText);
    Ui.page().saveEditor(Ui.page().getActiveEditor(), false);
    assertEquals("Giant kelp", ModelFiles.load(editor.file()).getVariables().get(0).getLabel());
    editor.commandStack().undo();
    assertEquals("Kelp", kelp.getLabel());
    Ui.until("the old label", () -> label.getText().equals("Kelp"));
  }

  @Test
  void textThatCannotBeUsedChangesNothingAndOutlivesTheSelection() {
    editor.select(List.of(grazing));
    List.of("0.5", "0.5..0.2").forEach(Ui.find(Ui.window(), Text.class, "Strength")::setText);
    assertNull(grazing.getTargetStrength());
    editor.select(List.of(kelp));
    Ui.find(Ui.window(), Text.class, "Label");
    editor.select(List.of(grazing));
    assertEquals("0.5..0.2", Ui.find(Ui.window(), Text.class, "Strength").getText());
    assertTrue(Ui.shows(Ui.window(), "starts with the smaller number"));
  }

  @Test
  void aSignChosenInWordsGoesToTheShownScenario() {
    Ui.inDialog(
        () -> ScenarioDialogs.create(Ui.window(), editor), dialog -> Ui.press(dialog, "OK"));
    editor.select(List.of(grazing));
    Ui.choose(Ui.find(Ui.window(), Combo.class, "Kelp increases Limpets"), "Kelp decreases");
    Ui.untilShown(Ui.window(), "Base model: positive");
    editor.select(List.of());
    GridContent changes = Ui.find(Ui.window(), Grid.class, "Changes").content();
    assertEquals(
        List.of("Effect of Kelp on Limpets", "+", "-"),
        IntStream.range(0, 3).mapToObj(column -> changes.cell(0, column).text()).toList());
    assertEquals(Sign.POSITIVE, grazing.getTargetSign());
    assertEquals(Sign.NEGATIVE, ScenarioView.shown(editor.network()).sign(grazing, End.TARGET));
  }

  @Test
  void scenariosCombineInTheOrderInWhichTheyAreTicked() {
    editor.edit(
        "Add",
        () -> {
          ScenarioEdits.add(
                  editor.network(),
                  "x",
                  List.of(),
                  List.of(new Effect(kelp.getId(), kelp.getId(), Sign.POSITIVE)))
              .setTitle("Runaway");
          String limpets = editor.network().getVariables().get(1).getId();
          ScenarioEdits.add(
              editor.network(),
              "y",
              List.of(),
              List.of(
                  new Effect(kelp.getId(), kelp.getId(), Sign.UNKNOWN),
                  new Effect(limpets, limpets, Sign.NEGATIVE)));
        });
    Ui.inDialog(
        () -> ScenarioDialogs.combine(Ui.window(), editor),
        dialog -> {
          Ui.press(dialog, "Runaway (x)");
          Ui.press(dialog, "Combine");
        });
    assertEquals(List.of("y + x"), ModelEditors.snapshot(editor).scenarios());
    Sign[][] signs = ModelEditors.snapshot(editor).digraph().signs();
    assertEquals(List.of(Sign.POSITIVE, Sign.NEGATIVE), List.of(signs[0][0], signs[1][1]));
  }

  @Test
  void aMarkerNamesItsElementAndGoesWithTheProblem() throws CoreException {
    editor.edit(
        "Add", () -> Edits.addVariable(editor.network(), "Otters", Kind.ECOLOGICAL, 0, 200));
    Variable otters = editor.network().getVariables().get(2);
    Ui.until("a marker", () -> markers().length == 1);
    assertEquals(otters.getId(), markers()[0].getAttribute("elementId"));
    IDE.openEditor(Ui.page(), markers()[0]);
    assertEquals(List.of(otters), editor.selection());
    editor.commandStack().undo();
    Ui.until("no marker", () -> markers().length == 0);
  }

  private IMarker[] markers() {
    try {
      return ModelLocations.file(editor.file())
          .findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }
}
