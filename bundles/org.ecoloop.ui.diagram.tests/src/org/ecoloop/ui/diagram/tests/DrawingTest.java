package org.ecoloop.ui.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.ecoloop.model.Agent;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Kind;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.model.edit.HarvestEdits;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.render.diagram.Difference;
import org.ecoloop.render.diagram.Wire;
import org.ecoloop.render.drawing.Point;
import org.ecoloop.ui.editors.ModelLocations;
import org.ecoloop.ui.editors.ScenarioMenu;
import org.ecoloop.ui.grid.Grid;
import org.junit.jupiter.api.Test;

class DrawingTest extends EditorTestCase {

  @Test
  void drawUndoAnalyseSaveAndReopen() {
    user.drawChain();
    user.keys('7');
    user.click(user.at("Kelp"));
    user.click(user.at("Fishers"));
    user.run(ActionFactory.UNDO);
    Set<String> drawn = new HashSet<>(CHAIN);
    drawn.add("Kelp - Kelp");
    assertEquals(drawn, user.effects());

    // A predator-prey chain with a damped base is stable for all strengths (Quirk and Ruppert).
    user.keys(SWT.ESC, SWT.ESC);
    user.choose("Analyze Stability");
    Screen.await(
        "the verdict",
        () ->
            Screen.page().findView("org.ecoloop.ui.results") != null
                && Screen.words(Screen.shell()).contains("This system is stable"));

    Screen.page().activate(user.editor());
    user.run(ActionFactory.SAVE);
    assertFalse(user.editor().isDirty());
    closeAll();
    User again = User.opening(file);
    assertEquals(drawn, again.effects());
    assertEquals(List.of("Kelp", "Limpets", "Fishers"), again.labels());
    assertEquals(150, again.variable("Limpets").getX() - again.variable("Kelp").getX());
  }

  @Test
  void eachToolDrawsItsLinkInOneGesture() {
    user.add("A", 80, 100);
    user.add("B", 300, 100);
    Map<Character, Set<String>> expected =
        Map.of(
            '1',
            Set.of("A + B", "B - A"),
            '2',
            Set.of("A - B", "B - A"),
            '3',
            Set.of("A + B", "B + A"),
            '4',
            Set.of("A + B"),
            '5',
            Set.of("A - B"),
            '6',
            Set.of("A ? B"));
    expected.forEach(
        (key, effects) -> {
          user.keys(key);
          user.drag(user.at("A"), user.at("B"));
          assertEquals(effects, user.effects());
          user.run(ActionFactory.UNDO);
        });
    Screen.tool("Mutualism");
    user.click(user.at("A"));
    user.click(user.at("B"));
    assertEquals(expected.get('3'), user.effects());
  }

  @Test
  void everyEditCanBeUndoneAndRedone() {
    List<byte[]> states = new ArrayList<>();
    List<Runnable> edits =
        List.of(
            () -> user.add("Kelp", 80, 150),
            () -> user.add("Limpets", 230, 60),
            () -> user.drag(user.at("Kelp").plus(33, 0), user.at("Limpets")),
            () -> user.keys('f'),
            () -> user.keys('u'),
            () -> user.drag(user.at("Kelp"), new Point(120, 170)),
            () -> user.keys(SWT.ARROW_RIGHT),
            () -> user.keys('9', SWT.CR, SWT.ESC),
            () -> {
              user.keys('W');
              user.enter(user.field().getText() + "eed");
            },
            () -> {
              Screen.tool("Note");
              user.click(new Point(380, 150));
              user.enter("Seen by divers");
            },
            () -> Screen.tool("Layout"),
            () -> {
              user.run(ActionFactory.SELECT_ALL);
              user.run(ActionFactory.DELETE);
            });
    states.add(ModelFiles.toBytes(user.network()));
    for (Runnable edit : edits) {
      edit.run();
      byte[] state = ModelFiles.toBytes(user.network());
      assertFalse(
          Arrays.equals(states.get(states.size() - 1), state),
          "edit " + states.size() + " did nothing");
      states.add(state);
    }
    for (int i = edits.size() - 1; i >= 0; i--) {
      user.run(ActionFactory.UNDO);
      assertArrayEquals(states.get(i), ModelFiles.toBytes(user.network()));
    }
    assertFalse(user.editor().isDirty());
    IntStream.range(1, edits.size()).forEach(i -> user.run(ActionFactory.REDO));
    assertEquals(Set.of("Weed - Limpets", "Limpets + Weed"), user.effects());
    assertEquals(Kind.SOCIAL, user.variable("Weed").getKind());
    assertEquals("Seen by divers", user.network().getNotes().get(0).getText());
  }

  @Test
  void anEndCanBeReconnectedOrFlippedAlone() {
    user.drawChain();
    user.click(user.along("Kelp", "Limpets", 0.5));
    user.drag(user.along("Kelp", "Limpets", 0.95), user.at("Fishers"));
    user.doubleClick(user.along("Kelp", "Fishers", 0.02));
    assertEquals(
        Set.of("Kelp + Fishers", "Fishers + Kelp", "Limpets + Fishers", "Fishers - Limpets"),
        user.effects());
  }

  @Test
  void escapeGivesUpADragAndANewVariable() {
    user.add("Kelp", 80, 100);
    byte[] before = ModelFiles.toBytes(user.network());
    user.hold(user.at("Kelp"), new Point(200, 150));
    user.keys(SWT.ESC);
    user.mouse(user.canvas(), SWT.MouseUp, new Point(200, 150), SWT.NONE);
    user.doubleClick(new Point(300, 100));
    user.field().traverse(SWT.TRAVERSE_ESCAPE, new Event());
    assertArrayEquals(before, ModelFiles.toBytes(user.network()));
    assertFalse(Screen.all(user.canvas(), Text.class).findAny().isPresent());
  }

  @Test
  void aMarqueeCopiesVariablesWithTheLinesAmongThem() {
    user.drawChain();
    user.drag(new Point(10, 10), new Point(290, 190));
    user.run(ActionFactory.COPY);
    user.run(ActionFactory.PASTE);
    Set<String> expected = new HashSet<>(CHAIN);
    expected.addAll(Set.of("Kelp 2 + Limpets 2", "Limpets 2 - Kelp 2"));
    assertEquals(expected, user.effects());
    User other = User.onNewModel(folder.resolve("other.ecoloop"));
    other.run(ActionFactory.PASTE);
    assertEquals(Set.of("Kelp + Limpets", "Limpets - Kelp"), other.effects());
    assertEquals(expected, user.effects());
  }

  @Test
  void aModelCanBeDrawnWithoutTheMouse() {
    for (String label : List.of("Kelp", "Limpets")) {
      user.keys(SWT.INSERT);
      user.enter(label);
    }
    user.keys('5', SWT.CR, SWT.TAB, SWT.CR);
    user.keys('7', SWT.TAB, SWT.CR);
    assertEquals(Set.of("Limpets - Kelp", "Kelp - Kelp"), user.effects());
  }

  @Test
  void aDragFollowsThePointerAtAnyZoom() {
    user.add("Kelp", 200, 100);
    int x = user.variable("Kelp").getX();
    user.keys('-', '-');
    user.drag(user.at("Kelp"), user.at("Kelp").plus(64, 0));
    assertEquals(x + 100, user.variable("Kelp").getX());
  }

  @Test
  void hoveringSaysALinkInWords() {
    user.drawChain();
    user.mouse(user.canvas(), SWT.MouseMove, user.along("Kelp", "Limpets", 0.5), SWT.NONE);
    assertEquals(
        "A rise in Kelp raises Limpets (+).\nA rise in Limpets lowers Kelp (−).",
        user.canvas().getToolTipText());
  }

  @Test
  void aRefusedEditSaysWhyAndChangesNothing() {
    user.add("Kelp", 80, 100);
    user.keys(SWT.F2);
    user.enter("  ");
    assertEquals(List.of("Kelp"), user.labels());
    assertTrue(Screen.words(Screen.shell()).contains("A variable needs a label."));
  }

  @Test
  void editsInAScenarioLeaveTheBaseModelAlone() {
    user.drawChain();
    Screen.answer("OK", () -> user.scenario("New Scenario…"));
    user.click(user.along("Limpets", "Fishers", 0.5));
    user.run(ActionFactory.DELETE);
    user.keys('4');
    user.drag(user.at("Fishers"), user.at("Kelp"));
    assertEquals(Set.of("Kelp + Limpets", "Limpets - Kelp", "Fishers + Kelp"), user.effects());
    assertEquals(
        List.of(Difference.NONE, Difference.CUT, Difference.ADDED),
        user.editor().canvas().scene().wires().stream().map(Wire::difference).toList());
    user.scenario(ScenarioMenu.BASE);
    assertEquals(CHAIN, user.effects());

    user.run(ActionFactory.UNDO);
    assertEquals(
        Set.of("Kelp + Limpets", "Limpets - Kelp"),
        user.effects(),
        "undo shows the scenario that it changes");
    user.keys(SWT.ESC);
    user.click(user.along("Limpets", "Fishers", 0.5));
    user.choose("Revert to Base Model");
    assertEquals(CHAIN, user.effects());
  }

  @Test
  void theMatrixEditsTheSameModelOnTheSameStack() {
    user.drawChain();
    user.tab("Matrix");
    Grid matrix =
        Screen.all(user.canvas().getParent().getParent(), Grid.class).findFirst().orElseThrow();
    Rectangle cell = matrix.boundsOf(0, 2);
    user.click(matrix, new Point(cell.x + 5, cell.y + 5), SWT.NONE);
    user.key(matrix, '+', SWT.NONE);
    user.key(matrix, SWT.ARROW_LEFT, SWT.NONE);
    user.key(matrix, '0', SWT.NONE);
    assertEquals(
        Set.of("Fishers + Kelp", "Kelp + Limpets", "Limpets + Fishers", "Fishers - Limpets"),
        user.effects());
    user.tab("Diagram");
    assertEquals(3, user.editor().canvas().scene().wires().size());
    user.run(ActionFactory.UNDO);
    user.run(ActionFactory.UNDO);
    assertEquals(CHAIN, user.effects());
  }

  @Test
  void aPastedMatrixIsPlacedByItsNamesAsOneStep() {
    user.drawChain();
    user.tab("Matrix");
    Screen.all(user.canvas().getParent().getParent(), Grid.class)
        .findFirst()
        .orElseThrow()
        .paste("\tLimpets\tKelp\nLimpets\t(-)\t0\nKelp\t-0,2\t-1\n");
    assertEquals(
        Set.of(
            "Limpets - Limpets",
            "Limpets - Kelp",
            "Kelp - Kelp",
            "Limpets + Fishers",
            "Fishers - Limpets"),
        user.effects());
    assertEquals(
        1, user.network().getInteractions().stream().filter(Interaction::isUncertain).count());
    user.run(ActionFactory.UNDO);
    assertEquals(CHAIN, user.effects());
  }

  @Test
  void anAgentDraggedOntoAVariableHarvestsIt() {
    user.add("Cod", 80, 100);
    user.editor().edit("Add Agent", () -> HarvestEdits.addAgent(user.network(), "Trawlers"));
    Agent agent = user.network().getAgents().get(0);
    user.drag(user.onScreen(new Point(agent.getX(), agent.getY())), user.at("Cod"));
    assertEquals(List.of(user.variable("Cod")), agent.getHarvests());
  }

  @Test
  void aMarkerLeadsToItsElement() throws CoreException {
    user.drawChain();
    user.editor().edit("Move", () -> Edits.move(user.variable("Fishers"), 5000, 5000));
    IMarker marker =
        ModelLocations.file(file)
            .createMarker(IMarker.PROBLEM, Map.of("elementId", user.variable("Fishers").getId()));
    IDE.gotoMarker(user.editor(), marker);
    assertEquals(
        List.of(user.variable("Fishers")),
        ((IStructuredSelection) user.editor().getSite().getSelectionProvider().getSelection())
            .toList());
    assertTrue(
        user.canvas()
            .getClientArea()
            .contains((int) user.at("Fishers").x(), (int) user.at("Fishers").y()));
  }
}
